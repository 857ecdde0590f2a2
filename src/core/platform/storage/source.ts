import type { IRootedPath } from './roots';

/** A file, or a folder if its path ends in a slash. */
export interface IEntry {
  /** Relative to the root. */
  readonly path: string;
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modified: number | null;
  /** Differs after an overwrite, which `modified` can miss. Not all storage has one. */
  readonly etag?: string;
}

/** Why storage could not be looked at. */
export interface IFailure {
  readonly reason:
    | 'outside-roots'
    | 'not-local'
    | 'no-driver'
    | 'not-found'
    | 'denied'
    | 'unreachable'
    | 'timeout'
    | 'redirect'
    | 'bad-glob'
    | 'too-many-files'
    | 'no-session'
    | 'listing-only'
    | 'failed';
  /** The pip extra that is missing, a limit, an error's name, or when a file was last seen. */
  readonly detail?: string;
}

export class StorageError extends Error {
  constructor(readonly failure: IFailure) {
    super(failure.reason);
  }
}

export function failureOf(error: unknown): IFailure {
  if (error instanceof StorageError) {
    return error.failure;
  }
  const detail = error instanceof Error ? error.message : String(error);
  return { reason: 'failed', detail };
}

/** Asks for the entries whose paths start with `path`. */
export interface IListRequest extends IRootedPath {
  /** Gives the files at every depth, and no folders. */
  readonly recursive?: boolean;
  readonly marker?: string | null;
  /** A session's pages have a size of their own. */
  readonly limit: number;
}

/** It can be empty and still have a successor. A folder can come twice. */
export interface IPage {
  readonly entries: readonly IEntry[];
  readonly marker: string | null;
  /** When it was listed, where it is remembered and not fresh. */
  readonly listedAt?: number;
  /** Whether a search had to leave folders out. */
  readonly hasGaps?: boolean;
}

export type StatResult =
  { readonly entry: IEntry } | { readonly failure: IFailure };

/** How the core reaches storage. Both methods reject with `StorageError`. */
export interface IStorageSource {
  list(request: IListRequest, signal?: AbortSignal): Promise<IPage>;
  /** Gives one result for each path, in order. */
  stat(
    paths: readonly IRootedPath[],
    signal?: AbortSignal
  ): Promise<StatResult[]>;
}

export function isFolder({ path }: IEntry): boolean {
  return path.endsWith('/');
}
