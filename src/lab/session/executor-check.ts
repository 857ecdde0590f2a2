import { executorQuestion } from '../../core/notebook';
import { Store, type IStore } from '../store';
import { executorStatements } from './statements';
import type { SessionWatcher } from './watcher';

export type ExecutorProgress =
  | { phase: 'idle' }
  /** The kernel has other work first, and nothing has been sent. */
  | { phase: 'waiting' }
  | { phase: 'asking' }
  | { phase: 'failed'; reason: string };

const IDLE: ExecutorProgress = { phase: 'idle' };

/** Asks an executor what the driver was asked. The answer comes in the session's state. */
export class ExecutorCheck {
  constructor(private readonly _session: SessionWatcher) {
    _session.state.subscribe(() => {
      if (!['running', 'busy'].includes(_session.state.get().status)) {
        this._progress.set(IDLE);
      }
    });
  }

  get progress(): IStore<ExecutorProgress> {
    return this._progress;
  }

  async run(): Promise<void> {
    const isWaiting = this._enter({ phase: 'waiting' });
    const { status, session } = await this._session.idle();
    const { kernel, backend } = this._session;
    if (!isWaiting()) {
      return;
    }
    if (!kernel || !backend?.driver || !session || status !== 'running') {
      this._progress.set(IDLE);
      return;
    }
    const isAsking = this._enter({ phase: 'asking' });
    const reason = await backend.driver
      .askExecutor(
        kernel,
        session.id,
        executorStatements(executorQuestion(session)),
        () => (this._holdsKernel = true)
      )
      .catch(String);
    this._holdsKernel = false;
    await this._session.settled();
    if (isAsking()) {
      this._progress.set(reason === null ? IDLE : { phase: 'failed', reason });
    }
  }

  /** Interrupts our own request, and never a cell of the user's. */
  async cancel(): Promise<void> {
    this._progress.set(IDLE);
    if (this._holdsKernel) {
      this._holdsKernel = false;
      await this._session.kernel?.interrupt();
    }
  }

  /** Gives a function that tells whether nothing has ended the phase since. */
  private _enter(progress: ExecutorProgress): () => boolean {
    this._progress.set(progress);
    return () => this._progress.get() === progress;
  }

  private readonly _progress = new Store<ExecutorProgress>(IDLE);
  private _holdsKernel = false;
}
