import { formatModule, type ICoordinate } from '../../../model';
import { compareMavenVersions, type IPublished } from '../../../platform';
import type { Query } from '../query';
import { neededWords, relevance, termsOfHit } from '../relevance';

/** A module that a search found, with some of its versions, the newest first. */
export interface IHit extends IPublished {
  /** The Central Portal gives none. */
  readonly versionCount: number;
}

export interface IHitPage {
  readonly hits: readonly IHit[];
  /** Where the next page starts, if there is one. */
  readonly next?: string;
}

/** How one kind of search host is asked. The first page has no `cursor`. */
export interface ISearchService {
  /** For the server extension's `search` route. Null where there is nothing to ask. */
  parameters(query: Query, cursor?: string): Record<string, string> | null;
  /** Null for a reply of another shape. */
  read(reply: unknown, query: Query, cursor?: string): IHitPage | null;
}

export function fields(value: unknown): Record<string, unknown> {
  return Object(value) as Record<string, unknown>;
}

export function isName(value: unknown): value is string {
  return typeof value === 'string' && /^[\w.+-]{1,255}$/.test(value);
}

/** The words that every hit must have, if they are enough to ask by. */
export function wordsToAsk(typed: readonly string[]): string[] {
  const words = neededWords(typed);
  return words.join('').length > 1 ? words : [];
}

/** Folds releases into modules, and drops those that only resemble the keywords. */
export function hitsOf(releases: readonly ICoordinate[], query: Query): IHit[] {
  const modules = new Map<string, { release: ICoordinate; all: Set<string> }>();
  for (const release of releases) {
    const key = formatModule(release);
    const all = modules.get(key)?.all ?? new Set();
    modules.set(key, { release, all: all.add(release.version) });
  }
  return [...modules.values()]
    .map(({ release: { group, artifact }, all }) => ({
      group,
      artifact,
      versions: [...all].sort((a, b) => compareMavenVersions(b, a)),
      versionCount: all.size
    }))
    .filter(
      hit =>
        query.type !== 'keywords' || relevance(query.words, termsOfHit(hit)) > 0
    );
}
