import {
  hidesValues,
  specOf,
  valuesAtSecrets,
  type IKernelSettings,
  type WantedSettings
} from '../../core/notebook';
import { keepIfEqual, Store, subscribeAll, type IStore } from '../store';
import type { SessionWatcher } from './watcher';

/**
 * Has the kernel compare a cell's secrets with those that it hides from the
 * browser. It asks after each new state, and after an edit only if that can matter.
 */
export class ChangedSecrets {
  constructor(
    private readonly _session: SessionWatcher,
    private readonly _spec: IStore<WantedSettings>
  ) {
    this.dispose = subscribeAll([_session.state, _spec], () => this._update());
    this._update();
  }

  readonly dispose: () => void;

  /** Keys and masked dependencies. Null until the kernel has answered. */
  get names(): IStore<readonly string[] | null> {
    return this._names;
  }

  /** Resolves when the current question has been answered. */
  get answered(): Promise<void> {
    return this._answered;
  }

  private _update(): void {
    const { kernel, backend, state } = this._session;
    const { session, settings } = state.get();
    const spec = this._spec.get();
    const held = session?.spec ?? settings?.pending;
    if (!kernel || !settings || !held || !hidesValues(held)) {
      this._question = null;
      this._names.set(keepIfEqual(this._names.get(), []));
      return;
    }
    const subject = JSON.stringify([
      session?.id,
      spec === null,
      spec === 'held',
      valuesAtSecrets(held, specOf(spec, settings))
    ]);
    const last = this._question;
    if (last?.subject === subject && last.settings === settings) {
      return;
    }
    const question = (this._question = { subject, settings });
    // A new state alone seldom changes the answer, so the old one is kept meanwhile.
    if (last?.subject !== subject) {
      this._names.set(null);
    }
    this._answered = Promise.resolve(
      backend?.compareSecrets?.(kernel, spec) ?? null
    )
      .catch(() => null)
      .then(names => {
        if (question === this._question) {
          this._names.set(keepIfEqual(this._names.get(), names));
        }
      });
  }

  private readonly _names = new Store<readonly string[] | null>(null);
  private _question: { subject: string; settings: IKernelSettings } | null =
    null;
  private _answered = Promise.resolve();
}
