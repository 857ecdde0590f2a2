import type { ISharedCell } from '@jupyter/ydoc';

/** A run of characters, by the author, first number and count that Yjs gives them. */
export type Run = readonly [client: number, clock: number, length: number];

interface IItem {
  readonly id: { readonly client: number; readonly clock: number };
  readonly length: number;
  readonly deleted: boolean;
  readonly right: IItem | null;
}

/** The part of a cell's `Y.Text` that the shared models' types leave out. */
interface IText {
  readonly _item: IItem;
  readonly _start: IItem | null;
}

function textOf(cell: ISharedCell): IText {
  return (cell as unknown as { ysource: IText }).ysource;
}

/** The same on every page. A cell's `id` is not unique: moving a cell copies it. */
export function cellKeyOf(cell: ISharedCell): string {
  const { client, clock } = textOf(cell)._item.id;
  return `${client}:${clock}`;
}

/** The ids of a cell's characters. A character that is typed again gets a new id. */
export function characterRunsOf(cell: ISharedCell): Run[] {
  const runs: Run[] = [];
  for (let item = textOf(cell)._start; item; item = item.right) {
    if (!item.deleted) {
      runs.push([item.id.client, item.id.clock, item.length]);
    }
  }
  return runs;
}

export function charactersOf(runs: readonly Run[]): Set<string> {
  return new Set(
    runs.flatMap(([client, clock, length]) =>
      Array.from({ length }, (_, offset) => `${client}:${clock + offset}`)
    )
  );
}

/** An FNV-1a hash, to compare texts without sharing them. */
export function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return `${text.length}:${hash >>> 0}`;
}
