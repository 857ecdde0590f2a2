/** Cell magics whose body is text, or the program of another process. */
const NOT_FOR_THE_KERNEL =
  /^\s*%%(?:writefile|file|markdown|md|html|latex|svg|js|javascript|bash|sh|script|python[23]?)\b/;

/** The text of a cell, which only a call can run. */
const QUOTED_CELL = /^(?:"""|''')\s*%%/;

const TOKEN = new RegExp(
  [
    // A shell command, with the lines that continue it.
    /^[ \t]*!(?:.*\\\r?\n)*.*/,
    // Within a line `//` may be Python's division, and `//>` is a directive of Scala's.
    /#.*|^[ \t]*\/\/(?!>).*|^[ \t]*\/\*[^]*?(?:\*\/|$(?![^]))/,
    /"""[^]*?(?:"""|$(?![^]))|'''[^]*?(?:'''|$(?![^]))/,
    /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?/
  ]
    .map(({ source }) => source)
    .join('|'),
  'gm'
);

/**
 * A cell of Python, Scala or R with spaces in place of what the kernel does not
 * run: comments, docstrings and shell commands. In doubt, text stays.
 */
export function liveCode(source: string): string {
  return NOT_FOR_THE_KERNEL.test(source)
    ? ''
    : source.replace(TOKEN, (token, start: number) =>
        /^["']/.test(token) &&
        !isDocstring(source, start, token) &&
        !QUOTED_CELL.test(token)
          ? token
          : token.replace(/./g, ' ')
      );
}

/** A long string on lines of its own, which is no argument and no value. */
function isDocstring(source: string, start: number, token: string): boolean {
  const before = source.slice(Math.max(0, start - 200), start);
  return (
    /^(?:"""|''')/.test(token) &&
    /(?:^|\n)[ \t]*$/.test(before) &&
    !/[([,=+\\]$/.test(before.trimEnd())
  );
}
