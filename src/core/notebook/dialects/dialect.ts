import type { CellProblem } from '../../model/findings/cell';
import type { FindingKind, Severity } from '../../model/findings/finding';
import type { ILimits } from '../../model/limits';
import type { ISpec, SpecEdit } from '../../model/spec/spec';
import type { INotebookText } from '../document/notebook';
import type { JsonMap } from './json/tree';
import type { IRange } from './text';

/** `repairable` fails as typed but has a plain meaning; `unclear` has none. */
export type CellState = 'works' | 'repairable' | 'unclear';

/** A finding within one cell, wherever that cell stands. */
export interface INote {
  readonly kind: FindingKind;
  readonly severity: Severity;
  readonly subject: string;
  readonly problem: CellProblem;
  readonly range: IRange;
  /** What this alone makes of the cell. */
  readonly state: CellState;
  /** Ways out that the user may choose between. */
  readonly choices?: readonly SpecEdit[];
}

/** A cell taken apart, to be put together again in a form that works. */
export interface IDraft {
  /** The magic's line, with its line break. */
  readonly head: string;
  /** The rest of the cell as strict JSON, laid out as it was typed. */
  readonly json: string;
  /** The request as meant, which may differ from what `json` says. */
  readonly request: JsonMap;
  /** What can't stay in the cell. */
  readonly codeBefore: string;
  readonly codeAfter: string;
  readonly comments: readonly string[];
}

export interface ICellReading {
  readonly spec: ISpec;
  readonly notes: readonly INote[];
  /** Whether running the cell, exactly as typed, replaces a live session. */
  readonly restarts: boolean;
  /** Where each key and each item of a list stands. */
  readonly places: ReadonlyMap<string, IRange>;
  /** The magic's own range. */
  readonly magic: IRange;
  /** Null where the text can't be read to its end. */
  readonly draft: IDraft | null;
}

/** One family of kernels, and its way of configuring Spark. */
export interface IDialect {
  /** Part of the command's JSON output. */
  readonly id: string;
  readonly name: string;
  /** The magic that starts a configuration cell. */
  readonly magic: string;
  readonly writable: boolean;
  /**
   * How new settings reach Spark while a session is live: by running the cell
   * with `-f`, by starting another session, or by the platform's own restart.
   */
  readonly restart: 'force-flag' | 'next-session' | 'platform';
  /** Whether a later configuration cell adds to the earlier ones. */
  readonly cumulative: boolean;
  /** Matches the line, if any, that must have run before the magic exists. */
  readonly prerequisite?: RegExp;
  recognises(notebook: INotebookText): boolean;
  /** Asked of every code cell on every edit, so it has to be quick. */
  configures(source: string): boolean;
  startsSession(source: string): boolean;
  /** Reads a cell that `configures` accepts. */
  read(source: string, limits: ILimits): ICellReading;
  /** A cell that asks for the spec, to stand in place of the `current` one. */
  format(spec: ISpec, current?: ICellReading): string;
}

export function stateOf(notes: readonly INote[]): CellState {
  const worst = (['unclear', 'repairable'] as const).find(state =>
    notes.some(note => note.state === state)
  );
  return worst ?? 'works';
}

/** A note on something that the kernel, Livy or Spark will surely not read. */
export function syntaxNote(
  state: CellState,
  subject: string,
  { start, end }: IRange,
  problem: CellProblem,
  severity: Severity = 'error'
): INote {
  const range = { start, end };
  return {
    kind: 'cell-syntax',
    severity,
    subject,
    problem,
    range,
    state
  };
}
