import { lineBreakOf, matchAt, type IRange } from '../text';
import { parseJson } from './parser';
import {
  formatInline,
  isSame,
  jsonValueOf,
  type IArrayNode,
  type IObjectNode,
  type JsonMap,
  type JsonNode,
  type JsonValue
} from './tree';

const DEFAULT_INDENT = '  ';

/** An entry of the new text, and the position that it had in the old. */
interface IEntry {
  readonly text: string;
  readonly index?: number;
}

/**
 * Changes strict JSON as little as it takes to give it another value. What is
 * new follows the layout around it, and taking it out again leaves no trace.
 */
export function rewriteJson(json: string, target: JsonMap): string {
  const { root } = parseJson(json, 0, Infinity);
  if (!root) {
    throw new Error('There is no JSON to rewrite.');
  }
  const rewritten = new Rewriter(json).rewrite(root, target, null);
  return json.slice(0, root.start) + rewritten + json.slice(root.end);
}

class Rewriter {
  private readonly _indent: string;

  constructor(private readonly _json: string) {
    this._indent = /\n([ \t]+)"/.exec(_json)?.[1] ?? DEFAULT_INDENT;
  }

  /** `margin` is the line break and indentation before the node's entry. */
  rewrite(node: JsonNode, target: JsonValue, margin: string | null): string {
    if (isSame(jsonValueOf(node), target)) {
      return this._slice(node);
    }
    if (node.type === 'object' && target instanceof Map) {
      return this._object(node, target);
    }
    if (node.type === 'array' && Array.isArray(target)) {
      return this._array(node, target);
    }
    return this._format(target, margin);
  }

  private _object(node: IObjectNode, target: JsonMap): string {
    const { members } = node;
    const ranges = members.map(({ key, value }) => ({
      start: key.start,
      end: value.end
    }));
    const margin = this._margin(node, ranges);
    const lastOf = new Map(members.map(member => [member.key.value, member]));
    const untouched = new Set(
      [...lastOf.values()]
        // Each object of a repeated key holds settings that were merged.
        .filter(({ value }) => value.type !== 'object')
        .filter(({ key, value }) =>
          isSame(jsonValueOf(value), target.get(key.value))
        )
        .map(({ key }) => key.value)
    );

    const entries = members.flatMap((member, index): IEntry[] => {
      const { key, value } = member;
      const wanted = target.get(key.value);
      const lead = this._json.slice(key.start, value.start);
      if (untouched.has(key.value)) {
        return [{ index, text: lead + this._slice(value) }];
      }
      return wanted !== undefined && lastOf.get(key.value) === member
        ? [{ index, text: lead + this.rewrite(value, wanted, margin) }]
        : [];
    });
    for (const [key, value] of target) {
      if (!lastOf.has(key)) {
        entries.push({ text: this._member(key, value, margin) });
      }
    }
    return this._join(node, ranges, entries);
  }

  private _array(node: IArrayNode, target: readonly JsonValue[]): string {
    const typed = new Map(
      node.items.map(item => [
        formatInline(jsonValueOf(item)),
        this._slice(item)
      ])
    );
    const entries = target.map(formatInline).map((text, index) => ({
      text: typed.get(text) ?? text,
      index
    }));
    return this._join(node, node.items, entries);
  }

  /** Puts entries between a container's brackets, with the gaps that it had. */
  private _join(
    node: IRange,
    old: readonly IRange[],
    entries: readonly IEntry[]
  ): string {
    const json = this._json;
    const margin = this._margin(node, old);
    const [first] = old;
    const opening = first ? json.slice(node.start + 1, first.start) : margin;
    const closing = json.slice(old.at(-1)?.end ?? node.start + 1, node.end);
    const gapBefore = (index = 0): string | undefined => {
      const [previous, entry] = [old[index - 1], old[index]];
      return previous && entry && json.slice(previous.end, entry.start);
    };
    const newGap = margin ? `,${margin}` : (gapBefore(old.length - 1) ?? ', ');
    const body = entries.map(
      ({ text, index }, position) =>
        (position === 0 ? (opening ?? '') : (gapBefore(index) ?? newGap)) + text
    );
    return json.charAt(node.start) + body.join('') + closing;
  }

  /** What starts a new line in a container; null if it is kept on one line. */
  private _margin(node: IRange, old: readonly IRange[]): string | null {
    const from = old.at(-2)?.end ?? node.start + 1;
    const gap = matchAt(/[\s,]*/y, this._json, from);
    const lineStart = gap.lastIndexOf('\n') + 1;
    if (lineStart === 0) {
      return null;
    }
    const indentation = matchAt(/[ \t]*/y, gap, lineStart);
    return (
      lineBreakOf(gap) + indentation + (old.length === 0 ? this._indent : '')
    );
  }

  private _member(
    key: string,
    value: JsonValue,
    margin: string | null
  ): string {
    return `${JSON.stringify(key)}: ${this._format(value, margin)}`;
  }

  private _format(value: JsonValue, margin: string | null): string {
    if (margin === null || !(value instanceof Map) || value.size === 0) {
      return formatInline(value);
    }
    const inner = margin + this._indent;
    const members = [...value].map(
      ([key, member]) => inner + this._member(key, member, inner)
    );
    return `{${members.join(',')}${margin}}`;
  }

  private _slice({ start, end }: IRange): string {
    return this._json.slice(start, end);
  }
}
