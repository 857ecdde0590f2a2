import { memoize } from './memoize';
import { leadingNumbers } from './version';

/**
 * Versions between two ends, each of which includes all that starts with it:
 * `3.3`, `3.1..3.3`, `3.5.3..3.5`, `1.7..` or `..2.4`.
 */
export type VersionRange = string;

/** The ends of a range. An open one is empty. */
export const rangeEnds = memoize(
  (range): readonly [from: string, to: string] => {
    const [from = '', to = from] = range.split('..');
    return [from, to];
  }
);

/** Negative or positive where the numbers that both have differ, else zero. */
export function comparePrefixes(a: string, b: string): number {
  const [left, right] = [leadingNumbers(a), leadingNumbers(b)];
  const at = left.findIndex((number, i) => number !== (right[i] ?? number));
  return at < 0 ? 0 : left[at]! - right[at]!;
}

/** Null where the version is too short to tell, as `3.5` is for `3.5.3..`. */
export function inRange(version: string, range: VersionRange): boolean | null {
  const [from, to] = rangeEnds(range);
  const low = comparePrefixes(version, from);
  const high = comparePrefixes(version, to);
  if (low < 0 || high > 0) {
    return false;
  }
  const { length } = leadingNumbers(version);
  const undecided =
    length === 0 ||
    (low === 0 && leadingNumbers(from).slice(length).some(Boolean)) ||
    (high === 0 && leadingNumbers(to).length > length);
  return undecided ? null : true;
}

/** A range from high to low holds no version. */
export function isAscending(range: VersionRange): boolean {
  return comparePrefixes(...rangeEnds(range)) <= 0;
}
