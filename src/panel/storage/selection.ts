import type { IEntry } from '../../core/platform';

/** The cursor in a list, and the entries that are ticked. */
export interface ISelection {
  readonly cursor: number;
  /** Where a range starts. */
  readonly anchor: number;
  readonly entries: ReadonlySet<IEntry>;
}

export const NO_SELECTION: ISelection = {
  cursor: 0,
  anchor: 0,
  entries: new Set()
};

export type SelectionChange =
  | { type: 'move' | 'toggle' | 'extend'; index: number }
  | { type: 'all' | 'none' };

export function changeSelection(
  selection: ISelection,
  change: SelectionChange,
  list: readonly IEntry[],
  isSelectable: (entry: IEntry) => boolean
): ISelection {
  const ticked = new Set(selection.entries);
  const tick = (entries: readonly IEntry[]): Set<IEntry> => {
    entries.filter(isSelectable).forEach(entry => ticked.add(entry));
    return ticked;
  };
  switch (change.type) {
    case 'all':
      return { ...selection, entries: tick(list) };
    case 'none':
      return { ...selection, entries: NO_SELECTION.entries };
    case 'move':
      return { ...selection, cursor: change.index, anchor: change.index };
    case 'toggle': {
      const { index } = change;
      const entry = list[index];
      if (entry && !ticked.delete(entry)) {
        tick([entry]);
      }
      return { cursor: index, anchor: index, entries: ticked };
    }
    case 'extend': {
      const { anchor, cursor } = selection;
      const rangeTo = (end: number): IEntry[] =>
        list.slice(Math.min(anchor, end), Math.max(anchor, end) + 1);
      // The new range replaces the last one, so that it can shrink.
      rangeTo(cursor).forEach(entry => ticked.delete(entry));
      const entries = tick(rangeTo(change.index));
      return { anchor, cursor: change.index, entries };
    }
  }
}
