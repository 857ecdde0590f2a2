import { DEFAULT_LIMITS, type ILimits } from '../../model';

/** Why a file can't be read as an archive. */
export type ZipFault =
  | { reason: 'empty' }
  | { reason: 'truncated' }
  | { reason: 'not-zip'; looksLike?: 'html' | 'gzip' | 'git-lfs' }
  | { reason: 'corrupt' }
  | { reason: 'limit'; limit: keyof IZipLimits; at: number };

export type IZipLimits = Pick<
  ILimits,
  'jarBytes' | 'jarEntries' | 'classBytes'
>;

/** The bytes are at fault. A source's own failures pass through as they are. */
export class ZipError extends Error {
  constructor(readonly fault: ZipFault) {
    super(`Unreadable archive: ${fault.reason}`);
  }
}

export interface IZipOptions {
  readonly limits?: IZipLimits;
  readonly signal?: AbortSignal;
  /** A faster raw inflater. It throws, or stops, past `maxBytes`. */
  readonly inflate?: (data: Uint8Array, maxBytes: number) => Uint8Array;
}

export function enforce(
  limit: keyof IZipLimits,
  value: number,
  { limits = DEFAULT_LIMITS }: IZipOptions
): void {
  if (value > limits[limit]) {
    throw new ZipError({ reason: 'limit', limit, at: limits[limit] });
  }
}
