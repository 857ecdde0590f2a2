import { s2, s4, u1 } from './bytes';

const IINC = 0x84;
const IFEQ = 0x99;
const GOTO = 0xa7;
const RET = 0xa9;
const TABLESWITCH = 0xaa;
const LOOKUPSWITCH = 0xab;
const IRETURN = 0xac;
const RETURN = 0xb1;
const ATHROW = 0xbf;
const WIDE = 0xc4;
const IFNULL = 0xc6;
const GOTO_W = 0xc8;
const JSR_W = 0xc9;

/** The length of each instruction, in rows of 32 opcodes. 0 where it varies. */
const LENGTHS = Uint8Array.from(
  '11111111111111112323322222111111' +
    '11111111111111111111112222211111' +
    '11111111111111111111111111111111' +
    '11111111111111111111111111111111' +
    '11113111111111111111111113333333' +
    '33333333320011111133333335532311' +
    '3311043355',
  Number
);

/** One method's instructions. Positions count from the start of the class file. */
export class Instructions {
  constructor(
    private readonly _bytes: Uint8Array,
    private readonly _start: number,
    private readonly _end: number
  ) {}

  /** Where the next instruction starts. A malformed one ends the code. */
  after(at: number): number {
    const opcode = u1(this._bytes, at);
    const next = at + (LENGTHS[opcode] || this._variableLength(opcode, at));
    return next > at ? Math.min(next, this._end) : this._end;
  }

  returns(at: number): boolean {
    const opcode = u1(this._bytes, at);
    return opcode >= IRETURN && opcode <= RETURN;
  }

  throws(at: number): boolean {
    return u1(this._bytes, at) === ATHROW;
  }

  jumps(at: number): boolean {
    const opcode = u1(this._bytes, at);
    return opcode >= IFNULL
      ? opcode <= JSR_W
      : opcode >= IFEQ && opcode <= LOOKUPSWITCH && opcode !== RET;
  }

  /** The places at which the code goes on after a jump, whether it is taken or not. */
  waysFrom(at: number): number[] {
    const opcode = u1(this._bytes, at);
    const next = this.after(at);
    if (opcode !== TABLESWITCH && opcode !== LOOKUPSWITCH) {
      const to = at + (opcode >= GOTO_W ? s4 : s2)(this._bytes, at + 1);
      return opcode === GOTO || opcode === GOTO_W ? [to] : [next, to];
    }
    const table = this._tableOf(at);
    const step = opcode === TABLESWITCH ? 4 : 8;
    const arms = new Set([at + s4(this._bytes, table)]);
    for (let entry = table + 12; entry < next; entry += step) {
      arms.add(at + s4(this._bytes, entry));
    }
    return [...arms];
  }

  private _variableLength(opcode: number, at: number): number {
    const table = this._tableOf(at);
    const word = (n: number) => s4(this._bytes, table + 4 * n);
    switch (opcode) {
      case TABLESWITCH:
        return table - at + 12 + 4 * (word(2) - word(1) + 1);
      case LOOKUPSWITCH:
        return table - at + 8 + 8 * word(1);
      case WIDE:
        return u1(this._bytes, at + 1) === IINC ? 6 : 4;
      default:
        return 0;
    }
  }

  /** A switch's table is aligned to four bytes within the code. */
  private _tableOf(at: number): number {
    return this._start + ((at - this._start + 4) & ~3);
  }
}
