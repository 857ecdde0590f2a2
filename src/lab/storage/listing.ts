import {
  baseName,
  earlier,
  failureOf,
  isFolder,
  nameMatcher,
  type IEntry,
  type IFailure,
  type IPage,
  type IRootedPath,
  type IStorageSource
} from '../../core/platform';
import { type IStore, Store } from '../store';

/** The first page is small, so that it shows at once. */
const FIRST_PAGE = 100;
const BROWSE_PAGE = 500;
const SEARCH_PAGE = 2000;

export interface IListingState extends Pick<IPage, 'listedAt' | 'hasGaps'> {
  readonly entries: readonly IEntry[];
  /** How many names were looked at. */
  readonly scanned: number;
  /** `paused` waits for `loadMore`. `stopped` and `failed` wait for the user. */
  readonly status: 'loading' | 'paused' | 'stopped' | 'failed' | 'complete';
  readonly failure?: IFailure;
}

/** A folder's entries, or the files below it that answer a search, page by page. */
export class Listing {
  constructor(
    private readonly _source: IStorageSource,
    private readonly _folder: IRootedPath,
    search: string
  ) {
    this._matches = search ? nameMatcher(search) : undefined;
  }

  get state(): IStore<IListingState> {
    return this._state;
  }

  /** Goes on from where it was until there is a screenful more. Never rejects. */
  async loadMore(): Promise<void> {
    const { entries, status } = this._state.get();
    if (this._running || status === 'complete') {
      return;
    }
    const { signal } = (this._running = new AbortController());
    this._update({ status: 'loading', failure: undefined });
    try {
      do {
        const page = await this._nextPage(signal);
        signal.throwIfAborted();
        this._append(page);
      } while (
        this._marker !== null &&
        this._state.get().entries.length < entries.length + FIRST_PAGE / 2
      );
      this._finish({ status: this._marker === null ? 'complete' : 'paused' });
    } catch (error) {
      if (!signal.aborted) {
        this._finish({ status: 'failed', failure: failureOf(error) });
      }
    }
  }

  /** Keeps what has been found. */
  stop(): void {
    if (this._running) {
      this._running.abort();
      this._finish({ status: 'stopped' });
    }
  }

  private _nextPage(signal: AbortSignal): Promise<IPage> {
    const recursive = this._matches !== undefined;
    const laterPage = recursive ? SEARCH_PAGE : BROWSE_PAGE;
    const limit = this._marker === null ? FIRST_PAGE : laterPage;
    return this._source.list(
      { ...this._folder, recursive, limit, marker: this._marker },
      signal
    );
  }

  private _append(page: IPage): void {
    const fresh = page.entries.filter(
      ({ path }) =>
        !this._shown.has(path) && (this._matches?.(baseName(path)) ?? true)
    );
    fresh.forEach(({ path }) => this._shown.add(path));
    // Only a listing that is whole can be reordered without rows moving later.
    if (this._marker === null && page.marker === null) {
      fresh.sort((a, b) => Number(isFolder(b)) - Number(isFolder(a)));
    }
    this._marker = page.marker;
    const { entries, scanned, listedAt, hasGaps } = this._state.get();
    this._update({
      entries: fresh.length > 0 ? entries.concat(fresh) : entries,
      scanned: scanned + page.entries.length,
      listedAt: earlier(listedAt, page.listedAt),
      hasGaps: hasGaps || page.hasGaps
    });
  }

  private _finish(change: Partial<IListingState>): void {
    this._running = undefined;
    this._update(change);
  }

  private _update(change: Partial<IListingState>): void {
    this._state.set({ ...this._state.get(), ...change });
  }

  private _marker: string | null = null;
  private _running?: AbortController;
  private readonly _matches?: (name: string) => boolean;
  private readonly _shown = new Set<string>();
  private readonly _state = new Store<IListingState>({
    entries: [],
    scanned: 0,
    status: 'loading'
  });
}
