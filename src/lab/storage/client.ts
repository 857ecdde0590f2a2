import {
  completeUri,
  describeUris,
  failureOf,
  type Descriptions,
  type ICompletion,
  type IFailure,
  type IRoot,
  type IRootedPath,
  type IStorageSource,
  type Platform
} from '../../core/platform';
import type { ServerClient, IServerRequest } from '../server/request';
import { type IStore, Store } from '../store';
import { ServerSource } from './source';

export interface IRootsState {
  readonly status: 'loading' | 'ready' | 'failed';
  readonly roots: readonly IRoot[];
  /** Whether the admin lets users add storage locations of their own. */
  readonly canAdd: boolean;
  readonly failure?: IFailure;
}

interface IRootsReply extends Pick<IRootsState, 'roots' | 'canAdd'> {
  /** The URI that a new storage location got. */
  readonly added?: string;
}

const NO_ROOTS: IRootsReply = { roots: [], canAdd: false };

/** Storage as the page reaches it, or as a notebook does with its session's help. */
export type IStorage = Pick<
  StorageClient,
  'source' | 'roots' | 'describe' | 'complete'
>;

/** What the server extension knows of storage. It caches no listing. */
export class StorageClient {
  readonly source: IStorageSource;
  /** The folder that the user browses, which outlives the view. */
  readonly place = new Store<IRootedPath | null>(null);

  /** Rises whenever this page has written to storage. */
  readonly writes = new Store(0);

  constructor(private readonly _server: Pick<ServerClient, 'json'>) {
    this.source = new ServerSource(_server);
  }

  /** Empty until `loadRoots`, `describe` or `complete` has asked for them. */
  get roots(): IStore<IRootsState> {
    return this._roots;
  }

  /** Asks once, and again after a failure. It never rejects. */
  async loadRoots(): Promise<IRootsState> {
    this._loading ??= this._requestRoots({}).catch((error: unknown) => {
      this._loading = undefined;
      const failure = failureOf(error);
      this._roots.set({ ...NO_ROOTS, status: 'failed', failure });
    });
    await this._loading;
    return this._roots.get();
  }

  /** Adds a storage location and goes there. Rejects with the server extension's reason for a refusal. */
  async addRoot(uri: string): Promise<void> {
    const { roots, added } = await this._requestRoots({
      method: 'POST',
      body: { uri }
    });
    const root = roots.find(root => root.uri === added);
    this.place.set(root ? { root, path: '' } : null);
  }

  /** Allows or forbids uploads to a storage location of the user's own. */
  async setWritable(uri: string, writable: boolean): Promise<void> {
    await this._requestRoots({ method: 'POST', body: { uri, writable } });
  }

  async removeRoot(uri: string): Promise<void> {
    await this._requestRoots({ method: 'DELETE', query: { uri } });
    this.place.set(null);
  }

  /** What each URI or glob stands for now. It rejects only when it is aborted. */
  async describe(
    uris: readonly string[],
    signal?: AbortSignal
  ): Promise<Descriptions> {
    if (uris.length === 0) {
      return new Map();
    }
    const { roots, failure } = await this.loadRoots();
    signal?.throwIfAborted();
    return failure
      ? new Map(uris.map(uri => [uri, { status: 'unchecked', failure }]))
      : describeUris(uris, { source: this.source, roots, signal });
  }

  /** The whole URIs that continue `prefix`: none if storage fails. */
  async complete(
    prefix: string,
    options: { platform?: Platform; signal?: AbortSignal } = {}
  ): Promise<ICompletion[]> {
    const { roots } = await this.loadRoots();
    const { source } = this;
    return completeUri(prefix, { ...options, source, roots }).catch(() => []);
  }

  private async _requestRoots(request: IServerRequest): Promise<IRootsReply> {
    const reply = await this._server.json<IRootsReply>(
      'storage/roots',
      request
    );
    this._roots.set({ ...reply, status: 'ready' });
    return reply;
  }

  private _loading?: Promise<unknown>;
  private readonly _roots = new Store<IRootsState>({
    ...NO_ROOTS,
    status: 'loading'
  });
}
