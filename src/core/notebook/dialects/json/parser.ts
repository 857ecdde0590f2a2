import { isCoordinate, isLocation } from '../../../model';
import { readContinued } from './continued';
import { Scanner, Unreadable, type ISlip } from './scanner';
import { atString, readString } from './strings';
import type { IArrayNode, IObjectNode, IStringNode, JsonNode } from './tree';

export interface IParsed {
  /** After a fault, as much as was read before it. */
  readonly root: JsonNode | null;
  /** Where the JSON ends and other text, if any, begins. */
  readonly end: number;
  /** Their patches turn the text into strict JSON. */
  readonly slips: readonly ISlip[];
  readonly fault: Unreadable | null;
}

const LITERAL =
  /(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?![\w.:-])/y;
const PYTHON_LITERAL = /(?:true|false|null|none)(?![\w.:-])/iy;
const BARE_KEY = /-{0,2}[A-Za-z_][\w.-]*/y;
const BARE_VALUE = /[^\s,{}[\]"']+/y;
const QUANTITY = /^\d+(?:\.\d+)?(?:[kmgt]i?b?|ms|s|min|h|d)$/i;
const CLASS_NAME = /^(?:org|com|io|net)(?:\.\w+){2,}$/;
const FIRST_KEY = /(?:["'“”‘][^\r\n"'“”’]+["'“”’]|[\w.]+)[ \t]*:/y;
const QUOTED_KEY = /"[\w.-]+"[ \t]*:/y;
/** Python's templates double each brace. `{{ name }}` is a variable. */
const SECOND_BRACE = /\{(?=\s*["'])/y;
/** After the end: a sign that a bracket closed too early. */
const MORE_JSON = /(?!"""|''')["'“”{[:]|[\w.]+[ \t]*:[ \t]*["'{[\d]/y;
const COMMA = /[,;，]/y;
const COLON = /=>|[:=：]/y;

/**
 * Reads JSON as people paste it. Parsers that recover by guessing would
 * rewrite a cell into something that nobody wrote, so this one stops instead.
 */
export function parseJson(
  text: string,
  start: number,
  maxDepth: number
): IParsed {
  const parsed = new Parser(text, start, maxDepth, false).parse();
  if (!parsed.fault) {
    return parsed;
  }
  // Only a second try, as this would misread some valid JSON.
  const retried = new Parser(text, start, maxDepth, true).parse();
  return retried.fault ? parsed : retried;
}

class Parser {
  private readonly _scanner: Scanner;
  private _root: JsonNode | null = null;

  constructor(
    text: string,
    start: number,
    private readonly _maxDepth: number,
    mixedQuotes: boolean
  ) {
    this._scanner = new Scanner(text, start, mixedQuotes);
  }

  parse(): IParsed {
    let fault: Unreadable | null = null;
    try {
      this._document();
    } catch (error) {
      if (!(error instanceof Unreadable)) {
        throw error;
      }
      fault = error;
    }
    const { position, slips } = this._scanner;
    return { root: this._root, end: position, slips, fault };
  }

  private _document(): void {
    const scanner = this._scanner;
    scanner.skipTrivia();
    if (scanner.peek(FIRST_KEY)) {
      const start = scanner.position;
      scanner.insert('missing-bracket', start, '{');
      this._root = { type: 'object', start, end: start, members: [] };
      this._entries(this._root, 1);
    } else if (scanner.next) {
      this._value(1, node => (this._root = node));
    }
    scanner.key = '';
    this._leftovers();
  }

  /** Passes stray punctuation, and stops before code and its comments. */
  private _leftovers(): void {
    const scanner = this._scanner;
    for (;;) {
      const reset = scanner.mark();
      scanner.skipTrivia();
      if (!scanner.next) {
        return;
      }
      if (this._passExtra(/[}\])]/y)) {
        continue;
      }
      if (scanner.peek(COMMA)) {
        scanner.replace('extra-comma', 1, '');
      } else if (scanner.peek(MORE_JSON)) {
        throw new Unreadable('text-after', scanner.position);
      } else {
        return reset();
      }
    }
  }

  /** Hands a container over before filling it, so that a fault leaves a part. */
  private _value(depth: number, attach: (node: JsonNode) => void): void {
    const scanner = this._scanner;
    const { next, position: start } = scanner;
    if (next !== '{' && next !== '[') {
      return attach(this._scalar());
    }
    if (depth > this._maxDepth) {
      throw new Unreadable('too-deep', start);
    }
    const node: IObjectNode | IArrayNode =
      next === '{'
        ? { type: 'object', start, end: start, members: [] }
        : { type: 'array', start, end: start, items: [] };
    attach(node);
    scanner.position++;
    scanner.skipTrivia();
    const isDoubled = next === '{' && this._passExtra(SECOND_BRACE);
    this._entries(node, depth);
    if (isDoubled) {
      scanner.skipTrivia();
      this._passExtra(/\}/y);
    }
  }

  private _passExtra(bracket: RegExp): boolean {
    const isThere = this._scanner.peek(bracket) !== '';
    if (isThere) {
      this._scanner.replace('extra-bracket', 1, '');
    }
    return isThere;
  }

  private _entries(node: IObjectNode | IArrayNode, depth: number): void {
    const scanner = this._scanner;
    const closing = node.type === 'object' ? '}' : ']';
    for (let isFirst = true; ; isFirst = false) {
      const previousEnd = scanner.position;
      const commas = this._commas();
      const isClosed = scanner.next === closing;
      // An empty container that is left open may have lost its content.
      const isLeftOpen = !isFirst && (scanner.next || '}') === '}';
      const isLast = isClosed || isLeftOpen;
      commas.forEach((start, index) => {
        const text = index === 0 && !isFirst && !isLast ? ',' : '';
        if (scanner.text[start] !== text) {
          const type = text ? 'missing-comma' : 'extra-comma';
          scanner.slips.push({ type, start, end: start + 1, text });
        }
      });
      if (isLast) {
        if (isClosed) {
          scanner.position++;
        } else {
          scanner.insert('missing-bracket', scanner.position, closing);
        }
        node.end = scanner.position;
        return;
      }
      if (!isFirst && commas.length === 0) {
        const isJoined =
          scanner.position === previousEnd && !scanner.peek(QUOTED_KEY);
        if (isJoined || scanner.peek(/[:\]]/y)) {
          throw new Unreadable('no-comma', scanner.position);
        }
        scanner.insert('missing-comma', previousEnd, ',');
      }
      if (node.type === 'object') {
        this._member(node, depth);
      } else {
        this._value(depth + 1, item => node.items.push(item));
      }
    }
  }

  private _commas(): number[] {
    const scanner = this._scanner;
    const offsets: number[] = [];
    scanner.skipTrivia();
    while (scanner.peek(COMMA)) {
      offsets.push(scanner.position++);
      scanner.skipTrivia();
    }
    return offsets;
  }

  private _member(object: IObjectNode, depth: number): void {
    const scanner = this._scanner;
    const key = atString(scanner)
      ? readString(scanner)
      : this._unquoted(scanner.peek(BARE_KEY), 'no-key');
    scanner.skipTrivia();
    const colon = scanner.peek(COLON);
    if (colon === ':') {
      scanner.position++;
    } else if (colon) {
      scanner.replace('equals-sign', colon.length, ':');
    } else if (/[{[]/.test(scanner.next)) {
      scanner.insert('equals-sign', key.end, ':');
    } else {
      throw new Unreadable('no-colon', scanner.position);
    }
    scanner.key = key.value;
    scanner.skipTrivia();
    this._value(depth + 1, value =>
      object.members.push({
        key,
        value: value.type === 'string' ? readContinued(scanner, value) : value
      })
    );
  }

  private _scalar(): JsonNode {
    const scanner = this._scanner;
    if (atString(scanner)) {
      return readString(scanner);
    }
    const start = scanner.position;
    let text = scanner.peek(LITERAL);
    if (text) {
      scanner.position += text.length;
    } else if ((text = scanner.peek(PYTHON_LITERAL))) {
      text = text.toLowerCase().replace('none', 'null');
      scanner.replace('python-literal', text.length, text);
    } else {
      // Any other word may be a variable, whose value is not in the cell.
      const word = scanner.peek(BARE_VALUE);
      const isText =
        QUANTITY.test(word) ||
        CLASS_NAME.test(word) ||
        isCoordinate(word) ||
        isLocation(word);
      return this._unquoted(isText ? word : '', 'no-value');
    }
    return { type: 'literal', text, start, end: scanner.position };
  }

  private _unquoted(value: string, fault: 'no-key' | 'no-value'): IStringNode {
    const start = this._scanner.position;
    if (!value) {
      throw new Unreadable(fault, start);
    }
    this._scanner.replace('unquoted', value.length, JSON.stringify(value));
    return { type: 'string', value, start, end: start + value.length };
  }
}
