import type { JsonFault, JsonSlip } from '../../model';
import { syntaxNote, type INote } from './dialect';
import type { ISlip } from './json/scanner';
import { lineAndColumn, matchAt } from './text';

/** Marks the line from the place where reading had to stop. */
export function faultNote(
  source: string,
  fault: JsonFault,
  offset: number,
  magic: string
): INote {
  const end = offset + matchAt(/[^\r\n]*/y, source, offset).length;
  // At the end of the text there is nothing to underline but what came last.
  const range = { start: Math.min(offset, end - 1), end };
  return syntaxNote('unclear', magic, range, {
    type: 'unreadable',
    fault,
    ...lineAndColumn(source, offset)
  });
}

/** One note for each kind of slip, at its first place. */
export function slipNotes(
  source: string,
  slips: readonly ISlip[],
  magic: string
): INote[] {
  const kinds = new Map<JsonSlip, { first: ISlip; count: number }>();
  for (const slip of slips) {
    const { first = slip, count = 0 } = kinds.get(slip.type) ?? {};
    kinds.set(slip.type, { first, count: count + 1 });
  }
  return [...kinds].map(([slip, { first, count }]) => {
    const text = source.slice(first.start, first.end);
    const visible = text.trim() || text;
    const end = first.start + text.indexOf(visible) + visible.length;
    // What is missing is marked on the character before it.
    const start = end - Math.max(visible.length, 1);
    const { line } = lineAndColumn(source, start);
    const problem = { type: 'json-slip', slip, line, count } as const;
    return syntaxNote('repairable', magic, { start, end }, problem);
  });
}
