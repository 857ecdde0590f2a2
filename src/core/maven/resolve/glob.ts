const TOKEN = /\[[!^]?[^\]]+\]|\\.|./gs;

/** Matches `*`, `?` and `[a-z]`, in time that a pattern can't blow up. */
export function compileGlob(pattern: string): (text: string) => boolean {
  const tokens = pattern.match(TOKEN) ?? [];
  return text => {
    let next = 0;
    let lastStar = -1;
    let starEnd = 0;
    for (let at = 0; at < text.length;) {
      const token = tokens[next];
      if (token === '*') {
        lastStar = next++;
        starEnd = at;
      } else if (token !== undefined && accepts(token, text.charAt(at))) {
        next++;
        at++;
      } else if (lastStar >= 0) {
        next = lastStar + 1;
        at = ++starEnd;
      } else {
        return false;
      }
    }
    return tokens.slice(next).every(token => token === '*');
  };
}

function accepts(token: string, character: string): boolean {
  if (token.length === 1 || token.startsWith('\\')) {
    return token === '?' || token.endsWith(character);
  }
  const negated = /^\[[!^]/.test(token);
  const spans = token.slice(negated ? 2 : 1, -1).match(/.-.|./gs) ?? [];
  const listed = spans.some(
    span => span.charAt(0) <= character && character <= span.slice(-1)
  );
  return listed !== negated;
}
