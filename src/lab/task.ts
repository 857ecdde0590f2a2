import { Store, type IStore } from './store';
import type { IProgress } from './worker/jobs';

export interface ITaskState<T, P> {
  readonly pending: boolean;
  /** What the last run gave. Null until it ends, and if it failed or was cancelled. */
  readonly value: T | null;
  /** What the last run rejected with, or null. */
  readonly error: unknown;
  /** The last run's last report. It stays when the run ends, in whatever way. */
  readonly progress?: P;
}

export interface IWorkOptions<P = IProgress> {
  readonly signal: AbortSignal;
  readonly onProgress: (progress: P) => void;
}

export type Work<T, P> = (options: IWorkOptions<P>) => Promise<T>;

const IDLE = { pending: false, value: null, error: null };

/** Slow work with progress, cancel and an error. A new run aborts the one before. */
export class Task<T, P = IProgress> {
  get state(): IStore<ITaskState<T, P>> {
    return this._state;
  }

  readonly run = (work: Work<T, P>): void => {
    this._controller.abort();
    const { signal } = (this._controller = new AbortController());
    // Work may ignore its signal, and answer after a newer run has started.
    const update = (change: Partial<ITaskState<T, P>>): void => {
      if (!signal.aborted) {
        this._state.set({ ...this._state.get(), ...change });
      }
    };
    this._state.set({ ...IDLE, pending: true });
    work({ signal, onProgress: progress => update({ progress }) }).then(
      value => update({ pending: false, value }),
      (error: unknown) => {
        if (!signal.aborted) {
          console.warn(error);
        }
        update({ pending: false, error });
      }
    );
  };

  /** Aborts the run, and forgets its value or error. */
  readonly cancel = (): void => {
    this._controller.abort();
    this._state.set({ ...this._state.get(), ...IDLE });
  };

  private readonly _state = new Store<ITaskState<T, P>>(IDLE);
  private _controller = new AbortController();
}
