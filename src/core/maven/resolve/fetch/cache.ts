import type { Fetched } from '../../repository/client';

const MAX_ENTRIES = 50_000;

/** Keeps parsed POMs and the sizes of jars from one resolution to the next. */
export class ResolutionCache {
  get(key: string): Fetched<unknown> | undefined {
    const entry = this._entries.get(key);
    return entry && entry.expires > Date.now() ? entry.answer : undefined;
  }

  set(key: string, answer: Fetched<unknown>, lifetimeMs: number): void {
    if (this._entries.size >= MAX_ENTRIES) {
      this._entries.clear();
    }
    if (lifetimeMs > 0) {
      this._entries.set(key, { answer, expires: Date.now() + lifetimeMs });
    }
  }

  private readonly _entries = new Map<
    string,
    { answer: Fetched<unknown>; expires: number }
  >();
}
