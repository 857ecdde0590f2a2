import type { INotebookText } from '../document/notebook';
import type { IDialect } from './dialect';
import { glue } from './glue';
import { ipython } from './ipython';
import { sparkmagic } from './sparkmagic';
import { synapse } from './synapse';

/** The first that recognises a notebook reads it. */
export const DIALECTS: readonly IDialect[] = [
  synapse,
  glue,
  sparkmagic,
  ipython
];

/** For a notebook that names no kernel. */
export const DEFAULT_DIALECT = sparkmagic;

/** The notebook's dialect, or null on a kernel that is not supported. */
export function dialectOf(notebook: INotebookText): IDialect | null {
  return (
    DIALECTS.find(dialect => dialect.recognises(notebook)) ??
    (notebook.kernel ? null : DEFAULT_DIALECT)
  );
}
