import { enforce, ZipError, type IZipOptions, type ZipFault } from './fault';
import { plain, viewOf, type IByteSource } from './source';

const END = 0x06054b50;
const END_BYTES = 22;
const LOCATOR_64 = 0x07064b50;
const LOCATOR_64_BYTES = 20;
const END_64 = 0x06064b50;
const END_64_BYTES = 56;
const LONGEST_COMMENT = 0xffff;
/** Few archives have a comment, so a short tail is tried first. */
const TAILS = [
  1024,
  END_64_BYTES + LOCATOR_64_BYTES + END_BYTES + LONGEST_COMMENT
];

/** Where an archive lists its entries. */
export interface IDirectory {
  readonly start: number;
  readonly length: number;
  /** Bytes in front of the archive, such as a launch script, that its offsets don't count. */
  readonly prefix: number;
}

export async function findDirectory(
  source: IByteSource,
  options: IZipOptions
): Promise<IDirectory> {
  if (source.size === 0) {
    throw new ZipError({ reason: 'empty' });
  }
  enforce('jarBytes', source.size, options);
  for (const wanted of TAILS) {
    const start = Math.max(0, source.size - wanted);
    const tail = await readRange(source, start, source.size - start, options);
    const directory = directoryIn(viewOf(tail), start);
    if (directory) {
      return directory;
    }
  }
  const head = await readRange(source, 0, Math.min(source.size, 64), options);
  throw new ZipError(diagnose(String.fromCharCode(...head)));
}

export async function readRange(
  source: IByteSource,
  start: number,
  length: number,
  { signal }: IZipOptions
): Promise<Uint8Array> {
  const [bytes] = await source.read([{ start, length }], signal);
  if (bytes?.length !== length) {
    throw new ZipError({ reason: 'truncated' });
  }
  return plain(bytes);
}

function directoryIn(tail: DataView, base: number): IDirectory | undefined {
  // In a partial tail, leave room for the zip64 records in front of the end.
  const first = base === 0 ? 0 : END_64_BYTES + LOCATOR_64_BYTES;
  for (let at = tail.byteLength - END_BYTES; at >= first; at--) {
    if (tail.getUint32(at, true) !== END) {
      continue;
    }
    const { end, length, offset } = readEnd(tail, at);
    const start = base + end - length;
    if (start >= offset) {
      return { start, length, prefix: start - offset };
    }
  }
  return undefined;
}

function readEnd(tail: DataView, at: number) {
  const end = at - LOCATOR_64_BYTES - END_64_BYTES;
  const is64 =
    end >= 0 &&
    tail.getUint32(at - LOCATOR_64_BYTES, true) === LOCATOR_64 &&
    tail.getUint32(end, true) === END_64;
  return is64
    ? {
        end,
        length: Number(tail.getBigUint64(end + 40, true)),
        offset: Number(tail.getBigUint64(end + 48, true))
      }
    : {
        end: at,
        length: tail.getUint32(at + 12, true),
        offset: tail.getUint32(at + 16, true)
      };
}

/** Tells from its first bytes what a file without a directory is. */
function diagnose(head: string): ZipFault {
  if ('PK\x03\x04'.startsWith(head.slice(0, 4))) {
    return { reason: 'truncated' };
  }
  if (head.trimStart().startsWith('<')) {
    return { reason: 'not-zip', looksLike: 'html' };
  }
  if (head.startsWith('\x1f\x8b')) {
    return { reason: 'not-zip', looksLike: 'gzip' };
  }
  return head.startsWith('version https://git-lfs')
    ? { reason: 'not-zip', looksLike: 'git-lfs' }
    : { reason: 'not-zip' };
}
