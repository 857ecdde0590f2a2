import {
  placeCode,
  sparkLanguageOf,
  type SparkLanguage
} from '../../core/notebook';
import type { SparkNotebook } from '../spark-notebook';
import { insertCell } from './shared-model';

export function languageOf(notebook: SparkNotebook): SparkLanguage {
  return sparkLanguageOf(notebook.document.textAsRead);
}

/**
 * Inserts a cell of Spark code as one undo step, and shows it. It is not run.
 * A cell that already holds just that code is shown instead.
 */
export function insertCode(notebook: SparkNotebook, code: string): void {
  const { panel, document, services } = notebook;
  const text = document.text();
  const change = placeCode(
    text,
    code,
    panel.content.activeCellIndex,
    services.config.get().limits
  );
  const existing = text.cells.findIndex(
    ({ type, source }) => type === 'code' && source === change.source
  );
  if (existing === -1) {
    insertCell(panel.context.model.sharedModel, change);
  }
  notebook.reveal(existing === -1 ? change.index : existing);
}
