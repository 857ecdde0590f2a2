import type { Refusal } from '../../model/findings/cell';
import { DEFAULT_LIMITS, type ILimits } from '../../model/limits';
import { isMasked } from '../../model/spec/secrets';
import { EMPTY_SPEC, type ISpec, type SpecEdit } from '../../model/spec/spec';
import { stateOf, type ICellReading, type IDraft } from '../dialects/dialect';
import { rewriteJson } from '../dialects/json/rewrite';
import { updateRequest } from '../dialects/livy/write';
import { exceedsBytes } from '../dialects/text';
import { applyEdits } from '../edits/edits';
import type { CellChange, INotebookText } from './notebook';
import { findRoom, setAside } from './placing';
import { kernelRefusal, readNotebook } from './reading';
import {
  readCell,
  scanNotebook,
  type IConfiguration,
  type INotebookScan
} from './scan';

/** `repaired` says that the cell failed as typed, and was mended on the way. */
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
  return dialect.format(spec, effective?.reading);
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
  const source = redraft(draft, spec, applyEdits(spec, edits));
  if (exceedsBytes(source, limits.cellBytes)) {
    return { ok: false, refusal: 'too-large' };
  }
  if (
    stateOf(notes) === 'unclear' &&
    !settles(reading, readCell(dialect, source, limits), edits)
  ) {
    return { ok: false, refusal: 'unclear' };
  }
  const changes: CellChange[] =
    source === cell.source ? [] : [{ type: 'set-source', index, source }];
  return {
    ok: true,
    changes: [...changes, ...setAside(draft, index, dialect)],
    repaired: notes.some(note => note.state === 'repairable')
  };
}

/** The text of a cell that works, and asks for `after` in place of `before`. */
export function redraft(draft: IDraft, before: ISpec, after: ISpec): string {
  const request = updateRequest(draft.request, before, after);
  return draft.head + rewriteJson(draft.json, request);
}

function settles(
  before: ICellReading,
  after: ICellReading,
  edits: readonly SpecEdit[]
): boolean {
  const doubts = ({ notes }: ICellReading): number =>
    notes.filter(note => note.state === 'unclear').length;
  // Rewriting these would choose between two things that the author wrote.
  const needsGuess = before.notes.some(
    ({ state, problem }) =>
      state === 'unclear' &&
      ['repeated-key', 'unknown-option', 'wrong-type'].includes(problem.type)
  );
  return !needsGuess && edits.length > 0 && doubts(after) < doubts(before);
}

function addCell(
  { cells }: INotebookText,
  { dialect }: INotebookScan,
  spec: ISpec,
  limits: ILimits
): EditResult {
  const source = dialect.format(spec);
  if (source === dialect.format(EMPTY_SPEC)) {
    return { ok: true, changes: [], repaired: false };
  }
  if (exceedsBytes(source, limits.cellBytes)) {
    return { ok: false, refusal: 'too-large' };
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
