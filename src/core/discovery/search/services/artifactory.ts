import type { ICoordinate } from '../../../model';
import {
  fields,
  hitsOf,
  isName,
  wordsToAsk,
  type ISearchService
} from './service';

/** Rows are files, and come in no order: a page must hold whole modules. */
const ROWS = 1_000;

/**
 * Artifactory's query language, AQL. `q` holds patterns that a jar's folder
 * must all match, and the cursor is an offset.
 */
export const artifactory: ISearchService = {
  parameters(query, start = '0') {
    let patterns: string[] = [];
    if (query.type === 'module') {
      patterns = [`${query.group.replaceAll('.', '/')}/${query.artifact}*`];
    } else if (query.type === 'keywords') {
      patterns = wordsToAsk(query.words).map(word => `*${word}*`);
    }
    return patterns.length > 0
      ? { q: patterns.join(' '), rows: `${ROWS}`, start }
      : null;
  },

  read(reply, query, start = '0') {
    const { results } = fields(reply);
    return Array.isArray(results)
      ? {
          hits: hitsOf(results.flatMap(toRelease), query),
          ...(results.length >= ROWS && {
            next: `${Number(start) + results.length}`
          })
        }
      : null;
  }
};

/** Only the main jar of a release in Maven's layout counts. */
function toRelease(file: unknown): ICoordinate[] {
  const { path, name } = fields(file);
  const [version, artifact, ...folders] = String(path).split('/').reverse();
  const group = folders.reverse().join('.');
  const listed = String(name).replace(/\d{8}\.\d{6}-\d+(?=\.jar$)/, 'SNAPSHOT');
  return isName(group) &&
    isName(artifact) &&
    isName(version) &&
    listed === `${artifact}-${version}.jar`
    ? [{ group, artifact, version }]
    : [];
}
