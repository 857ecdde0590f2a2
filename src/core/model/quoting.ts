/**
 * Literals for generated code. Each function gives one token, quotes included,
 * that the language reads back as exactly the text it was given.
 */

const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t'
};

/** What would end a literal, or can't be seen in one. */
const ESCAPED = /["\\\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** One word of a POSIX shell. No argument can hold NUL, so that is dropped. */
export function quoteShell(text: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(text)) {
    return text;
  }
  const quoted = text
    .replaceAll('\0', '')
    .replaceAll("'", `'\\''`)
    // A terminal acts on a pasted control character, even within quotes.
    .replace(/[^\P{Cc}\n\t]+/gu, run => `'"$(printf '${inOctal(run)}')"'`);
  return `'${quoted}'`;
}

/** A Python string literal, on one line. */
export function quotePython(text: string): string {
  return quoteWith(text, character => {
    const point = character.codePointAt(0) ?? 0;
    if (point < 0x80) {
      // Python 2, which older clusters run, has no \u in a plain string.
      return `\\x${inHex(point, 2)}`;
    }
    return point > 0xffff ? `\\U${inHex(point, 8)}` : `\\u${inHex(point, 4)}`;
  });
}

/** A Scala string literal, on one line. Put no interpolator before it. */
export function quoteScala(text: string): string {
  return quoteWith(text, character =>
    character
      .split('')
      .map(unit => `\\u${inHex(unit.charCodeAt(0), 4)}`)
      .join('')
  );
}

function quoteWith(text: string, escape: (found: string) => string): string {
  return `"${text.replace(ESCAPED, found => SHORT_ESCAPES[found] ?? escape(found))}"`;
}

function inHex(value: number, digits: number): string {
  return value.toString(16).padStart(digits, '0');
}

function inOctal(text: string): string {
  return [...new TextEncoder().encode(text)]
    .map(byte => `\\${byte.toString(8).padStart(3, '0')}`)
    .join('');
}
