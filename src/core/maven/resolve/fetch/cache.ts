import { LRUCache } from 'lru-cache';
import type { Fetched } from '../../repository/client';

const MAX_ENTRIES = 50_000;

/** Keeps parsed POMs and the sizes of jars from one resolution to the next. */
export class ResolutionCache {
  get(key: string): Fetched<unknown> | undefined {
    return this._answers.get(key);
  }

  set(key: string, answer: Fetched<unknown>, lifetimeMs: number): void {
    if (lifetimeMs > 0) {
      this._answers.set(key, answer, { ttl: lifetimeMs });
    }
  }

  private readonly _answers = new LRUCache<string, Fetched<unknown>>({
    max: MAX_ENTRIES,
    // The default clock stops while a laptop sleeps.
    perf: Date
  });
}
