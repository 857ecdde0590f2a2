import type { Instructions } from './instructions';

/** Follows one method's instructions in their order, and tells which are sure to run. */
export class Branches {
  /** Whether the instruction can be jumped over, or comes after a return. */
  isOptional = false;

  constructor(private readonly _instructions: Instructions) {}

  moveTo(at: number): void {
    const instructions = this._instructions;
    this.isOptional = at < this._optionalUntil;
    // A throw behind a branch leaves what follows as sure as it was: errors are rare.
    if (
      instructions.returns(at) ||
      (instructions.throws(at) && !this.isOptional)
    ) {
      this._optionalUntil = Infinity;
    } else if (instructions.jumps(at)) {
      for (const to of instructions.waysFrom(at)) {
        this._optionalUntil = Math.max(this._optionalUntil, to);
      }
    }
  }

  private _optionalUntil = 0;
}
