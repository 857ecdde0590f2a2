import { useEffect, useMemo } from 'react';
import {
  parseQuery,
  type Query,
  type SearchCluster
} from '../../core/discovery/search/query';
import { Search, type IResults } from '../../core/discovery/search/search';
import { parseCoordinate } from '../../core/model/spec/coordinate';
import { isCoordinate } from '../../core/model/spec/items';
import { RemoteSearch } from '../../lab/search/remote';
import type { IRemoteState } from '../../lab/search/remote';
import type { IAddingProps } from '../common/adding';
import { useServices, useStore } from '../common/context';

export interface ISearchView {
  readonly query: Query;
  /** For an empty box, the recent items. */
  readonly results: IResults;
  readonly uris: readonly string[];
  readonly remote: RemoteSearch;
  readonly remoteState: IRemoteState;
}

const MAX_RECENT = 8;
const WARM_ROWS = 12;

function asCoordinate(item: string) {
  return isCoordinate(item) ? parseCoordinate(item) : null;
}

function recentQuery(recent: readonly string[]): Query {
  const items = recent.slice(0, MAX_RECENT);
  return {
    type: 'items',
    dependencies: items.flatMap(item => asCoordinate(item) ?? []),
    uris: items.filter(item => !asCoordinate(item)),
    droppedSecret: false
  };
}

/** Code is slow on its first run, which should not fall on the user's first key. */
function warmUp(search: Search, cluster: SearchCluster): void {
  const nothingFound = { pages: [], listed: [] };
  search.results(parseQuery('s', cluster), nothingFound, WARM_ROWS);
}

/** The catalogue's answer to a text at once, and the services' as it arrives. Null finds nothing. */
export function useSearch(
  text: string | null,
  limit: number,
  adding: IAddingProps
): ISearchView {
  const services = useServices();
  const config = useStore(services.config);
  const { spark, scala, java, hadoop, platform } = adding.cluster;
  const cluster: SearchCluster = useMemo(
    () => ({ spark, scala, java, hadoop, platform }),
    [spark, scala, java, hadoop, platform]
  );
  // A new configuration may also have brought the company's libraries.
  const search = useMemo(
    () => new Search(cluster, config.policy),
    [cluster, config]
  );
  useEffect(() => {
    const timer = window.setTimeout(() => warmUp(search, cluster));
    return () => window.clearTimeout(timer);
  }, [search, cluster]);
  const query = useMemo(() => parseQuery(text ?? '', cluster), [text, cluster]);

  // A space at the end, or another cluster, need not ask the services again.
  const queryKey = JSON.stringify(query);
  const remote = useMemo(
    () => new RemoteSearch(services, query),
    // eslint-disable-next-line react-hooks/exhaustive-deps
    [services, config, queryKey]
  );
  useEffect(() => {
    remote.start();
    return () => remote.stop();
  }, [remote]);
  const remoteState = useStore(remote.state);

  const { recent } = adding;
  const shown = useMemo(
    () => (text?.trim() === '' ? recentQuery(recent) : query),
    [text, query, recent]
  );
  const { pages, listed } = remoteState;
  const results = useMemo(
    () => search.results(shown, { pages, listed }, limit),
    [search, shown, pages, listed, limit]
  );
  const uris = shown.type === 'items' ? shown.uris : [];
  return { query, results, uris, remote, remoteState };
}
