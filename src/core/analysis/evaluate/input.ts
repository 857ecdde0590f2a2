import type { IFinding, ISpec } from '../../model';
import type {
  INotebookReading,
  INotebookText,
  IOtherCell,
  SessionFacts
} from '../../notebook';
import type { IRoot } from '../../platform';
import { forOtherCells, type ICellMetadata } from '../checks/cell-metadata';
import type { IJarPlaces } from '../jars/context';
import type { Policy } from '../policy/policy';

/** All that is known of a notebook and its cluster without fetching anything. */
export interface INotebookInput extends IJarPlaces {
  readonly notebook: INotebookText;
  readonly reading: INotebookReading;
  readonly cellMetadata: ICellMetadata;
  readonly policy: Policy;
  /** Whether the cluster has no repositories but `repositories`. */
  readonly repositoriesKnown: boolean;
  readonly roots: readonly IRoot[];
  /** What the kernel has told of its session. The command has no kernel. */
  readonly live: SessionFacts;
}

/** One configuration cell to check. Each can start a session, so each is checked alone. */
export interface ICellInput extends INotebookInput {
  readonly spec: ISpec;
  /** What the dialect found in the cell's text. */
  readonly ofText: readonly IFinding[];
  /** Absent for the cell that takes effect. */
  readonly other?: IOtherCell;
}

export function cellInput(
  input: INotebookInput,
  other?: IOtherCell
): ICellInput {
  const { reading, cellMetadata } = input;
  return {
    ...input,
    other,
    spec: (other ?? reading).spec,
    ofText: reading.findings.filter(({ cell }) => cell === other?.index),
    cellMetadata: other ? forOtherCells(cellMetadata) : cellMetadata
  };
}
