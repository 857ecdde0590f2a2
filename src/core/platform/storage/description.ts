import type { IFailure } from './source';

export interface IStoredFile {
  /** Under the scheme and authority that were asked about. */
  readonly uri: string;
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modified: number | null;
  /** Differs after an overwrite, which `modified` can miss. Not all storage has one. */
  readonly etag?: string;
}

/** What a URI or glob stands for at this moment. */
export type Description =
  | { readonly status: 'found'; readonly files: readonly IStoredFile[] }
  /** Spark loads nothing from a folder, so that counts as missing. */
  | { readonly status: 'missing'; readonly isFolder?: boolean }
  | { readonly status: 'unchecked'; readonly failure: IFailure };

/** By the URI or glob as it was given. */
export type Descriptions = ReadonlyMap<string, Description>;
