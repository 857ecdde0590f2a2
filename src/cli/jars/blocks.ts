import type { IByteRange } from '../../core/jvm';

/** A request for each class would get this address banned. */
export const BLOCK_BYTES = 256 * 1024;

/** Parts of one file, by their numbers. */
export type Blocks = Map<number, Uint8Array>;

export function blocksOf({ start, length }: IByteRange): number[] {
  const first = Math.floor(start / BLOCK_BYTES);
  const count = Math.ceil((start + length) / BLOCK_BYTES) - first;
  return Array.from({ length: count }, (_, index) => first + index);
}

export function extentOf(block: number, size: number): IByteRange {
  const start = block * BLOCK_BYTES;
  return { start, length: Math.min(BLOCK_BYTES, size - start) };
}

/** One range for each row of neighbours. */
export function runsOf(blocks: readonly number[], size: number): IByteRange[] {
  const runs: { start: number; length: number }[] = [];
  for (const block of [...blocks].sort((a, b) => a - b)) {
    const extent = extentOf(block, size);
    const last = runs.at(-1);
    if (last && last.start + last.length === extent.start) {
      last.length += extent.length;
    } else {
      runs.push({ ...extent });
    }
  }
  return runs;
}

export function cut(blocks: Blocks, range: IByteRange): Uint8Array {
  const parts = blocksOf(range).flatMap(block => {
    const from = range.start - block * BLOCK_BYTES;
    const part = blocks
      .get(block)
      ?.subarray(Math.max(0, from), from + range.length);
    return part ? [part] : [];
  });
  return new Uint8Array(Buffer.concat(parts));
}

/** All but the last have the full size. */
export async function* inBlocks(
  chunks: AsyncIterable<Buffer>
): AsyncIterable<Buffer> {
  let rest = Buffer.alloc(0);
  for await (const chunk of chunks) {
    rest = Buffer.concat([rest, chunk]);
    for (; rest.length >= BLOCK_BYTES; rest = rest.subarray(BLOCK_BYTES)) {
      yield rest.subarray(0, BLOCK_BYTES);
    }
  }
  if (rest.length > 0) {
    yield rest;
  }
}
