import { unanswered } from '../../core/analysis/checks/session/unanswered';
import { UNASKED_BYTES } from '../../core/analysis/jars/allowance';
import { wantsFixes } from '../../core/analysis/jars/combining';
import type { IKnownJar } from '../../core/analysis/jars/contents';
import type { IJarPlaces } from '../../core/analysis/jars/context';
import { listJars, type IResolvedFiles } from '../../core/analysis/jars/listed';
import { settingsWorthLinking } from '../../core/analysis/jars/named-classes';
import { linkSettings } from '../../core/analysis/jars/settings';
import type { IFinding } from '../../core/model/findings/finding';
import type { IClusterProfile } from '../../core/platform/cluster/profile';
import { pauseWhileTyping } from '../deadline';
import type { IServerConfig } from '../server/config';
import type { IServices } from '../services';
import { Store, type IStore } from '../store';
import type { IJobOptions } from '../worker/background';
import type { IJarReply } from '../worker/jar-jobs';
import type { IProgress } from '../worker/jobs';

/** What the jars have told so far. */
export interface IBytecodeState {
  readonly jars: readonly IKnownJar[];
  readonly findings: readonly IFinding[];
  /** What is under way. Findings are shown while their fixes are tried. */
  readonly stage: 'linking' | 'fixing' | null;
  /** The least that must move to the browser, where that needs the user's consent. */
  readonly wantedBytes: number | null;
}

const NOTHING: IBytecodeState = {
  jars: [],
  findings: [],
  stage: null,
  wantedBytes: null
};

interface IQuestion {
  readonly resolved: IResolvedFiles;
  readonly places: IJarPlaces;
}

export function jarPlaces(
  cluster: Partial<IClusterProfile>,
  { repositories, sparkHome }: IServerConfig
): IJarPlaces {
  return { cluster, repositories, sparkHome: sparkHome?.jars ?? [] };
}

/** Reads one notebook's jars in the worker, and publishes each stage's result as it comes. */
export class BytecodeCheck {
  constructor(
    private readonly _services: IServices,
    /** All findings that the user sees, which decide whether fixes are tried. */
    private readonly _shown: () => readonly IFinding[]
  ) {}

  get state(): IStore<IBytecodeState> {
    return this._state;
  }

  get progress(): IStore<IProgress | undefined> {
    return this._progress;
  }

  /** Starts anew if the answer could differ. Null while the files are not known. */
  ask(
    resolved: IResolvedFiles | null,
    cluster: Partial<IClusterProfile>
  ): void {
    const places = jarPlaces(cluster, this._services.config.get());
    const key = JSON.stringify(
      resolved && [
        places,
        listJars(resolved),
        resolved.spec.jars,
        resolved.resolution?.request,
        resolved.resolution?.problems,
        linkSettings(resolved.spec, cluster)
      ]
    );
    this._question = resolved && { resolved, places };
    if (key !== this._key) {
      this._key = key;
      this.again();
    }
  }

  again(): void {
    this._controller.abort();
    this._controller = new AbortController();
    this._progress.set(undefined);
    const question = this._question;
    const hasWork = question !== null && subjectsOf(question).length > 0;
    this._state.set(hasWork ? { ...NOTHING, stage: 'linking' } : NOTHING);
    if (hasWork) {
      const { signal } = this._controller;
      this._run(question, signal).catch((error: unknown) => {
        if (!signal.aborted) {
          console.error(error);
          this.cancel();
        }
      });
    }
  }

  /** Lets the present dependencies be read, whatever their size, while the notebook is open. */
  allow(): void {
    if (this._question) {
      subjectsOf(this._question).forEach(item => this._allowed.add(item));
      this.again();
    }
  }

  /** What was not linked by now counts as unchecked. */
  cancel(): void {
    this._controller.abort();
    const state = this._state.get();
    if (state.stage !== null && this._question) {
      const findings =
        state.stage === 'linking'
          ? unanswered(subjectsOf(this._question))
          : state.findings;
      this._state.set({ ...state, findings, stage: null });
    }
  }

  private async _run(question: IQuestion, signal: AbortSignal): Promise<void> {
    const { background } = this._services;
    const options: IJobOptions = {
      signal,
      onProgress: progress => !signal.aborted && this._progress.set(progress)
    };
    const isAllowed = subjectsOf(question).every(it => this._allowed.has(it));
    const input = {
      ...question,
      allowance: isAllowed ? Infinity : UNASKED_BYTES
    };
    let moved = 0;
    const publish = (
      { spent, wanted }: IJarReply<unknown>,
      news: Partial<IBytecodeState>
    ): void => {
      signal.throwIfAborted();
      const state = this._state.get();
      const wantedBytes = wanted === null ? state.wantedBytes : moved + wanted;
      moved += spent;
      input.allowance -= spent;
      this._progress.set(undefined);
      this._state.set({ ...state, wantedBytes, ...news });
    };

    await pauseWhileTyping();
    const scan = await background.run('scanJars', input, options);
    publish(scan, { jars: scan.value });
    const linked = await background.run('linkJars', input, options);
    const outcome = linked.value;
    publish(linked, { findings: outcome.findings, stage: null });
    if (outcome.complete && wantsFixes(this._shown())) {
      this._state.set({ ...this._state.get(), stage: 'fixing' });
      const fixed = await background.run(
        'mend',
        { ...input, outcome },
        options
      );
      publish(fixed, { findings: fixed.value, stage: null });
    }
  }

  private readonly _state = new Store(NOTHING);
  private readonly _progress = new Store<IProgress | undefined>(undefined);
  private readonly _allowed = new Set<string>();
  private _controller = new AbortController();
  private _question: IQuestion | null = null;
  private _key = 'null';
}

function subjectsOf({ resolved, places }: IQuestion): string[] {
  return [
    ...new Set(listJars(resolved).map(({ subject }) => subject)),
    ...settingsWorthLinking(resolved.spec, places)
  ];
}
