import type { ISharedCell, ISharedNotebook } from '@jupyter/ydoc';

// The parts of Yjs's undo machinery that the shared models' types leave out.

interface IId {
  readonly client: number;
  readonly clock: number;
}

interface IRange {
  readonly clock: number;
  readonly len: number;
}

/** The characters that one undo step inserted, or those that it deleted. */
interface IDeleteSet {
  readonly clients: Map<number, IRange[]>;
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
  readonly id: IId;
  readonly length: number;
  readonly parent: IType;
  /** Where its copy starts, once an undo has brought it back. */
  readonly redone?: IId | null;
}

interface IDoc {
  readonly store: { readonly clients: Map<number, readonly IItem[]> };
  transact(edit: () => void, origin: unknown): void;
}

export interface IUndoManager {
  readonly undoStack: IStackItem[];
  readonly redoStack: IStackItem[];
  readonly scope: readonly IType[];
  readonly doc: IDoc;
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

/**
 * Points a step at the copies that undoing has made of what it inserted. Yjs
 * finds only the first piece of a copy that was split, and leaves the rest.
 */
export function followCopies(
  { doc }: IUndoManager,
  { insertions: { clients } }: IStackItem
): void {
  function follow(client: number, { clock, len }: IRange): void {
    for (const { id, length, redone } of doc.store.clients.get(client) ?? []) {
      const start = Math.max(clock, id.clock);
      const overlap = Math.min(clock + len, id.clock + length) - start;
      if (overlap > 0 && redone) {
        const copy = redone.clock + start - id.clock;
        follow(redone.client, { clock: copy, len: overlap });
      } else if (overlap > 0) {
        const ranges = clients.get(client) ?? [];
        ranges.push({ clock: start, len: overlap });
        clients.set(client, ranges);
      }
    }
  }
  const inserted = [...clients];
  clients.clear();
  for (const [client, ranges] of inserted) {
    ranges.forEach(range => follow(client, range));
  }
  clients.forEach(ranges => ranges.sort((a, b) => a.clock - b.clock));
}
