import type { GraphOf } from '../../core/analysis/policy/filter-fixes';
import type { IResolution } from '../../core/maven/resolve/resolution';
import { pauseWhileTyping } from '../deadline';
import { Store, type IStore } from '../store';
import type { Background } from '../worker/background';

/** Resolves what fixes would lead to, so that the policy can screen them. */
export class FixGraphs {
  constructor(private readonly _background: Background) {}

  /** Changes whenever a graph has arrived. */
  get state(): IStore<number> {
    return this._arrivals;
  }

  /** Starts to resolve a request that is new. */
  readonly graphOf: GraphOf = request => {
    const key = JSON.stringify(request);
    if (!this._graphs.has(key)) {
      const { signal } = this._controller;
      this._graphs.set(key, undefined);
      void pauseWhileTyping()
        .then(() => this._background.run('resolve', request, { signal }))
        .catch(() => null)
        .then(graph => {
          if (!signal.aborted) {
            this._graphs.set(key, graph);
            this._arrivals.set(this._arrivals.get() + 1);
          }
        });
    }
    return this._graphs.get(key);
  };

  /** Forgets all graphs, unless `question` is the one that they were for. */
  keepFor(question: unknown): void {
    const key = JSON.stringify(question);
    if (key !== this._key) {
      this._key = key;
      this.forget();
    }
  }

  forget(): void {
    this.cancel();
    this._graphs.clear();
  }

  /** The fixes that were not tried by now stay held back. */
  cancel(): void {
    this._controller.abort();
    this._controller = new AbortController();
  }

  private readonly _graphs = new Map<string, IResolution | null | undefined>();
  private readonly _arrivals = new Store(0);
  private _controller = new AbortController();
  private _key = '';
}
