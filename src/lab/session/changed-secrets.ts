import type { ISpec } from '../../core/model/spec/spec';
import {
  facingSecrets,
  hidesValues
} from '../../core/notebook/session/changes';
import type { IKernelReport } from '../../core/notebook/session/report';
import { keepIfEqual, Store, subscribeAll, type IStore } from '../store';
import { compareSecrets } from './kernel';
import type { SessionWatcher } from './watcher';

/**
 * Has the kernel compare a cell's secrets with those that it hides from the
 * browser. It asks after each report, and after an edit only if that can matter.
 */
export class ChangedSecrets {
  constructor(
    private readonly _session: SessionWatcher,
    private readonly _spec: IStore<ISpec | null>
  ) {
    this.dispose = subscribeAll([_session.state, _spec], () => this._update());
    this._update();
  }

  readonly dispose: () => void;

  /** Keys and masked dependencies. Null until the kernel has answered. */
  get names(): IStore<readonly string[] | null> {
    return this._names;
  }

  /** Ends with the question that is under way. */
  get answered(): Promise<void> {
    return this._answered;
  }

  private _update(): void {
    const { kernel, state } = this._session;
    const { report } = state.get();
    const spec = this._spec.get();
    const held = report?.session?.spec ?? report?.pending;
    if (!kernel || !report || !held || !hidesValues(held)) {
      this._question = null;
      this._names.set(keepIfEqual(this._names.get(), []));
      return;
    }
    const subject = JSON.stringify([
      report.session?.id,
      spec === null,
      facingSecrets(held, spec ?? report.configured)
    ]);
    const last = this._question;
    if (last?.subject === subject && last.report === report) {
      return;
    }
    const question = (this._question = { subject, report });
    // A new report alone seldom changes the answer, which stands meanwhile.
    if (last?.subject !== subject) {
      this._names.set(null);
    }
    this._answered = compareSecrets(kernel, spec)
      .catch(() => null)
      .then(names => {
        if (question === this._question) {
          this._names.set(keepIfEqual(this._names.get(), names));
        }
      });
  }

  private readonly _names = new Store<readonly string[] | null>(null);
  private _question: { subject: string; report: IKernelReport } | null = null;
  private _answered = Promise.resolve();
}
