import { listForName, listForUri, narrowGlob } from '../../model';
import type { Description, Descriptions, IStoredFile } from './description';
import { hasCharacterWildcard } from './glob';
import { parseLocation } from './location';

/** What is added for some pasted URIs. */
export interface ILoadable {
  /** URIs and globs, each of which stands for jars only or for Python only. */
  readonly items: string[];
  /** The files that those are known to stand for. */
  readonly files: IStoredFile[];
  /** The URIs that stand for nothing that Spark loads. */
  readonly unloadable: string[];
  /** Whether a glob that Spark can't expand gave way to its files. */
  readonly isListedOut: boolean;
}

/** Leaves out all but jars and Python files. URIs need not be looked up yet. */
export function loadableOf(
  uris: readonly string[],
  descriptions: Descriptions | undefined
): ILoadable {
  const parts = uris.map(uri => loadableOfOne(uri, descriptions?.get(uri)));
  return {
    items: [...new Set(parts.flatMap(({ items }) => items))],
    files: parts.flatMap(({ files }) => files),
    unloadable: uris.filter((_, index) => parts[index]?.items.length === 0),
    isListedOut: parts.some(({ isListedOut }) => isListedOut)
  };
}

function loadableOfOne(
  uri: string,
  description: Description | undefined
): Omit<ILoadable, 'unloadable'> {
  const found = description?.status === 'found' ? description.files : [];
  const files = found.filter(file => listForName(file.uri));
  const isListedOut =
    files.length > 0 && hasCharacterWildcard(parseLocation(uri)?.path ?? '');
  const loadable = (...items: string[]) => ({ items, files, isListedOut });
  if (isListedOut) {
    return loadable(...files.map(file => file.uri));
  }
  if (files.length > 0 && listForUri(uri)) {
    return loadable(
      ...files.map(file => narrowGlob(uri, /\.\w+$/.exec(file.uri)?.[0]))
    );
  }
  const isFolder = description?.status === 'missing' && description.isFolder;
  const item = narrowGlob(isFolder ? uri.replace(/\/?$/, '/') : uri);
  return listForUri(item) ? loadable(item) : { ...loadable(), files: [] };
}
