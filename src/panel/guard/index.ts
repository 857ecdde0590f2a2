import { completeCells } from '../../lab/editor/completer';
import { markCells } from '../../lab/editor/marks';
import { guardSessions } from '../../lab/guard';
import type { Notebooks } from '../../lab/notebooks';
import type { CellHooks } from '../../lab/startup/hooks';
import { forEachNotebook } from '../../lab/notebook/each';
import { askBeforeRun } from './RunDialog';

/** Starts all that happens in cells: marks, completion and the session's guard. */
export function attendCells(notebooks: Notebooks, hooks: CellHooks): void {
  const { services } = notebooks;
  forEachNotebook(notebooks, markCells);
  hooks.handlers = {
    handleRun: guardSessions(notebooks, services, (question, signal) =>
      askBeforeRun(services, question, signal)
    ),
    complete: completeCells(notebooks, hooks.completer)
  };
}
