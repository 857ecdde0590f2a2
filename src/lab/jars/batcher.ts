import type { LimitFunction } from 'p-limit';
import { afterThisTask } from '../server/repositories';

export interface IBatchOptions<Item, Result> {
  /** Gives a result for each item, in order. */
  send(items: Item[], signal: AbortSignal): Promise<Result[]>;
  /** The result where `send` fails, or its caller has given up. */
  readonly fallback: Result;
  /** The part of one batch that an item fills, up to 1. */
  share(item: Item): number;
  /** Decides when a batch may go. */
  readonly connection: LimitFunction;
}

interface IWaiting<Item, Result> {
  readonly item: Item;
  readonly signal?: AbortSignal;
  readonly resolve: (result: Result) => void;
}

/** Gathers what is asked while the connection is busy into one request. */
export class Batcher<Item, Result> {
  constructor(private readonly _options: IBatchOptions<Item, Result>) {}

  /** Never rejects. */
  add(item: Item, signal?: AbortSignal): Promise<Result> {
    return new Promise(resolve => {
      if (this._waiting.push({ item, signal, resolve }) === 1) {
        afterThisTask(() => this._queue());
      }
    });
  }

  private _queue(): void {
    void this._options.connection(async () => {
      const batch = this._take();
      if (this._waiting.length > 0) {
        this._queue();
      }
      const results = await this._send(batch).catch((): Result[] => []);
      batch.forEach(({ resolve }, index) =>
        resolve(results[index] ?? this._options.fallback)
      );
    });
  }

  private _take(): IWaiting<Item, Result>[] {
    const batch = [];
    let filled = 0;
    for (let next; (next = this._waiting[0]); this._waiting.shift()) {
      if (next.signal?.aborted) {
        next.resolve(this._options.fallback);
        continue;
      }
      filled += this._options.share(next.item);
      if (filled > 1 && batch.length > 0) {
        break;
      }
      batch.push(next);
    }
    return batch;
  }

  /** The request ends early once nobody wants any of it. */
  private async _send(batch: IWaiting<Item, Result>[]): Promise<Result[]> {
    const request = new AbortController();
    const signals = [...new Set(batch.map(({ signal }) => signal))];
    const onAbort = (): void =>
      signals.every(signal => signal?.aborted) ? request.abort() : undefined;
    signals.forEach(signal => signal?.addEventListener('abort', onAbort));
    try {
      const items = batch.map(({ item }) => item);
      return items.length > 0
        ? await this._options.send(items, request.signal)
        : [];
    } finally {
      signals.forEach(signal => signal?.removeEventListener('abort', onAbort));
    }
  }

  private readonly _waiting: IWaiting<Item, Result>[] = [];
}
