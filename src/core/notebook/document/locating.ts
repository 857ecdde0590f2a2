import { DEFAULT_LIMITS } from '../../model';
import { DEFAULT_DIALECT } from '../dialects';
import type { IRange } from '../dialects/text';
import { readCell } from './scan';

/** Where a dependency or a key stands in a cell, or null if it isn't there. */
export function locateItem(source: string, item: string): IRange | null {
  const place = DEFAULT_DIALECT.configures(source)
    ? readCell(DEFAULT_DIALECT, source, DEFAULT_LIMITS).places.get(item)
    : undefined;
  return place
    ? { start: place.start, end: place.end }
    : findWord(source, item);
}

/** For what only another dialect reads, or what stands after a fault. */
function findWord(source: string, word: string): IRange | null {
  const isBoundary = (offset: number): boolean =>
    !/[\w.:/-]/.test(source.charAt(offset));
  let start = word ? source.indexOf(word) : -1;
  while (start !== -1) {
    const end = start + word.length;
    if (isBoundary(start - 1) && isBoundary(end)) {
      return { start, end };
    }
    start = source.indexOf(word, end);
  }
  return null;
}
