import type { IByteRange } from '../../jvm/zip/source';

interface IPiece {
  readonly start: number;
  readonly bytes: Uint8Array;
}

/** The ranges that were read last, so that an edit does not fetch a jar again. */
export class RangeMemory {
  constructor(private readonly _capacity: number) {}

  find(stamp: string, { start, length }: IByteRange): Uint8Array | undefined {
    const piece = this._pieces
      .get(stamp)
      ?.find(
        each =>
          each.start <= start &&
          start + length <= each.start + each.bytes.length
      );
    return piece?.bytes.subarray(start - piece.start).subarray(0, length);
  }

  keep(stamp: string, start: number, bytes: Uint8Array): void {
    const pieces = this._pieces.get(stamp) ?? [];
    pieces.push({ start, bytes });
    this._pieces.delete(stamp);
    this._pieces.set(stamp, pieces);
    this._size += bytes.length;
    for (const [oldest, dropped] of this._pieces) {
      if (this._size <= this._capacity) {
        return;
      }
      this._pieces.delete(oldest);
      dropped.forEach(piece => (this._size -= piece.bytes.length));
    }
  }

  /** By stamp, the file that was added to last at the end. */
  private readonly _pieces = new Map<string, IPiece[]>();
  private _size = 0;
}
