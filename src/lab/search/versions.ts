import { formatModule, type IModule } from '../../core/model';
import {
  compareMavenVersions,
  knownBuilds,
  metadataPath,
  parseMetadata,
  type IPublished
} from '../../core/platform';
import type { IServerConfig } from '../server/config';
import type { IServices } from '../services';

export interface IVersionList extends IPublished {
  /** What the repositories said. Unless `found`, the versions are the catalogue's. */
  readonly status: 'found' | 'missing' | 'failed';
}

interface IAsked {
  readonly at: number;
  readonly list: Promise<IVersionList>;
}

const FRESH_MS = 10 * 60_000;

/** Keyed by the configuration, so that other repositories are asked anew. */
const asked = new WeakMap<IServerConfig, Map<string, IAsked>>();

async function ask(
  services: IServices,
  module: IModule
): Promise<IVersionList> {
  const { group, artifact } = module;
  const replies = await Promise.all(
    services.config
      .get()
      .repositories.map(url =>
        services.repositories.read(url, metadataPath(module))
      )
  );
  const listed = replies.flatMap(reply =>
    reply.status === 'found' ? (parseMetadata(reply.value) ?? []) : []
  );
  const allMissing =
    replies.length > 0 && replies.every(({ status }) => status === 'missing');
  const status =
    listed.length > 0 ? 'found' : allMissing ? 'missing' : 'failed';
  const versions =
    status === 'found'
      ? [...new Set(listed)]
      : knownBuilds(module)
          .filter(build => formatModule(build) === formatModule(module))
          .map(build => build.version);
  versions.sort((a, b) => compareMavenVersions(b, a));
  return { group, artifact, status, versions };
}

/**
 * A module's versions in the configured repositories, newest first. It never
 * rejects, and repeats no request for ten minutes unless that one failed.
 */
export function publishedVersions(
  services: IServices,
  module: IModule
): Promise<IVersionList> {
  const config = services.config.get();
  const lists = asked.get(config) ?? new Map<string, IAsked>();
  asked.set(config, lists);
  const key = formatModule(module);
  const earlier = lists.get(key);
  if (earlier && Date.now() - earlier.at < FRESH_MS) {
    return earlier.list;
  }
  const list = ask(services, module).then(answer => {
    if (answer.status === 'failed') {
      lists.delete(key);
    }
    return answer;
  });
  lists.set(key, { at: Date.now(), list });
  return list;
}
