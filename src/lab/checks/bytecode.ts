import {
  UNASKED_BYTES,
  type IJarPlaces,
  type JarStage
} from '../../core/analysis';
import type { IClusterProfile } from '../../core/platform';
import type { IServerConfig } from '../server/config';
import { keepIfEqual, Store } from '../store';
import type { IJarReply } from '../worker/jar-jobs';
import type { IProgress } from '../worker/jobs';

export interface IBytecodeState {
  /** What is under way. Findings are shown while their fixes are tried. */
  readonly stage: 'linking' | 'fixing' | null;
  /** The least that must move to the browser, where that needs the user's consent. */
  readonly wantedBytes: number | null;
}

export function jarPlaces(
  cluster: Partial<IClusterProfile>,
  { repositories, sparkHome }: IServerConfig
): IJarPlaces {
  return { cluster, repositories, sparkHome: sparkHome?.jars ?? [] };
}

/** How far the reading of one cell's jars is, and how many bytes it may still move to the browser. */
export class BytecodeCheck {
  constructor(
    /** Stops reading. What was not linked by now counts as unchecked. */
    readonly cancel: () => void,
    private readonly _readAgain: () => void
  ) {}

  readonly state = new Store<IBytecodeState>({
    stage: null,
    wantedBytes: null
  });
  readonly progress = new Store<IProgress | undefined>(undefined);

  /** The bytes that the next job may move. */
  get allowance(): number {
    const isAllowed = this._subjects.every(item => this._allowed.has(item));
    return isAllowed ? Infinity : UNASKED_BYTES - this._moved;
  }

  /** Lets the present dependencies be read, whatever their size, while the notebook is open. */
  allow(): void {
    this._subjects.forEach(item => this._allowed.add(item));
    this._readAgain();
  }

  /** Starts to count anew, for other jars or for another try. */
  reset(subjects: readonly string[]): void {
    this._subjects = subjects;
    this._moved = 0;
    this._wantedBytes = null;
    this.progress.set(undefined);
  }

  /** Counts what a job has moved, and gives its result. */
  count<T>({ value, spent, wanted }: IJarReply<T>): T {
    if (wanted !== null) {
      this._wantedBytes = this._moved + wanted;
    }
    this._moved += spent;
    this.progress.set(undefined);
    return value;
  }

  show(stage: JarStage | null): void {
    const state: IBytecodeState = {
      stage: stage === 'scanning' ? 'linking' : stage,
      wantedBytes: this._wantedBytes
    };
    this.state.set(keepIfEqual(this.state.get(), state));
  }

  private readonly _allowed = new Set<string>();
  private _subjects: readonly string[] = [];
  private _moved = 0;
  private _wantedBytes: number | null = null;
}
