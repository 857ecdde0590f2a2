import type { ILimits } from '../../model/limits';
import { dialectOf } from '../dialects';
import type { CellChange, INotebookText } from './notebook';
import { scanNotebook } from './scan';

/** The language of a notebook's Spark cells. */
export type SparkLanguage = 'python' | 'scala' | 'r';

const SESSION_LANGUAGE =
  /^[ \t]*%spark[ \t]+add\b.*?[ \t](?:-l|--language)[ \t=]+(\w+)/m;

/** In plain IPython it is the language of `%spark add`, else the kernel's. */
export function sparkLanguageOf(notebook: INotebookText): SparkLanguage {
  if (dialectOf(notebook)?.prerequisite) {
    const added = notebook.cells
      .map(({ source }) => SESSION_LANGUAGE.exec(source)?.[1]?.toLowerCase())
      .findLast(Boolean);
    return added === 'scala' || added === 'r' ? added : 'python';
  }
  const module = notebook.kernelCommand?.find(word =>
    word.includes('sparkmagic.kernels.')
  );
  const name = module?.split('.').at(-1) ?? notebook.kernel ?? 'python';
  if (/py/i.test(name)) {
    return 'python';
  }
  if (/sparkr/i.test(name)) {
    return 'r';
  }
  return /spark|scala/i.test(name) ? 'scala' : 'python';
}

/**
 * A new cell that runs `code` in Spark. It goes below the `active` cell, but
 * never above the configuration, where Run All would start Spark too early.
 */
export function placeCode(
  notebook: INotebookText,
  code: string,
  active: number,
  limits: ILimits
): Extract<CellChange, { type: 'insert' }> {
  const { dialect, effective, starters } = scanNotebook(notebook, limits);
  // Plain IPython has no session until `%spark add`, and runs bare code locally.
  const isPlain = dialect.prerequisite !== undefined;
  const ready = isPlain ? starters.at(-1) : undefined;
  return {
    type: 'insert',
    index: Math.max(active, effective?.index ?? -1, ready ?? -1) + 1,
    cellType: 'code',
    source: isPlain && !code.startsWith('%') ? `%%spark\n${code}` : code
  };
}
