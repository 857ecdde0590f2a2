import type { Kernel } from '@jupyterlab/services';
import { UUID } from '@lumino/coreutils';
import { EMPTY_SPEC, type ISpec } from '../../core/model';
import {
  driverQuestion,
  specOf,
  type TestSessionState
} from '../../core/notebook';
import { within } from '../deadline';
import { Store, type IStore } from '../store';
import type { Applier } from './applier';
import type { ISettingsToApply, ITestSessions } from './backend';
import { driverStatements } from './statements';
import type { SessionWatcher } from './watcher';

const POLL_MS = 1000;
/** An error or an interrupt in a cell aborts the question behind it. */
const ATTEMPTS = 5;
/** How long a connection stays open to cancel an abandoned test session. */
const CANCEL_PATIENCE_MS = 60_000;

/** One test session, from the click on. */
interface IRun {
  readonly testSessions: ITestSessions;
  /** The test session's name on the cluster. */
  readonly name: string;
  readonly epoch: number;
  /** Null until the kernel has been told to start it. */
  kernel: Kernel.IKernelConnection | null;
  cancelled: boolean;
}

/**
 * Tries the cell in a test session. The kernel starts, asks and deletes that
 * session by itself; this only follows it, and can cut it short.
 */
export class TestSession {
  constructor(
    private readonly _session: SessionWatcher,
    applier: Applier,
    private readonly _toApply: () => ISettingsToApply
  ) {
    _session.state.subscribe(() => {
      if (this._run && this._run.epoch !== _session.epoch) {
        this._abandon();
      }
    });
    // The real start needs the capacity, and makes the result outdated.
    applier.progress.subscribe(() => {
      if (applier.progress.get().phase === 'waiting') {
        this.dismiss();
      }
    });
  }

  /** Null while there is nothing to show. */
  get state(): IStore<TestSessionState | null> {
    return this._state;
  }

  /** What the cell asked for when it was tried. Null where there was no cell. */
  get tried(): ISpec | null {
    return this._tried;
  }

  get isActive(): boolean {
    return this._run !== null;
  }

  async run(): Promise<void> {
    const testSessions = this._session.backend?.testSessions;
    if (this._run || !testSessions) {
      return;
    }
    const toApply = this._toApply();
    const run: IRun = {
      testSessions,
      name: `spark-deps-trial-${UUID.uuid4()}`,
      epoch: this._session.epoch,
      kernel: null,
      cancelled: false
    };
    this._run = run;
    this._tried = toApply.wanted === 'held' ? null : toApply.wanted;
    this._state.set({ phase: 'waiting' });
    window.addEventListener('pagehide', this.cancel);
    try {
      await this._start(run, toApply);
      await this._follow(run);
    } catch (error) {
      if (this._run === run) {
        this.cancel();
        this._end({ phase: 'lost', reason: (error as Error).message });
      }
    }
  }

  /** Goes on following the test session, until it is seen to be deleted. */
  readonly cancel = (): void => {
    const run = this._run;
    if (!run?.kernel) {
      this._end(null);
    } else if (!run.cancelled) {
      run.cancelled = true;
      this._state.set({ phase: 'deleting' });
      tellToCancel(run, run.kernel).catch(() => undefined);
    }
  };

  dismiss(): void {
    this.cancel();
    this._end(null);
  }

  dispose(): void {
    this._abandon();
  }

  private async _start(run: IRun, toApply: ISettingsToApply): Promise<void> {
    // A request can't be taken back from the kernel's queue, so it waits here.
    const { settings } = await this._session.idle();
    const { kernel } = this._session;
    if (this._run !== run) {
      return;
    }
    if (!kernel) {
      this._end(null);
      return;
    }
    const question = driverQuestion(
      settings
        ? [specOf(toApply.wanted, settings), settings.defaults]
        : [this._tried ?? EMPTY_SPEC]
    );
    run.kernel = kernel;
    this._state.set({ phase: 'starting' });
    await run.testSessions.start(
      kernel,
      run.name,
      toApply,
      driverStatements(question)
    );
  }

  private async _follow(run: IRun): Promise<void> {
    const { testSessions, kernel, name } = run;
    while (this._run === run && kernel) {
      const state = await repeatIfAborted(() =>
        testSessions.follow(kernel, name)
      );
      if (this._run !== run) {
        return;
      }
      if (state.phase === 'done') {
        this._end({ ...state, cancelled: run.cancelled });
        return;
      }
      if (!run.cancelled) {
        this._state.set(state);
      }
      await new Promise(resolve => window.setTimeout(resolve, POLL_MS));
    }
  }

  /** For when the notebook's connection, or the kernel's memory, is gone. */
  private _abandon(): void {
    const run = this._run;
    this._end(null);
    if (run?.kernel) {
      void this._cancelOnNewConnection(run, run.kernel);
    }
  }

  private async _cancelOnNewConnection(
    run: IRun,
    old: Kernel.IKernelConnection
  ): Promise<void> {
    // A kernel that is restarting would lose the message.
    await within(CANCEL_PATIENCE_MS, this._session.settled());
    if (old.status !== 'dead') {
      const kernel = old.clone({ handleComms: false });
      await within(CANCEL_PATIENCE_MS, tellToCancel(run, kernel))
        .catch(() => undefined)
        .finally(() => kernel.dispose());
    }
  }

  private _end(state: TestSessionState | null): void {
    this._run = null;
    window.removeEventListener('pagehide', this.cancel);
    this._state.set(state);
  }

  private readonly _state = new Store<TestSessionState | null>(null);
  private _run: IRun | null = null;
  private _tried: ISpec | null = null;
}

function tellToCancel(
  { testSessions, name }: IRun,
  kernel: Kernel.IKernelConnection
): Promise<unknown> {
  return repeatIfAborted(() => testSessions.cancel(kernel, name));
}

function repeatIfAborted<T>(
  ask: () => Promise<T>,
  attempts = ATTEMPTS
): Promise<T> {
  return attempts > 1
    ? ask().catch(() => repeatIfAborted(ask, attempts - 1))
    : ask();
}
