import type { ILimits } from '../../model/limits';
import { DEFAULT_DIALECT, dialectOf } from '../dialects';
import type { ICellReading, IDialect } from '../dialects/dialect';
import type { ICellText, INotebookText } from './notebook';

export interface IConfiguration {
  readonly index: number;
  readonly cell: ICellText;
  readonly reading: ICellReading;
}

/** The cells that decide what Spark loads when a notebook runs from the top. */
export interface INotebookScan {
  /** On a kernel that is none of ours, the default one. */
  readonly dialect: IDialect;
  readonly isKnownKernel: boolean;
  readonly configurations: readonly IConfiguration[];
  /** The one whose settings the notebook ends up with. */
  readonly effective: IConfiguration | null;
  /** The indices of the cells that start a session where there is none. */
  readonly starters: readonly number[];
}

export function scanNotebook(
  notebook: INotebookText,
  limits: ILimits
): INotebookScan {
  const known = dialectOf(notebook);
  const dialect = known ?? DEFAULT_DIALECT;
  const configurations: IConfiguration[] = [];
  const starters: number[] = [];
  notebook.cells.forEach((cell, index) => {
    if (cell.type !== 'code') {
      return;
    }
    if (dialect.configures(cell.source)) {
      const reading = readCell(dialect, cell.source, limits);
      configurations.push({ index, cell, reading });
    } else if (dialect.startsSession(cell.source)) {
      starters.push(index);
    }
  });
  const scan = { dialect, configurations, starters };
  const effective =
    configurations.findLast(
      candidate =>
        candidate.reading.spec.force || !isLate(scan, candidate.index)
    ) ?? configurations.at(-1);
  return {
    ...scan,
    isKnownKernel: known !== null,
    effective: effective ?? null
  };
}

/** Whether the session that a cell would configure has started before it. */
export function isLate(
  { dialect, starters }: Pick<INotebookScan, 'dialect' | 'starters'>,
  index: number
): boolean {
  // Where sessions are added by hand, any later one takes the settings.
  return (starters.at(dialect.addsSessions ? -1 : 0) ?? Infinity) < index;
}

const REMEMBERED_CELLS = 16;
const remembered = new Map<
  string,
  { dialect: IDialect; limits: string; reading: ICellReading }
>();

/** Remembers the last few, since most edits leave these cells as they were. */
export function readCell(
  dialect: IDialect,
  source: string,
  limits: ILimits
): ICellReading {
  const limitsKey = `${limits.cellBytes} ${limits.cellDepth}`;
  const known = remembered.get(source);
  const reading =
    known?.dialect === dialect && known.limits === limitsKey
      ? known.reading
      : dialect.read(source, limits);
  remembered.delete(source);
  remembered.set(source, { dialect, limits: limitsKey, reading });
  const [oldest] = remembered.keys();
  if (remembered.size > REMEMBERED_CELLS && oldest !== undefined) {
    remembered.delete(oldest);
  }
  return reading;
}
