import {
  DEFAULT_LIMITS,
  EMPTY_SPEC,
  isMasked,
  type ILimits,
  type ISpec,
  type Refusal,
  type SpecEdit
} from '../../model';
import { stateOf, type ICellReading } from '../dialects/dialect';
import { editsBetween } from '../edits/difference';
import { applyEdits } from '../edits/edits';
import { writeRefusal } from './confirming';
import type { CellChange, INotebookText } from './notebook';
import { findRoom, setAside } from './placing';
import { kernelRefusal, readNotebook } from './reading';
import {
  readCell,
  scanNotebook,
  type IConfiguration,
  type INotebookScan
} from './scan';

/** `repaired` says that the cell failed as typed, and the edit also repaired it. */
export type EditResult =
  | { ok: true; changes: CellChange[]; repaired: boolean }
  | { ok: false; refusal: Refusal };

/**
 * The changes that make a notebook ask for the edits, as one undo step. An
 * unclear cell takes only edits that settle something that is unclear in it.
 */
export function editNotebook(
  notebook: INotebookText,
  edits: readonly SpecEdit[],
  limits: ILimits = DEFAULT_LIMITS
): EditResult {
  const scan = scanNotebook(notebook, limits);
  const refusal =
    kernelRefusal(scan) ?? (edits.some(writesMask) ? 'masked-value' : null);
  if (refusal) {
    return { ok: false, refusal };
  }
  return scan.effective
    ? editCell(scan, scan.effective, edits, limits)
    : addCell(notebook, scan, applyEdits(EMPTY_SPEC, edits), limits);
}

/** A masked item may be taken out, but none is ever written. */
function writesMask(edit: SpecEdit): boolean {
  return (
    !edit.type.startsWith('remove') && isMasked('by' in edit ? edit.by : edit)
  );
}

/** The cell to paste where we don't write, in the notebook's own dialect. */
export function textToCopy(
  notebook: INotebookText,
  edits: readonly SpecEdit[]
): string {
  const { dialect, effective } = scanNotebook(notebook, DEFAULT_LIMITS);
  const spec = applyEdits(readNotebook(notebook).spec, edits);
  return effective?.reading.draft?.rewrite(spec) ?? dialect.create(spec);
}

export function editCell(
  { dialect }: INotebookScan,
  { index, cell, reading }: IConfiguration,
  edits: readonly SpecEdit[],
  limits: ILimits
): EditResult {
  const { draft, notes, spec } = reading;
  if (!cell.editable) {
    return { ok: false, refusal: 'read-only-cell' };
  }
  if (!draft) {
    return { ok: false, refusal: 'unclear' };
  }
  const intended = applyEdits(spec, edits);
  const source = draft.rewrite(intended);
  const staysUnclear =
    stateOf(notes) === 'unclear' &&
    !settles(reading, readCell(dialect, source, limits), edits);
  const refusal = staysUnclear
    ? 'unclear'
    : writeRefusal(dialect, source, intended, limits);
  if (refusal) {
    return { ok: false, refusal };
  }
  const changes: CellChange[] =
    source === cell.source ? [] : [{ type: 'set-source', index, source }];
  return {
    ok: true,
    changes: [...changes, ...setAside([draft.leftovers ?? {}], index, dialect)],
    repaired: notes.some(note => note.state === 'repairable')
  };
}

/** Whether the edits removed something unclear, and guessed at nothing. */
function settles(
  before: ICellReading,
  after: ICellReading,
  edits: readonly SpecEdit[]
): boolean {
  const countUnclear = ({ notes }: ICellReading): number =>
    notes.filter(note => note.state === 'unclear').length;
  // Rewriting these would choose between two things that the author wrote.
  const needsGuess = before.notes.some(
    ({ state, problem }) =>
      state === 'unclear' &&
      ['repeated-key', 'unknown-option', 'wrong-type'].includes(problem.type)
  );
  return (
    !needsGuess &&
    edits.length > 0 &&
    countUnclear(after) < countUnclear(before)
  );
}

function addCell(
  { cells }: INotebookText,
  { dialect }: INotebookScan,
  spec: ISpec,
  limits: ILimits
): EditResult {
  if (editsBetween(EMPTY_SPEC, spec).length === 0) {
    return { ok: true, changes: [], repaired: false };
  }
  const source = dialect.create(spec);
  const refusal = writeRefusal(dialect, source, spec, limits);
  if (refusal) {
    return { ok: false, refusal };
  }
  const room = findRoom(cells, dialect);
  if (!room) {
    return { ok: false, refusal: 'read-only-cell' };
  }
  const { index } = room;
  const occupant = room.changes.length === 0 ? cells[index] : undefined;
  const isEmpty =
    occupant?.type === 'code' && occupant.editable && !occupant.source.trim();
  const change: CellChange = isEmpty
    ? { type: 'set-source', index, source }
    : { type: 'insert', index, cellType: 'code', source };
  return { ok: true, changes: [...room.changes, change], repaired: false };
}
