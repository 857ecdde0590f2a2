import { PathExt } from '@jupyterlab/coreutils';
import type { Contents } from '@jupyterlab/services';
import * as z from 'zod/mini';

const notebookSchema = z.object({
  cells: z.array(
    z.object({
      cell_type: z.string(),
      source: z.union([z.string(), z.array(z.string())])
    })
  )
});

/** The code that `%run` would run, in a kernel that started beside `from`. Rejects where it can't be read. */
export async function cellsRunBy(
  contents: Contents.IManager,
  from: string,
  path: string
): Promise<string[]> {
  if (path.startsWith('/')) {
    throw new Error('The path is on the kernel’s machine.');
  }
  const file = await contents.get(
    contents.resolvePath(PathExt.dirname(from), path),
    { type: 'file', format: 'text', content: true }
  );
  const text = z.string().parse(file.content);
  return path.endsWith('.ipy')
    ? [text]
    : notebookSchema
        .parse(JSON.parse(text))
        .cells.filter(cell => cell.cell_type === 'code')
        .map(({ source }) => [source].flat().join(''));
}
