import {
  parseQuery,
  Search,
  type IResults,
  type Query,
  type SearchCluster
} from '../../core/discovery';
import { readSparkSubmit, type IImport } from '../../core/exchange';
import { isCoordinate, parseCoordinate } from '../../core/model';
import { RemoteSearch, type IRemoteState } from '../../lab/search/remote';
import type { IServices } from '../../lab/services';
import { Store, type IStore } from '../../lab/store';

/** Few enough to paint between two keys. */
const FIRST_ROWS = 6;
const MORE_ROWS = 25;
const MAX_RECENT = 8;
const NO_QUERY: Query = { type: 'empty' };

export interface ISearchState {
  readonly text: string;
  /** Set where the text is a spark-submit command. */
  readonly command: IImport | null;
  readonly query: Query;
  /** For an empty box, these two hold the recent items. */
  readonly results: IResults;
  readonly uris: readonly string[];
  readonly remote: IRemoteState;
}

/** The catalogue's answer to a text at once, and the search hosts' as it arrives. */
export class SearchModel {
  constructor(private readonly _services: IServices) {
    this._remote = new RemoteSearch(_services, NO_QUERY);
    this._state = new Store<ISearchState>({
      text: '',
      command: null,
      query: NO_QUERY,
      results: { shown: [], total: 0 },
      uris: [],
      remote: this._remote.state.get()
    });
  }

  get state(): IStore<ISearchState> {
    return this._state;
  }

  /** Follows the configuration and the recent items. Gives the function that ends this. */
  open(): () => void {
    const { config, preferences } = this._services;
    const subscriptions = [
      // A new configuration may bring other hosts, and the company's libraries.
      config.subscribe(() => {
        this._askedFor = null;
        this.setCluster(this._cluster);
      }),
      preferences.entries.subscribe(() => this._show())
    ];
    return () => {
      subscriptions.forEach(unsubscribe => unsubscribe());
      this.stop();
    };
  }

  /** Nothing is found before the first call. */
  setCluster(cluster: SearchCluster): void {
    const search = new Search(cluster, this._services.config.get().policy);
    this._cluster = cluster;
    this._search = search;
    this._read(this._state.get().text);
    // Code is slow on its first run, which should not fall on the user's first key.
    const nothing = { pages: [], listed: [] };
    setTimeout(() =>
      search.results(parseQuery('s', cluster), nothing, 2 * FIRST_ROWS)
    );
  }

  setText(text: string): void {
    this._rows = FIRST_ROWS;
    this._read(text);
  }

  showMore(): void {
    const { shown, total } = this._state.get().results;
    this._rows = shown.length + MORE_ROWS;
    this._show();
    if (shown.length === total) {
      void this._remote.loadMore();
    }
  }

  stop(): void {
    this._remote.stop();
  }

  private _read(text: string): void {
    const command = readSparkSubmit(text);
    // A command may hold secrets, so it is sent to no search host.
    const query = command ? NO_QUERY : parseQuery(text, this._cluster);
    // A space at the end, or another cluster, need not ask the hosts again.
    const key = JSON.stringify(query);
    if (key !== this._askedFor) {
      this._askedFor = key;
      this._unsubscribe?.();
      this._remote.stop();
      this._remote = new RemoteSearch(this._services, query);
      this._unsubscribe = this._remote.state.subscribe(() => this._show());
      this._remote.start();
    }
    this._show({ ...this._state.get(), text, command, query });
  }

  private _show(state = this._state.get()): void {
    const remote = this._remote.state.get();
    const query =
      state.text.trim() === ''
        ? recentQuery(this._services.preferences.recent)
        : state.query;
    const results =
      this._search?.results(query, remote, this._rows) ?? state.results;
    const uris = query.type === 'items' ? query.uris : [];
    this._state.set({ ...state, results, uris, remote });
  }

  private readonly _state: Store<ISearchState>;
  private _cluster: SearchCluster = {};
  private _search?: Search;
  private _remote: RemoteSearch;
  private _askedFor: string | null = null;
  private _unsubscribe?: () => void;
  private _rows = FIRST_ROWS;
}

function recentQuery(recent: readonly string[]): Query {
  const items = recent.slice(0, MAX_RECENT);
  const asCoordinate = (item: string) =>
    isCoordinate(item) ? parseCoordinate(item) : null;
  return {
    type: 'items',
    dependencies: items.flatMap(item => asCoordinate(item) ?? []),
    uris: items.filter(item => !asCoordinate(item)),
    droppedSecret: false
  };
}
