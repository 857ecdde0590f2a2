import type { ISharedCell } from '@jupyter/ydoc';

/** Touches only what differs, so that cursors and collaborators' edits survive. */
export function updateSource(cell: ISharedCell, source: string): void {
  if (cell.getSource() === source) {
    return;
  }
  // By code point, since Yjs damages a surrogate pair that is split.
  const [before, after] = [[...cell.getSource()], [...source]];
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) {
    head++;
  }
  let tail = 0;
  while (
    tail < shorter - head &&
    before.at(-1 - tail) === after.at(-1 - tail)
  ) {
    tail++;
  }
  const start = before.slice(0, head).join('').length;
  const removed = before.slice(head, before.length - tail).join('');
  cell.updateSource(
    start,
    start + removed.length,
    after.slice(head, after.length - tail).join('')
  );
}
