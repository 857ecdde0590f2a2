import type { ISharedCell, ISharedNotebook } from '@jupyter/ydoc';
import { updateSource } from './source';
import { Entry, type UndoStacks } from './undo-stacks';
import {
  followCopies,
  isPartOf,
  transactApart,
  type IUndoManager
} from './yjs';

/** What a step needs of the history that it belongs to. */
export interface IStepContext {
  readonly notebook: ISharedNotebook;
  stacksOf(model: ISharedCell | ISharedNotebook): UndoStacks;
  /** Runs an action that may bring deleted cells back. */
  around<T>(action: () => T): T;
}

/** What a step did to one cell. */
interface ITrace {
  readonly id: string;
  /** A move copies the cell, which leaves the cell's own history behind. */
  readonly type: 'edited' | 'inserted' | 'deleted' | 'moved';
  readonly before: string | null;
  readonly after: string | null;
  /** A cell that comes back after a deletion is a new object. */
  cell: ISharedCell;
}

/**
 * One of our edits. JupyterLab keeps a history for each cell's text, and one for
 * the list of cells. A step stands in each that it touched, and any of them
 * takes back all of it.
 */
export class UndoStep extends Entry {
  constructor(
    private readonly _context: IStepContext,
    edit: () => void
  ) {
    super();
    const { notebook } = _context;
    const before = sourcesOf(notebook.cells);
    this._manager = transactApart(notebook, edit);
    this._traces = tracesBetween(before, sourcesOf(notebook.cells));
    this._stacks().forEach(stacks => stacks.add(this));
  }

  get isUndone(): boolean {
    return this._isUndone;
  }

  /** Whether its cells still are as it left them. */
  get isIntact(): boolean {
    return this._traces.every(({ cell, after }) => this._read(cell) === after);
  }

  undo(): boolean {
    const lasting = this._traces.filter(
      ({ type }) => type === 'edited' || type === 'moved'
    );
    if (this.isUndone || lasting.some(({ cell }) => !this._has(cell))) {
      return false;
    }
    // Later edits are undone first, or fragments of them would remain.
    const ofNotebook = this._context.stacksOf(this._context.notebook);
    const redoLater = this._stacks()
      .filter(stacks => stacks !== ofNotebook)
      .map(stacks => stacks.undoBackTo(this));
    const ours = lasting.filter(trace => !this._hasForeignEdit(trace));
    const sources = new Map(ours.map(trace => [trace, trace.cell.getSource()]));

    const kept = this._inUse();
    this._manager.deleteFilter = item => !kept.some(c => isPartOf(item, c));
    this._travel('undo', new Map(ours.map(trace => [trace, trace.before])));
    this._undone = { sources, left: this._oldCells(), redoLater };
    this._stacks().forEach(stacks => stacks.put(this, 'redo'));
    return true;
  }

  redo(): boolean {
    const undone = this._undone;
    if (!this.isUndone || undone?.left !== this._oldCells()) {
      return false;
    }
    this._travel('redo', undone.sources);
    this._stacks().forEach(stacks => stacks.put(this, 'undo'));
    undone.redoLater.forEach(redo => redo());
    return true;
  }

  /** Tracks a restored cell in place of the deleted cell with the same id. */
  adopt(cell: ISharedCell): ITrace | undefined {
    const trace = this._traces.find(
      trace => trace.id === cell.id && !this._has(trace.cell)
    );
    if (trace) {
      trace.cell = cell;
    }
    return trace;
  }

  /**
   * Yjs gives back the very characters, which earlier steps refer to. The text
   * is also set, for a cell that has lost the history of what was typed since.
   */
  private _travel(
    direction: 'undo' | 'redo',
    sources: ReadonlyMap<ITrace, string | null>
  ): void {
    this._isUndone = direction === 'undo';
    this._manager[`${direction}Stack`].forEach(item =>
      followCopies(this._manager, item)
    );
    this._context.around(() => this._manager[direction]());
    this._context.notebook.transact(() => {
      for (const [{ cell }, source] of sources) {
        if (source !== null && this._has(cell)) {
          updateSource(cell, source);
        }
      }
    }, false);
  }

  /** Whether a change remains that is in no history here: a collaborator's. */
  private _hasForeignEdit({ cell, after }: ITrace): boolean {
    return (
      this._context.stacksOf(cell).holds(this) && cell.getSource() !== after
    );
  }

  /** The cells for comments and code that it made, and the user has typed in. */
  private _inUse(): ISharedCell[] {
    return this._traces
      .filter(({ type }) => type === 'inserted' && this._traces.length > 1)
      .filter(({ cell, after }) => (this._read(cell) ?? after) !== after)
      .map(({ cell }) => cell);
  }

  private _stacks(): UndoStacks[] {
    const edited = this._traces.filter(({ type }) => type === 'edited');
    const models = [
      ...edited.map(({ cell }) => cell),
      ...(edited.length < this._traces.length ? [this._context.notebook] : [])
    ];
    return [...new Set(models.map(model => this._context.stacksOf(model)))];
  }

  /** The text that the cells from before the step have now. */
  private _oldCells(): string {
    const old = this._traces.filter(({ type }) => type !== 'inserted');
    return JSON.stringify(old.map(({ cell }) => this._read(cell)));
  }

  private _read(cell: ISharedCell): string | null {
    return this._has(cell) ? cell.getSource() : null;
  }

  private _has(cell: ISharedCell): boolean {
    return this._context.notebook.cells.includes(cell);
  }

  private readonly _manager: IUndoManager;
  private readonly _traces: readonly ITrace[];
  private _isUndone = false;
  /** What a redo needs to know of the last undo. */
  private _undone: {
    readonly sources: ReadonlyMap<ITrace, string>;
    readonly left: string;
    readonly redoLater: readonly (() => void)[];
  } | null = null;
}

type Sources = ReadonlyMap<ISharedCell, { id: string; source: string }>;

/** A deleted cell can't be read, not even its id. */
function sourcesOf(cells: readonly ISharedCell[]): Sources {
  return new Map(
    cells.map(cell => [cell, { id: cell.id, source: cell.getSource() }])
  );
}

function tracesBetween(old: Sources, fresh: Sources): ITrace[] {
  const gone = new Map([...old].filter(([cell]) => !fresh.has(cell)));
  const traces: ITrace[] = [];
  for (const [cell, { id, source: after }] of fresh) {
    const stayed = old.get(cell);
    const moved = stayed ? null : [...gone].find(([, was]) => was.id === id);
    if (moved) {
      gone.delete(moved[0]);
      traces.push({ type: 'moved', id, cell, before: moved[1].source, after });
    } else if (!stayed) {
      traces.push({ type: 'inserted', id, cell, before: null, after });
    } else if (stayed.source !== after) {
      traces.push({ type: 'edited', id, cell, before: stayed.source, after });
    }
  }
  for (const [cell, { id, source: before }] of gone) {
    traces.push({ type: 'deleted', id, cell, before, after: null });
  }
  return traces;
}
