import type { IRoot } from '../roots';
import { StorageError, type IStorageSource } from '../source';

export const AZURE = 'wasbs://box@acct.blob.core.windows.net';

export function root(uri: string, more: Partial<IRoot> = {}): IRoot {
  return { uri, name: uri, owner: 'admin', ...more };
}

/** Files whose size is their path's length. Pages hold two, after an empty one. */
export function memorySource(files: string[]): IStorageSource {
  const entry = (path: string) => ({ path, size: path.length, modified: 1 });
  return {
    async list({ path, marker, recursive }) {
      const paths = files
        .filter(file => file.startsWith(path))
        .map(file => {
          const slash = file.indexOf('/', path.length);
          return recursive || slash < 0 ? file : file.slice(0, slash + 1);
        });
      if (paths.length === 0 && path.endsWith('/')) {
        throw new StorageError({ reason: 'not-found' });
      }
      if (!marker) {
        return { entries: [], marker: '0' };
      }
      const end = Number(marker) + 2;
      return {
        entries: [...new Set(paths.slice(end - 2, end))].map(entry),
        marker: end < paths.length ? String(end) : null
      };
    },
    async stat(paths) {
      return paths.map(({ path }) => {
        const folder = path.replace(/\/?$/, '/');
        if (files.some(file => file.startsWith(folder))) {
          return { entry: entry(folder) };
        }
        return files.includes(path)
          ? { entry: entry(path) }
          : { failure: { reason: 'not-found' } };
      });
    }
  };
}
