import { compileSegment } from './glob';

/**
 * Whether a file's name answers a search, whatever its case. Each word must be
 * part of the name; a word with `*` or `?` must match all of it.
 */
export function nameMatcher(query: string): (name: string) => boolean {
  const tests = query
    .toLowerCase()
    .split(/\s+/)
    .map((word): ((name: string) => boolean) => {
      const glob = /[*?]/.test(word) ? compileSegment(word) : null;
      return name => (glob ? glob.matches(name) : name.includes(word));
    });
  return name => tests.every(test => test(name.toLowerCase()));
}
