/** Hadoop's globs: `*`, `?`, `[a-c]`, `[^a]`, `[!a]`, `{a,b}` and `\`. */

/** More alternatives than this are taken for a mistake. */
const MAX_ALTERNATIVES = 256;

const TOKEN = /\\.|\[[!^]?(?:\\.|[^\\\]])+\]|./gsu;

/** One segment of a glob without braces. */
export interface ISegment {
  /** What every matching name starts with: the whole name, if it is literal. */
  readonly prefix: string;
  readonly isLiteral: boolean;
  matches(name: string): boolean;
}

export function isGlob(path: string): boolean {
  return /[*?[{]/.test(path.replace(/\\./gs, ''));
}

/** Whether it has `?` or `[…]`, which Spark's URI handling breaks. */
export function hasCharacterWildcard(path: string): boolean {
  return /[?[\]]/.test(path);
}

export function escapeGlob(path: string): string {
  return path.replace(/[\\*?[\]{}]/g, '\\$&');
}

export function unescapeGlob(path: string): string {
  return path.replace(/\\(.)/gs, '$1');
}

/** `a/{b,c}` gives `a/b` and `a/c`. Gives `null` for unclosed or too many groups. */
export function expandBraces(glob: string): string[] | null {
  const open: { before: string[]; alternatives: string[] }[] = [];
  let current = [''];
  for (const token of glob.match(TOKEN) ?? []) {
    const group = open.at(-1);
    if (token === '{') {
      open.push({ before: current, alternatives: [] });
      current = [''];
    } else if (group && (token === ',' || token === '}')) {
      const { before, alternatives } = group;
      alternatives.push(...current);
      if (before.length * alternatives.length > MAX_ALTERNATIVES) {
        return null;
      }
      current = [''];
      if (token === '}') {
        open.pop();
        current = before.flatMap(start => alternatives.map(end => start + end));
      }
    } else {
      current = current.map(start => start + token);
    }
  }
  return open.length === 0 ? [...new Set(current)] : null;
}

/** Gives `null` for an unclosed class, a backward range or a last lone `\`. */
export function compileSegment(segment: string): ISegment | null {
  const tokens: string[] = segment.match(TOKEN) ?? [];
  const steps = tokens.map(compileToken);
  if (!steps.every(step => step !== null)) {
    return null;
  }
  const wildcard = tokens.findIndex(token => /^[*?[]/.test(token));
  const literal = wildcard < 0 ? tokens : tokens.slice(0, wildcard);
  return {
    prefix: unescapeGlob(literal.join('')),
    isLiteral: wildcard < 0,
    matches: name => matchSteps(steps, [...name])
  };
}

type Step = '*' | ((character: string) => boolean);

function compileToken(token: string): Step | null {
  if (token === '*') {
    return '*';
  }
  if (token === '?') {
    return () => true;
  }
  if (token === '[' || token === '\\') {
    return null;
  }
  if (token.startsWith('[')) {
    return compileClass(token);
  }
  const literal = unescapeGlob(token);
  return character => character === literal;
}

function compileClass(token: string): Step | null {
  const source = token
    .replace(/^\[!/, '[^')
    .replace(
      /\\(.)/gsu,
      (_, escaped: string) => `\\u{${escaped.codePointAt(0)?.toString(16)}}`
    );
  try {
    const expression = new RegExp(source, 'u');
    return character => expression.test(character);
  } catch {
    return null;
  }
}

/** Goes back only to the last `*`: a regular expression could take exponential time. */
function matchSteps(steps: readonly Step[], name: readonly string[]): boolean {
  let next = 0;
  let retry: { next: number; position: number } | undefined;
  for (let position = 0; position < name.length;) {
    const step = steps[next];
    if (step === '*') {
      retry = { next: ++next, position };
    } else if (step?.(name[position] ?? '')) {
      next += 1;
      position += 1;
    } else if (retry) {
      next = retry.next;
      position = ++retry.position;
    } else {
      return false;
    }
  }
  return steps.slice(next).every(step => step === '*');
}
