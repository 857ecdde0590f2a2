import type { DependencyList } from './spec';

type FileList = Exclude<DependencyList, 'packages'>;

const JAR = /\.jar(?:[?#&]|$)/i;
const PYTHON = /\.(?:py|zip|egg|whl)(?:[?#&]|$)/i;
/** Spark expands no glob here, and a jar may be served under any name. */
const TAKEN_AS_IS = /^(?:https?|ftp|local):/i;
const EXTENSION = /^[^?#]*\.[a-z][a-z\d]*(?:[?#]|$)/i;
/** The end of a folder, or of a glob that matches every type of file. */
const OPEN_END = /[/*]$/;

/** The list that loads a file of this name, or null where none does. */
export function listForName(name: string): FileList | null {
  if (PYTHON.test(name)) {
    return 'pyFiles';
  }
  return JAR.test(name) ? 'jars' : null;
}

/** The same for a URI, which may also be a glob, a folder or a download link. */
export function listForUri(uri: string): FileList | null {
  const mayHoldJars = TAKEN_AS_IS.test(uri)
    ? !EXTENSION.test(uri)
    : OPEN_END.test(uri);
  return listForName(uri) ?? (mayHoldJars ? 'jars' : null);
}

/**
 * Narrows a folder, or a glob that ends in `*`, to one type of file. As it is,
 * Spark would skip the folder, and take all that the glob matches for jars.
 */
export function narrowGlob(uri: string, extension = '.jar'): string {
  if (TAKEN_AS_IS.test(uri) || !OPEN_END.test(uri) || listForName(uri)) {
    return uri;
  }
  const stem = uri.replace(/\/$/, '/*').replace(/\.(?:jar)?\*$/i, '');
  return stem + extension;
}
