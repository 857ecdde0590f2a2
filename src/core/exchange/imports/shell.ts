/** One word of a shell command, without its quotes. */
export interface IWord {
  readonly text: string;
  /** Whether only the shell knows it, as with `$JARS`, or it was cut off. */
  readonly isUnknown: boolean;
}

/**
 * What stands between words. A pasted command may have lost the backslashes
 * at its lines' ends, or the line breaks after them. Windows has `^` or a
 * backtick there.
 */
const GAP = /(?:[^\S\n]|\\[^\S\n]*\n|\\\s|[\n^`](?=\s*--))*/y;
const END = /[\n;|&<>#]|\d>|$/y;

/** `$(…)` with one level inside it, backticks, `${…}` and `$NAME`. */
const EXPANSION =
  /\$\((?:[^()]|\([^()]*\))*\)?|`[^`]*`?|\$\{[^}]*\}?|\$[\w@*']/y;
/** A guide's `<VERSION>`, which is meant as no redirection. */
const PLACEHOLDER = /<[a-z][\w .-]*\b>/iy;
const SINGLE_QUOTED = /'([^']*)('?)/y;
/** Blogs print quotes curly. */
const CURLY_QUOTED = /[“‘]([^”’]*)[”’]/y;
const ESCAPED = /\\(\r?\n|[^]?)/y;
const ESCAPED_IN_QUOTES = /\\(\r?\n|[$`"\\])/y;
/** Guides leave a URL's parameters unquoted. */
const PLAIN = /[^\s;|&<>]|[;&](?=[\w.]+=)/y;
const ANY = /[^]/y;

/** Splits the first command of a text, as its author meant a POSIX shell to. Nothing is expanded. */
export function splitCommand(text: string): IWord[] {
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    at += match?.[0].length ?? 0;
    return match;
  };
  const isAt = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    return pattern.test(text);
  };

  function readWord(): IWord {
    let word = '';
    let isUnknown = false;
    let inQuotes = false;
    for (;;) {
      let match: RegExpExecArray | null;
      if (text[at] === '"') {
        inQuotes = !inQuotes;
        at++;
      } else if (!inQuotes && (match = take(SINGLE_QUOTED))) {
        word += match[1];
        isUnknown ||= match[2] === '';
      } else if (!inQuotes && (match = take(CURLY_QUOTED))) {
        word += match[1];
      } else if (!inQuotes && (match = take(PLACEHOLDER))) {
        word += match[0];
      } else if ((match = take(inQuotes ? ESCAPED_IN_QUOTES : ESCAPED))) {
        word += match[1]?.endsWith('\n') ? '' : match[1];
      } else if ((match = take(EXPANSION))) {
        word += match[0];
        isUnknown = true;
      } else if ((match = take(inQuotes ? ANY : PLAIN))) {
        word += match[0];
      } else {
        return { text: word, isUnknown: isUnknown || inQuotes };
      }
    }
  }

  const words: IWord[] = [];
  for (take(GAP); isAt(PLACEHOLDER) || !isAt(END); take(GAP)) {
    words.push(readWord());
  }
  return words;
}
