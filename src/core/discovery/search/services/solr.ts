import { fields, isName, type IHit, type ISearchService } from './service';

const ROWS = 50;
/** Packagings that put no jar on a class path. */
const NOT_A_JAR = /^(pom|war|ear|aar|apk|klib|maven-(plugin|archetype))$/;

/**
 * Maven Central's old search host, or the Central Portal. A parsed query holds
 * none of Solr's operators, so values go unquoted: the portal may match nothing
 * for quoted ones. The cursor is a page's number.
 */
export function solr({ isPortal }: { isPortal: boolean }): ISearchService {
  return {
    parameters(query, page = '0') {
      let q: string;
      if (query.type === 'keywords' && query.words.join('').length > 1) {
        q = query.words.join(' ');
      } else if (query.type === 'module') {
        // Only the old host is known to take wildcards.
        const { group, artifact } = query;
        q =
          artifact && !isPortal
            ? `g:${group} AND a:${artifact}*`
            : `g:${group}`;
      } else {
        return null;
      }
      const start = isPortal ? page : `${Number(page) * ROWS}`;
      return { q, rows: `${ROWS}`, start };
    },

    read(reply, _, page = '0') {
      const { docs, numFound } = fields(fields(reply).response);
      if (!Array.isArray(docs)) {
        return null;
      }
      const next = Number(page) + 1;
      const hasMore = docs.length > 0 && Number(numFound) > next * ROWS;
      return { hits: docs.flatMap(toHit), ...(hasMore && { next: `${next}` }) };
    }
  };
}

function toHit(doc: unknown): IHit[] {
  const { g, a, v, p, ec, latestVersion = v, versionCount } = fields(doc);
  const hasJar =
    !NOT_A_JAR.test(String(p)) ||
    (p === 'pom' &&
      Array.isArray(ec) &&
      ec.some(e => e === '.jar' || e === 'jar'));
  return hasJar && isName(g) && isName(a) && isName(latestVersion)
    ? [
        {
          group: g,
          artifact: a,
          versions: [latestVersion],
          versionCount: Math.max(Number(versionCount) || 0, 0)
        }
      ]
    : [];
}
