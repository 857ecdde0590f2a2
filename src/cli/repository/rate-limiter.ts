import pLimit, { type LimitFunction } from 'p-limit';
import type { FailureReason, Fetched } from '../../core/maven';

/** For a `Retry-After` that is absent or 0: Central sends that while it still blocks. */
const DEFAULT_PAUSE_MS = 60_000;
const TIMEOUTS_BEFORE_PAUSE = 3;

/** Admits a few requests to a repository at once, and none while it needs a rest. */
export class RateLimiter {
  constructor(
    concurrency: number,
    private readonly _timeoutMs: number
  ) {
    this._limit = pLimit(concurrency);
  }

  admit<T>(request: () => Promise<Fetched<T>>): Promise<Fetched<T>> {
    return this._limit(async (): Promise<Fetched<T>> => {
      if (Date.now() < this._pausedUntil) {
        return { status: 'failed', reason: this._pauseReason };
      }
      const answer = await request();
      const timedOut =
        answer.status === 'failed' && answer.reason === 'timeout';
      this._timeoutsInARow = timedOut ? this._timeoutsInARow + 1 : 0;
      // Otherwise a long queue for a dead host would time out a few at a time.
      if (this._timeoutsInARow >= TIMEOUTS_BEFORE_PAUSE) {
        this._pause('timeout', this._timeoutMs);
      }
      return answer;
    });
  }

  /** Obeys a 429. `Retry-After` holds seconds or a date. */
  throttle(retryAfter = ''): void {
    const delay = /^\d+$/.test(retryAfter)
      ? Number(retryAfter) * 1000
      : Date.parse(retryAfter) - Date.now();
    this._pause('throttled', delay >= 1000 ? delay : DEFAULT_PAUSE_MS);
  }

  private _pause(reason: FailureReason, milliseconds: number): void {
    const until = Date.now() + milliseconds;
    if (until > this._pausedUntil) {
      this._pausedUntil = until;
      this._pauseReason = reason;
    }
  }

  private readonly _limit: LimitFunction;
  private _pausedUntil = 0;
  private _pauseReason: FailureReason = 'throttled';
  private _timeoutsInARow = 0;
}
