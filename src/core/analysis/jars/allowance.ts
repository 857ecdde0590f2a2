import { JarUnavailable } from './fetcher';

/** What one check may move to the browser without asking. */
export const UNASKED_BYTES = 50_000_000;

/** Counts the bytes that are read, and refuses all reads once they would pass a limit. */
export class Allowance {
  constructor(private readonly _limit = Infinity) {}

  /** The bytes read so far. */
  spent = 0;
  /** The least that the work would have read, if it was stopped. */
  wanted: number | null = null;

  /** Refuses at once what is sure to be refused halfway. */
  expect(bytes: number): void {
    if (this.wanted !== null || this.spent + bytes > this._limit) {
      this.wanted ??= this.spent + bytes;
      throw new JarUnavailable('declined');
    }
  }

  spend(bytes: number): void {
    this.expect(bytes);
    this.spent += bytes;
  }
}
