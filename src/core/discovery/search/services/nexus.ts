import type { ICoordinate } from '../../../model';
import {
  fields,
  hitsOf,
  isName,
  wordsToAsk,
  type ISearchService
} from './service';

/** Nexus lists each deployment of a snapshot under its time. */
const DEPLOYMENT = /-\d{8}\.\d{6}-\d+$/;

/** Nexus Repository 3. Its rows are releases, and the cursor is its own token. */
export const nexus: ISearchService = {
  parameters(query, cursor) {
    const page = cursor === undefined ? null : { continuationToken: cursor };
    if (query.type === 'module') {
      const { group, artifact } = query;
      const name = beginning(artifact);
      return { group, ...(name !== artifact && { name }), ...page };
    }
    // Nexus finds what has any of several words, so one word finds the least.
    const words = query.type === 'keywords' ? wordsToAsk(query.words) : [];
    const longest = words.sort((a, b) => a.length - b.length).at(-1);
    return longest ? { q: beginning(longest), ...page } : null;
  },

  read(reply, query) {
    const { items, continuationToken: next } = fields(reply);
    return Array.isArray(items)
      ? {
          hits: hitsOf(items.flatMap(toRelease), query),
          ...(typeof next === 'string' && { next })
        }
      : null;
  }
};

/** On a SQL database, Nexus refuses a wildcard after fewer than three characters. */
function beginning(text: string): string {
  return text.length < 3 ? text : `${text}*`;
}

function toRelease(item: unknown): ICoordinate[] {
  const { group, name, version, assets } = fields(item);
  if (!isName(group) || !isName(name) || !isName(version)) {
    return [];
  }
  const jar = `/${name}-${version}.jar`;
  const hasJar =
    Array.isArray(assets) &&
    assets.some(asset => String(fields(asset).path).endsWith(jar));
  const listed = version.replace(DEPLOYMENT, '-SNAPSHOT');
  return hasJar ? [{ group, artifact: name, version: listed }] : [];
}
