const BOUNDARY = /[._+-]|(?<=[a-z])(?=\d)|(?<=\d)(?=[a-z])/i;
const NUMBER = /^\d+$/;

/** Any other word ranks 0. */
const WORD_RANKS = new Map([
  ['dev', -1],
  ['rc', 1],
  ['final', 2]
]);

/** Orders versions as Ivy does: `1.0-beta` < `1.0-rc1` < `1.0` < `1.0.0`. */
export function compareIvyVersions(left: string, right: string): number {
  const leftParts = left.split(BOUNDARY);
  const rightParts = right.split(BOUNDARY);
  for (let index = 0; ; index++) {
    const a = leftParts[index];
    const b = rightParts[index];
    if (a === undefined) {
      return b === undefined ? 0 : -weightOfExtra(b);
    }
    if (b === undefined) {
      return weightOfExtra(a);
    }
    if (a !== b) {
      return compareParts(a, b);
    }
  }
}

function weightOfExtra(part: string): number {
  return NUMBER.test(part) ? 1 : -1;
}

function compareParts(a: string, b: string): number {
  if (NUMBER.test(a)) {
    return NUMBER.test(b) ? Number(a) - Number(b) : 1;
  }
  if (NUMBER.test(b)) {
    return -1;
  }
  const rankA = WORD_RANKS.get(a.toLowerCase()) ?? 0;
  const rankB = WORD_RANKS.get(b.toLowerCase()) ?? 0;
  if (rankA !== 0 || rankB !== 0) {
    return rankA - rankB;
  }
  return a < b ? -1 : 1;
}
