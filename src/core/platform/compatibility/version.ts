import { memoize } from './memoize';

type Token = number | string;

/** Maven's words, oldest first. The empty one is the release itself. */
const QUALIFIERS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '', 'sp'];
const RELEASE_WORDS = new Set(['final', 'ga', 'release']);
const PRE_RELEASE_WORDS = new Set([
  ...QUALIFIERS.slice(0, QUALIFIERS.indexOf('')),
  ...['preview', 'pre', 'dev', 'ea', 'nightly']
]);

const tokenize = memoize((version): readonly Token[] => {
  const spelledOut = version
    .toLowerCase()
    .replace(/(?<![a-z])a(?=\d)/g, 'alpha')
    .replace(/(?<![a-z])b(?=\d)/g, 'beta')
    .replace(/(?<![a-z])m(?=\d)/g, 'milestone')
    .replace(/(?<![a-z])cr(?![a-z])/g, 'rc');
  const tokens: Token[] = [];
  const dropZeros = (): void => {
    while (tokens.at(-1) === 0) {
      tokens.pop();
    }
  };
  for (const text of spelledOut.match(/\d+|[a-z]+/g) ?? []) {
    if (/\d/.test(text)) {
      tokens.push(Number(text));
    } else {
      dropZeros();
      if (!RELEASE_WORDS.has(text)) {
        tokens.push(text);
      }
    }
  }
  dropZeros();
  return tokens;
});

function rank(token: Token): number {
  if (typeof token === 'number') {
    return QUALIFIERS.length + 1;
  }
  const known = QUALIFIERS.indexOf(token);
  return known < 0 ? QUALIFIERS.length : known;
}

/** Orders versions as Maven does: negative when `a` is the older. */
export function compareMavenVersions(a: string, b: string): number {
  if (a === b) {
    return 0;
  }
  const [left, right] = [tokenize(a), tokenize(b)];
  for (let i = 0; i < Math.max(left.length, right.length); i++) {
    const [x, y] = [left[i] ?? '', right[i] ?? ''];
    if (x !== y) {
      return rank(x) - rank(y) || (x < y ? -1 : 1);
    }
  }
  return 0;
}

/** Whether a version names an alpha, a candidate, a snapshot or the like. */
export function isPreRelease(version: string): boolean {
  return tokenize(version).some(token => PRE_RELEASE_WORDS.has(String(token)));
}

/** The numbers that a version starts with: `2.4.0-cdh6.1` gives 2, 4, 0. */
export const leadingNumbers = memoize(
  (version): readonly number[] =>
    /^\d+(\.\d+)*/.exec(version)?.[0].split('.').map(Number) ?? []
);

/** At most `count` leading numbers: `2.12.15` cut to two is `2.12`. */
export function cutVersion(version: string, count: number): string {
  return leadingNumbers(version).slice(0, count).join('.');
}
