import { followCopies, type IStackItem, type IUndoManager } from './yjs';

type Direction = 'undo' | 'redo';

/** A step that has a place in JupyterLab's undo stacks, but carries itself out. */
export abstract class Entry implements IStackItem {
  readonly insertions = { clients: new Map() };
  readonly deletions = { clients: new Map() };
  readonly meta = new Map();

  /** False where it no longer applies, and is to be passed over. */
  abstract undo(): boolean;
  abstract redo(): boolean;
}

/**
 * The undo and redo stacks of a cell or a notebook, taught to hold our entries
 * among Yjs's own. Every key, menu item and command ends in these two methods.
 */
export class UndoStacks {
  /** `around` runs each undo and redo, and is kept from the first call. */
  static of(manager: IUndoManager, around: Around): UndoStacks {
    const stacks = this._all.get(manager) ?? new UndoStacks(manager, around);
    this._all.set(manager, stacks);
    return stacks;
  }

  private constructor(
    private readonly _manager: IUndoManager,
    around: Around
  ) {
    this._native = {
      undo: _manager.undo.bind(_manager),
      redo: _manager.redo.bind(_manager)
    };
    _manager.undo = () => around(() => this._take('undo'));
    _manager.redo = () => around(() => this._take('redo'));
  }

  holds(entry: Entry): boolean {
    return this._manager.undoStack.includes(entry);
  }

  /** As any new edit does, it ends what could be redone. */
  add(entry: Entry): void {
    this._manager.clear(false, true);
    this.put(entry, 'undo');
  }

  /** Puts an entry on top of one stack, and takes it off the other. */
  put(entry: Entry, direction: Direction): void {
    this._remove(entry);
    this._stack(direction).push(entry);
    // Yjs joins edits that are close in time, unless it is told not to.
    this._manager.stopCapturing();
  }

  /** Undoes all that came after an entry. Gives the function that redoes it. */
  undoBackTo(entry: Entry): () => void {
    let count = 0;
    while (this.holds(entry) && this._take('undo', entry)) {
      count++;
    }
    return () => {
      while (count-- > 0) {
        this._manager.redo();
      }
    };
  }

  /** Takes the first item from the top that changes something. */
  private _take(direction: Direction, floor?: Entry): IStackItem | null {
    const stack = this._stack(direction);
    for (let top = stack.at(-1); top && top !== floor; top = stack.at(-1)) {
      if (
        top instanceof Entry
          ? top[direction]()
          : this._takeNative(direction, top)
      ) {
        return top;
      }
      this._remove(top);
    }
    return null;
  }

  private _takeNative(direction: Direction, top: IStackItem): boolean {
    const stack = this._stack(direction);
    // Where the item changes nothing, Yjs would go on, and pass over our entries.
    const hidden = stack.splice(0, stack.length - 1);
    try {
      followCopies(this._manager, top);
      return Boolean(this._native[direction]());
    } finally {
      stack.unshift(...hidden);
    }
  }

  private _remove(entry: IStackItem): void {
    for (const stack of [this._stack('undo'), this._stack('redo')]) {
      if (stack.includes(entry)) {
        stack.splice(stack.indexOf(entry), 1);
      }
    }
  }

  private _stack(direction: Direction): IStackItem[] {
    return this._manager[`${direction}Stack`];
  }

  private static readonly _all = new WeakMap<IUndoManager, UndoStacks>();
  private readonly _native: Pick<IUndoManager, Direction>;
}

export type Around = <T>(action: () => T) => T;
