import { findDirectory, readRange } from './directory';
import { enforce, ZipError, type IZipOptions } from './fault';
import { viewOf, type IByteSource } from './source';

const HEADER = 0x02014b50;
const HEADER_BYTES = 46;
const EXTRA_64 = 1;
const IN_EXTRA_64 = 0xffffffff;
/** The directory is read in parts of this size, whatever length it claims. */
const PART_BYTES = 4_000_000;
const LONGEST_RECORD = HEADER_BYTES + 3 * 0xffff;

const utf8 = new TextDecoder();

/** Where an entry's bytes are. */
export interface IZipLocation {
  /** Of its local header, from the start of the file. */
  readonly offset: number;
  readonly compressedSize: number;
  readonly size: number;
  /** 0 is stored, and 8 deflated. */
  readonly method: number;
}

export interface IZipEntry extends IZipLocation {
  /** A folder's ends in `/`. */
  readonly name: string;
}

/** Lists an archive by reading only its end. Throws `ZipError` for bad bytes. */
export async function listZip(
  source: IByteSource,
  options: IZipOptions = {}
): Promise<IZipEntry[]> {
  const { start, length, prefix } = await findDirectory(source, options);
  const entries: IZipEntry[] = [];
  for (let done = 0; done < length;) {
    const size = Math.min(PART_BYTES, length - done);
    const part = await readRange(source, start + done, size, options);
    const view = viewOf(part);
    const end = done + size === length ? size : size - LONGEST_RECORD;
    let at = 0;
    while (at < end) {
      const next = endOfRecord(view, at);
      entries.push(readRecord(part, view, at, prefix));
      at = next;
    }
    enforce('jarEntries', entries.length, options);
    done += at;
  }
  // Entries that share bytes could make a small file inflate without end.
  const stored = entries.reduce((sum, each) => sum + each.compressedSize, 0);
  if (stored > source.size) {
    throw new ZipError({ reason: 'corrupt' });
  }
  return entries;
}

function endOfRecord(view: DataView, at: number): number {
  if (
    at + HEADER_BYTES <= view.byteLength &&
    view.getUint32(at, true) === HEADER
  ) {
    const name = view.getUint16(at + 28, true);
    const extra = view.getUint16(at + 30, true);
    const comment = view.getUint16(at + 32, true);
    const end = at + HEADER_BYTES + name + extra + comment;
    if (end <= view.byteLength) {
      return end;
    }
  }
  throw new ZipError({ reason: 'corrupt' });
}

function readRecord(
  bytes: Uint8Array,
  view: DataView,
  at: number,
  prefix: number
): IZipEntry {
  const extra = at + HEADER_BYTES + view.getUint16(at + 28, true);
  let wide: number[] | undefined;
  const field = (position: number): number => {
    const value = view.getUint32(at + position, true);
    if (value !== IN_EXTRA_64) {
      return value;
    }
    wide ??= wideValues(view, extra, extra + view.getUint16(at + 30, true));
    return wide.shift() ?? value;
  };
  return {
    name: utf8.decode(bytes.subarray(at + HEADER_BYTES, extra)),
    method: view.getUint16(at + 10, true),
    // In the order of the zip64 extra field.
    size: field(24),
    compressedSize: field(20),
    offset: field(42) + prefix
  };
}

function wideValues(view: DataView, start: number, end: number): number[] {
  for (let at = start; at + 4 <= end; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) === EXTRA_64) {
      const length = Math.min(view.getUint16(at + 2, true), end - at - 4);
      return Array.from({ length: length >> 3 }, (_, i) =>
        Number(view.getBigUint64(at + 4 + 8 * i, true))
      );
    }
  }
  return [];
}
