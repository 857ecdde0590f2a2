import {
  expandBraces,
  expandsGlobs,
  formatLocation,
  hasCharacterWildcard,
  serviceOf
} from '../../../platform';
import {
  finding,
  replaceWith,
  type IListed,
  type LocationFinding
} from './listed';

/** A fix lists at most this many files in place of a glob. */
const MAX_LISTED_FILES = 20;

/** Globs that Hadoop would understand, but that don't reach it through Spark. */
export function checkGlob(listed: IListed): LocationFinding | null {
  const { uri, location, description } = listed;
  const { scheme, path, alias } = location;
  if (!expandsGlobs(location)) {
    // On YARN a local: entry goes to the class path, where Java expands `dir/*`.
    const severity = serviceOf(location) === 'web' ? 'error' : 'warning';
    return path.includes('*')
      ? finding(listed, severity, { type: 'glob-not-expanded', scheme })
      : null;
  }
  if (uri.includes('{')) {
    const uris = expandBraces(path)?.map(path =>
      formatLocation({ ...location, path })
    );
    const fixes = uris ? [replaceWith(listed, uris)] : [];
    return finding(listed, 'error', { type: 'glob-braces' }, ...fixes);
  }
  const files = description?.status === 'found' ? description.files : [];
  if (hasCharacterWildcard(path)) {
    const uris = files.map(file => file.uri);
    const canList =
      uris.length > 0 &&
      uris.length <= MAX_LISTED_FILES &&
      !uris.some(uri => hasCharacterWildcard(decodeURIComponent(uri)));
    const fixes = canList ? [replaceWith(listed, uris)] : [];
    return finding(listed, 'error', { type: 'glob-wildcard' }, ...fixes);
  }
  if (alias && files.length > 1) {
    return finding(
      listed,
      'error',
      { type: 'alias-ambiguous', count: files.length },
      replaceWith(listed, [uri.slice(0, uri.indexOf('#'))])
    );
  }
  return null;
}
