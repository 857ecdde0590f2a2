import { LRUCache } from 'lru-cache';

/** Caches the results of a pure function of a text. */
export function memoize<T extends object>(
  read: (text: string) => T
): (text: string) => T {
  const cache = new LRUCache<string, T>({ max: 10_000, memoMethod: read });
  return text => cache.memo(text);
}
