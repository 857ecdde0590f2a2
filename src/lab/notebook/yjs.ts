import type { ISharedCell, ISharedNotebook } from '@jupyter/ydoc';

// The parts of Yjs's undo machinery that the shared models' types leave out.

/** The characters that one undo step inserted, or those that it deleted. */
interface IDeleteSet {
  readonly clients: Map<number, unknown>;
}

export interface IStackItem {
  readonly insertions: IDeleteSet;
  readonly deletions: IDeleteSet;
  readonly meta: Map<unknown, unknown>;
}

interface IType {
  readonly _item: IItem | null;
}

interface IItem {
  readonly parent: IType;
}

export interface IUndoManager {
  readonly undoStack: IStackItem[];
  readonly redoStack: IStackItem[];
  readonly scope: readonly IType[];
  readonly doc: { transact(edit: () => void, origin: unknown): void };
  /** Undoing deletes only the items that pass. */
  deleteFilter: (item: IItem) => boolean;
  undo: () => IStackItem | null;
  redo: () => IStackItem | null;
  stopCapturing(): void;
  clear(undoStack: boolean, redoStack: boolean): void;
}

/** With the setting "document-wide undo", a cell's is the notebook's. */
export function undoManagerOf(
  model: ISharedCell | ISharedNotebook
): IUndoManager {
  return (model as unknown as { undoManager: IUndoManager }).undoManager;
}

/** Makes an edit that no history sees, except that of the manager returned. */
export function transactApart(
  notebook: ISharedNotebook,
  edit: () => void
): IUndoManager {
  const { constructor, scope, doc } = undoManagerOf(notebook);
  // The page's own copy of Yjs: a second one would not work on its documents.
  const UndoManager = constructor as new (
    scope: readonly IType[],
    options: { trackedOrigins: Set<unknown> }
  ) => IUndoManager;
  const origin = {};
  const manager = new UndoManager(scope, { trackedOrigins: new Set([origin]) });
  doc.transact(edit, origin);
  return manager;
}

export function isPartOf(item: IItem | null, cell: ISharedCell): boolean {
  const { ymodel } = cell as unknown as { ymodel: IType };
  return (
    item !== null &&
    (item === ymodel._item || isPartOf(item.parent._item, cell))
  );
}
