import type { INotebookText } from '../document/notebook';

const IMPORT = /^[ \t]*(?:from[ \t]+([\w.]+)[ \t]+import\b|import[ \t]+(.+))/gm;

/** The top-level names that a notebook's cells import. */
export function importedNames({ cells }: INotebookText): Set<string> {
  return new Set(
    cells
      .filter(
        ({ type, source }) => type === 'code' && source.includes('import')
      )
      .flatMap(({ source }) => [...source.matchAll(IMPORT)])
      .flatMap(([, from, list = '']) => from ?? list.split(','))
      .flatMap(name => /\w+/.exec(name) ?? [])
  );
}
