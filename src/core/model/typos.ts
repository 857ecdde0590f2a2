/** Whether one letter more, less, changed or swapped makes `word` begin `term`. */
export function isTypoOf(word: string, term: string): boolean {
  const at = [...word].findIndex((letter, i) => letter !== term[i]);
  if (word.length < 4 || at < 0 || (at === 0 && word.length < 5)) {
    return false;
  }
  const [typed, meant] = [word.slice(at), term.slice(at)];
  return (
    meant.startsWith(typed.slice(1)) ||
    meant.slice(1).startsWith(typed) ||
    meant.slice(1).startsWith(typed.slice(1)) ||
    meant.startsWith(`${typed[1]}${typed[0]}${typed.slice(2)}`)
  );
}
