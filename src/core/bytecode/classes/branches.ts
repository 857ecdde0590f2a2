import type { Instructions } from './instructions';

/** No jump leads to a handler, yet it may run. */
const LEAST_CHANCE = 0.01;

/** Follows one method's instructions in their order, and tells how sure each is to run. */
export class Branches {
  /** Whether the instruction can be jumped over, or comes after a return. */
  isOptional = false;
  /** That one call gets to it, if all the ways out of a branch are as likely. */
  chance = 1;

  constructor(private readonly _instructions: Instructions) {}

  moveTo(at: number): void {
    this.isOptional = at < this._optionalUntil;
    if (at <= this._optionalUntil) {
      this._onward += this._jumps.get(at) ?? 0;
    }
    this.chance = Math.max(this._onward, LEAST_CHANCE);

    // The chance of a throw, or of a jump back, passes on to what follows:
    // errors are rare, and loops end.
    const instructions = this._instructions;
    if (instructions.returns(at)) {
      this._optionalUntil = Infinity;
      this._onward = 0;
    } else if (instructions.throws(at) && !this.isOptional) {
      this._optionalUntil = Infinity;
    } else if (instructions.jumps(at)) {
      this._fork(at);
    }
  }

  private _fork(at: number): void {
    const ways = this._instructions.waysFrom(at).filter(to => to > at);
    if (ways.length > 0) {
      const each = this._onward / ways.length;
      this._onward = 0;
      for (const to of ways) {
        this._jumps.set(to, (this._jumps.get(to) ?? 0) + each);
        this._optionalUntil = Math.max(this._optionalUntil, to);
      }
    }
  }

  private _optionalUntil = 0;
  /** The chance of getting to the next instruction without a jump. */
  private _onward = 1;
  /** The chance of jumping to each position. */
  private readonly _jumps = new Map<number, number>();
}
