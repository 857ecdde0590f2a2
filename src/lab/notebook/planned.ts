import type { IPlannedAddition } from '../../core/analysis';
import type { SparkNotebook } from '../spark-notebook';

/** Makes a planned addition as one undo step, and remembers its settings as ours. */
export function addPlanned(
  notebook: SparkNotebook,
  { edits }: IPlannedAddition
): void {
  if (edits.length > 0) {
    notebook.editing.fix({ type: 'edit', edits, purpose: 'add-settings' });
  }
}
