import {
  SEARCH_SERVICES,
  searchesCentral,
  type IHitPage,
  type Query
} from '../../core/discovery';
import type { FailureReason, Fetched } from '../../core/maven';
import type { ISearchHost } from '../server/config';
import type { IServices } from '../services';

export interface IDeadHost {
  readonly url: string;
  readonly reason: FailureReason;
}

export interface IHostRequest {
  readonly query: Query;
  /** The `next` of the page before. */
  readonly cursor?: string;
  readonly signal?: AbortSignal;
}

/** Hosts that search the same index, in the order in which to try them. */
export interface ISource {
  readonly hosts: readonly ISearchHost[];
  readonly cursor?: string;
}

const SKIP_MS = 5 * 60_000;

/** When each host may be tried again. */
const skipped = new WeakMap<IServices, Map<string, number>>();

function isSkipped(services: IServices, { url }: ISearchHost): boolean {
  return Date.now() < (skipped.get(services)?.get(url) ?? 0);
}

/** What a query would be sent to now: each private repository, and Maven Central. */
export function sourcesFor(services: IServices, query: Query): ISource[] {
  const hosts = services.config
    .get()
    .searchHosts.filter(
      host =>
        SEARCH_SERVICES[host.type].parameters(query) &&
        !isSkipped(services, host)
    );
  const central = hosts.filter(({ type }) => searchesCentral(type));
  return [
    ...hosts.filter(host => !central.includes(host)).map(host => [host]),
    ...(central.length > 0 ? [central] : [])
  ].map(hosts => ({ hosts }));
}

/** One page from one host. It never rejects. */
export async function askHost(
  { server }: Pick<IServices, 'server'>,
  { url, type }: ISearchHost,
  { query, cursor, signal }: IHostRequest
): Promise<IHitPage | FailureReason> {
  const service = SEARCH_SERVICES[type];
  const reply = await server
    .json<Fetched<string>>('search', {
      query: { host: url, ...service.parameters(query, cursor) },
      signal
    })
    .catch(() => ({ status: 'failed', reason: 'unreachable' }) as const);
  if (reply.status !== 'found') {
    // The server extension keeps a private group's name from a public host.
    return reply.status === 'missing' ? { hits: [] } : reply.reason;
  }
  try {
    return service.read(JSON.parse(reply.value), query, cursor) ?? 'bad-reply';
  } catch {
    return 'bad-reply';
  }
}

/**
 * One page from the first of a source's hosts that answers. Null where none
 * does, or the request was aborted. A host that fails is reported once, and
 * then skipped for a while.
 */
export async function askSource(
  services: IServices,
  { hosts, cursor }: ISource,
  request: IHostRequest,
  onDeadHost: (host: IDeadHost) => void
): Promise<IHitPage | null> {
  for (const host of hosts.filter(host => !isSkipped(services, host))) {
    const answer = await askHost(services, host, { ...request, cursor });
    if (request.signal?.aborted) {
      return null;
    }
    if (typeof answer !== 'string') {
      return answer;
    }
    const until = skipped.get(services) ?? new Map<string, number>();
    skipped.set(services, until.set(host.url, Date.now() + SKIP_MS));
    onDeadHost({ url: host.url, reason: answer });
  }
  return null;
}
