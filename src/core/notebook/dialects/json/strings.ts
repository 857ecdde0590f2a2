import type { JsonSlip } from '../../../model';
import { matchAt } from '../text';
import { Unreadable, type Scanner } from './scanner';
import type { IStringNode } from './tree';

const DOUBLE_QUOTES = '"“”„‟″«»＂';
const SINGLE_QUOTES = "'‘’‚′`´";
const QUOTES = DOUBLE_QUOTES + SINGLE_QUOTES;

const OPENING = new RegExp(`"""|'''|[${QUOTES}]`, 'y');
const ORDINARY = new RegExp(`[^${QUOTES}\\\\\\p{Cc}]+`, 'uy');
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
/** Python escapes quotes, and Markdown escapes these. */
const NEEDLESS_ESCAPE = /\\['_*-]/y;
const LINE_BREAK = /\\?[\r\n]\s*/y;
/** What may follow a string that has really ended. */
const DELIMITER = /[ \t]*(?:[:,}\]#\r\n]|\/\/)|\s*$/y;
/** A line that starts another coordinate, URI, setting or Java option. */
const NEXT_ITEM = /[\w.-]+:|\/|-[DX]|--conf\b|spark\.[\w.-]+=/y;

export function atString(scanner: Scanner): boolean {
  return scanner.peek(OPENING) !== '';
}

/** Reads a string in any quotes. */
export function readString(scanner: Scanner): IStringNode {
  const { text, position: start } = scanner;
  const opening = scanner.peek(OPENING);
  let slip: JsonSlip | null = opening === '"' ? null : 'quotes';
  let value = '';
  const lines: string[] = [];
  scanner.position += opening.length;

  while (!text.startsWith(opening, scanner.position)) {
    if (closesOtherwise(scanner, opening)) {
      slip = 'quotes';
      break;
    }
    let found: string;
    if ((found = scanner.peek(ORDINARY))) {
      value += found;
    } else if ((found = scanner.peek(ESCAPE))) {
      value += JSON.parse(`"${found}"`) as string;
    } else if ((found = scanner.peek(NEEDLESS_ESCAPE))) {
      value += found.slice(1);
      slip ??= 'escape';
    } else if ((found = scanner.peek(LINE_BREAK))) {
      lines.push(joinLines(value, scanner, found, start));
      value = '';
      slip ??= 'broken-string';
    } else if (scanner.next === '\\') {
      throw new Unreadable('bad-escape', scanner.position);
    } else if ((found = scanner.next)) {
      value += found;
      slip ??= found < ' ' ? 'escape' : null;
    } else {
      throw new Unreadable('open-string', start);
    }
    scanner.position += found.length;
  }

  value = lines.join('') + value;
  const end = (scanner.position += opening.length);
  if (lines.length > 0 && end < text.length && !scanner.peek(DELIMITER)) {
    // The quote that seemed to close this string opens the next one.
    throw new Unreadable('open-string', start);
  }
  if (slip) {
    scanner.slips.push({ type: slip, start, end, text: JSON.stringify(value) });
  }
  return { type: 'string', value, start, end };
}

function closesOtherwise(
  { text, position, next, mixedQuotes }: Scanner,
  opening: string
): boolean {
  if (opening.length > 1 || next === '' || !QUOTES.includes(next)) {
    return false;
  }
  if (opening === '"' || opening === "'") {
    return mixedQuotes && matchAt(DELIMITER, text, position + 1) !== '';
  }
  return DOUBLE_QUOTES.includes(opening) === DOUBLE_QUOTES.includes(next);
}

/** Ends one line of a string, which may only break between items. */
function joinLines(
  value: string,
  { text, position }: Scanner,
  lineBreak: string,
  start: number
): string {
  const before = value.trimEnd();
  const after = position + lineBreak.length;
  const following = text.charAt(after);
  if (/[{}\]]/.test(following)) {
    throw new Unreadable('open-string', start);
  }
  if (!before || before.endsWith(',') || `,${QUOTES}`.includes(following)) {
    return before;
  }
  if (lineBreak.startsWith('\\')) {
    return value;
  }
  if (!matchAt(NEXT_ITEM, text, after)) {
    throw new Unreadable('open-string', start);
  }
  return `${before} `;
}
