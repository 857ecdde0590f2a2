import type { CodeCell } from '@jupyterlab/cells';
import type { Kernel } from '@jupyterlab/services';
import type { ISpec } from '../../core/model/spec/spec';
import { withForce } from '../../core/notebook/dialects/magic-line';
import { changesBetween } from '../../core/notebook/session/changes';
import type { ApplyAction } from '../../core/notebook/session/plan';
import type {
  ISessionState,
  SessionStatus
} from '../../core/notebook/session/status';
import { Store, type IStore } from '../store';
import { execute } from './execute';
import {
  endSession,
  forgetFailure,
  forgetSettings,
  START_SESSION
} from './kernel';
import type { SessionWatcher } from './watcher';

/** `start` runs the cell and then starts a session, where there is none. */
export type KernelAction =
  Exclude<ApplyAction, 'nothing' | 'impossible'> | 'start';

export type ApplyProgress =
  | { phase: 'idle' }
  /** The session and storage are read, and nothing is decided. */
  | { phase: 'reading' }
  /** The kernel has other work first, and nothing has been sent. */
  | { phase: 'waiting' }
  | { phase: 'working'; action: KernelAction }
  | { phase: 'failed'; log: string };

const IDLE: ApplyProgress = { phase: 'idle' };

/** The configuration cell, and what it asks for. */
export interface ICellToApply {
  readonly cell: CodeCell;
  /** The text that the user agreed to, which later typing does not change. */
  readonly source: string;
  readonly spec: ISpec;
}

/** Hands settings to the kernel and checks that it took them. It asks no consent. */
export class Applier {
  constructor(private readonly _session: SessionWatcher) {
    _session.state.subscribe(() => this._dropIfOutdated());
  }

  get progress(): IStore<ApplyProgress> {
    return this._progress;
  }

  get isActive(): boolean {
    return !['idle', 'failed'].includes(this._progress.get().phase);
  }

  /** Shows the work that comes before a decision. False where it was cancelled. */
  async prepare(work: Promise<unknown>): Promise<boolean> {
    const isCurrent = this._enter({ phase: 'reading' });
    await work;
    const wanted = isCurrent();
    if (wanted) {
      this._progress.set(IDLE);
    }
    return wanted;
  }

  async run(
    planned: KernelAction,
    configuration: ICellToApply | null
  ): Promise<void> {
    if (this.isActive) {
      return;
    }
    // A request can't be taken back from the kernel's queue, so it waits here.
    const isWaiting = this._enter({ phase: 'waiting' });
    const before = await this._session.idle();
    if (!isWaiting()) {
      return;
    }
    const { kernel } = this._session;
    const action = actionNow(planned, before.status);
    if (!kernel || !action || configuration?.cell.isDisposed) {
      this._progress.set(IDLE);
      return;
    }
    this._interrupted = false;
    const isWorking = this._enter({ phase: 'working', action });
    const log = await this._send(
      kernel,
      action,
      configuration,
      () => isWorking() && !this._interrupted
    ).catch(String);
    const after = await this._session.settled();
    if (isWorking()) {
      const failed =
        !this._interrupted &&
        // A stuck kernel shows its own error, for as long as it is stuck.
        after.status !== 'stuck' &&
        !tookEffect(action, configuration?.spec, before, after);
      this._progress.set(failed ? { phase: 'failed', log } : IDLE);
    }
  }

  /**
   * Interrupts our own request, and never a cell of the user's. sparkmagic
   * deletes a session that is interrupted while it starts.
   */
  async cancel(): Promise<void> {
    const isOurs =
      this._executing || this._session.state.get().status === 'starting';
    const { phase } = this._progress.get();
    if (phase === 'working' && isOurs && !this._interrupted) {
      this._interrupted = true;
      await this._session.kernel?.interrupt();
    } else {
      this._progress.set(IDLE);
    }
  }

  /** Gives a function that tells whether nothing has ended the phase since. */
  private _enter(progress: ApplyProgress): () => boolean {
    this._epoch = this._session.epoch;
    this._progress.set(progress);
    return () => this._progress.get() === progress;
  }

  /** Consent is for one kernel, and a failure is news until the next start. */
  private _dropIfOutdated(): void {
    if (
      this._epoch !== this._session.epoch ||
      (!this.isActive && this._session.state.get().status === 'starting')
    ) {
      this._progress.set(IDLE);
    }
  }

  private async _send(
    kernel: Kernel.IKernelConnection,
    action: KernelAction,
    configuration: ICellToApply | null,
    isWanted: () => boolean
  ): Promise<string> {
    const step = async (
      send: () => Promise<string | void>
    ): Promise<string> => {
      if (!isWanted()) {
        return '';
      }
      this._executing = true;
      return (await send().finally(() => (this._executing = false))) ?? '';
    };
    const replaces = action === 'restart' || action === 'renew';
    if (action === 'recover') {
      await forgetFailure(kernel);
    }
    let log = '';
    if (configuration) {
      const { source, cell } = configuration;
      log = await step(() =>
        execute(kernel, withForce(source, replaces), cell)
      );
    } else {
      if (replaces) {
        await step(() => endSession(kernel));
      }
      await step(() => forgetSettings(kernel));
    }
    const startedByForce = replaces && configuration !== null;
    if (action === 'store' || startedByForce) {
      return log;
    }
    const stored = isStored(configuration?.spec, await this._session.settled());
    return stored ? step(() => execute(kernel, START_SESSION)) : log;
  }

  private readonly _progress = new Store<ApplyProgress>(IDLE);
  private _epoch = 0;
  private _executing = false;
  private _interrupted = false;
}

/** What is left to do after the wait, in which the state may have changed. */
function actionNow(
  planned: KernelAction,
  status: SessionStatus
): KernelAction | null {
  if (planned === 'restart' && status === 'stuck') {
    return 'recover';
  }
  // Nobody agreed to end a session that has started meanwhile.
  return planned === 'renew' && status !== 'expired' ? null : planned;
}

function isStored(spec: ISpec | undefined, { report }: ISessionState): boolean {
  return (
    report !== null &&
    changesBetween(report.pending, spec ?? report.configured).length === 0
  );
}

function tookEffect(
  action: KernelAction,
  spec: ISpec | undefined,
  before: ISessionState,
  after: ISessionState
): boolean {
  // Where a session was only feared, `-f` stores the settings and starts nothing.
  const hadNone = action === 'restart' && !before.report?.session;
  const session = after.report?.session;
  const isNew =
    Boolean(session) &&
    session?.startedAt !== before.report?.session?.startedAt;
  return isStored(spec, after) && (action === 'store' || hadNone || isNew);
}
