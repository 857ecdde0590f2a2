import { compileSegment, type ISegment } from './glob';
import { baseName } from './location';
import type { IRoot, IRootedPath } from './roots';
import {
  failureOf,
  isFolder,
  StorageError,
  type IEntry,
  type IStorageSource
} from './source';

const PAGE_SIZE = 1000;

/** One glob may cost this many listings, so up to 200,000 names. */
const MAX_LISTINGS = 200;

/** Finds files segment by segment, as Hadoop does: `**` does not recurse. */
export class GlobMatcher {
  constructor(
    private readonly _source: IStorageSource,
    private readonly _signal?: AbortSignal
  ) {}

  /** Takes a glob without braces. Rejects with `StorageError`. */
  async filesMatching({ root, path }: IRootedPath): Promise<IEntry[]> {
    const segments = path.replace(/\/$/, '').split('/').map(compileSegment);
    const last = segments.pop();
    if (!last || !segments.every(segment => segment !== null)) {
      throw new StorageError({ reason: 'bad-glob' });
    }
    let folders = [''];
    for (const segment of segments) {
      folders = segment.isLiteral
        ? folders.map(folder => `${folder}${segment.prefix}/`)
        : (await this._children(root, folders, segment))
            .filter(isFolder)
            .map(folder => folder.path);
    }
    const entries = await this._children(root, folders, last);
    return entries.filter(entry => !isFolder(entry));
  }

  private async _children(
    root: IRoot,
    folders: readonly string[],
    segment: ISegment
  ): Promise<IEntry[]> {
    const found = new Map<string, IEntry>();
    for (const folder of folders) {
      for await (const entry of this._list(root, folder + segment.prefix)) {
        if (segment.matches(baseName(entry.path))) {
          found.set(entry.path, entry);
        }
      }
    }
    return [...found.values()];
  }

  private async *_list(root: IRoot, path: string): AsyncGenerator<IEntry> {
    let marker: string | null = null;
    try {
      do {
        if (++this._listings > MAX_LISTINGS) {
          const detail = String(MAX_LISTINGS);
          throw new StorageError({ reason: 'too-many-files', detail });
        }
        const page = await this._source.list(
          { root, path, marker, limit: PAGE_SIZE },
          this._signal
        );
        yield* page.entries;
        marker = page.marker;
      } while (marker !== null);
    } catch (error) {
      if (failureOf(error).reason !== 'not-found') {
        throw error;
      }
    }
  }

  private _listings = 0;
}
