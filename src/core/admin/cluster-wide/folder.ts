import type { IResolvedFiles } from '../../analysis';
import { EMPTY_SPEC } from '../../model';
import type { Descriptions } from '../../platform';

/** What may follow a folder's URI, and names the same folder. */
export const FOLDER_END = /\/(\*(\.jar)?)?$/;

const PYTHON_FILES = ['py', 'zip', 'egg'];

/**
 * A storage folder's jars and Python files, as if a notebook listed them. Of a
 * folder that can't be listed from here, the nodes copy the jars.
 */
export async function describeFolder(
  folder: string,
  describe: (uris: readonly string[]) => Promise<Descriptions>
): Promise<IResolvedFiles> {
  const glob = (extension: string): string =>
    `${folder.replace(FOLDER_END, '')}/*.${extension}`;
  const files = await describe(['jar', ...PYTHON_FILES].map(glob));
  const status = (uri: string) => files.get(uri)?.status;
  const jars = [glob('jar')].filter(uri => status(uri) !== 'missing');
  const pyFiles = PYTHON_FILES.map(glob).filter(uri => status(uri) === 'found');
  return { spec: { ...EMPTY_SPEC, jars, pyFiles }, resolution: null, files };
}
