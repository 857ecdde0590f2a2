const MAX_ENTRIES = 10_000;

/** Remembers what a pure function of a text gave, up to a bound. */
export function memoize<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return text => {
    if (known.size >= MAX_ENTRIES) {
      known.clear();
    }
    const value = known.get(text) ?? read(text);
    known.set(text, value);
    return value;
  };
}
