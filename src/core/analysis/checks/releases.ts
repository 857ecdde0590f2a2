import {
  Descriptors,
  editionOf,
  Files,
  RepositoryChain,
  type IRepositoryClient
} from '../../maven';
import {
  DEFAULT_LIMITS,
  type ICoordinate,
  type ILimits,
  type IModule
} from '../../model';
import {
  bestFirst,
  builtFor,
  metadataPath,
  parseMetadata
} from '../../platform';
import type { Cluster } from './libraries';
import {
  isCompatibleByPom,
  isIncompatible,
  type IReleases
} from './versions/replacement';

export interface IReleasesRequest {
  readonly modules: readonly IModule[];
  readonly cluster: Cluster;
  readonly repositories: readonly string[];
}

export interface ILookUpOptions {
  readonly client: IRepositoryClient;
  readonly repositories: readonly string[];
  readonly limits?: ILimits;
}

/** How many POMs of one module to read at a time, until one fits. */
const BATCHES = [1, 7, 16, 16];

/**
 * Fetches `checkSpec`'s `published` for some `modulesToLookUp`. Where names
 * don't tell which Spark a release is for, it reads POMs, newest first. A
 * module whose list could not be had is left out.
 */
export async function lookUpReleases(
  modules: readonly IModule[],
  cluster: Cluster,
  options: ILookUpOptions
): Promise<IReleases[]> {
  const found = await Promise.all(
    modules.map(async module => {
      const versions = await listVersions(module, options);
      return versions
        ? [await withPoms({ ...module, versions }, cluster, options)]
        : [];
    })
  );
  return found.flat();
}

/** The versions in all repositories, or null where none could be had. */
export async function listVersions(
  module: IModule,
  { client, repositories }: ILookUpOptions
): Promise<string[] | null> {
  const lists = await Promise.all(
    repositories.map(async repository => {
      const answer = await client.read(repository, metadataPath(module));
      if (answer.status === 'found') {
        return parseMetadata(answer.value);
      }
      return answer.status === 'missing' ? [] : null;
    })
  );
  const versions = [...new Set(lists.flatMap(list => list ?? []))];
  return versions.length === 0 && lists.includes(null) ? null : versions;
}

async function withPoms(
  listed: IReleases,
  cluster: Cluster,
  options: ILookUpOptions
): Promise<IReleases> {
  const { group, artifact, versions } = listed;
  const candidates = bestFirst(
    versions
      .map(version => ({ group, artifact, version }))
      .filter(build => !isIncompatible(build, cluster)),
    cluster
  );
  const declared = new Map<string, readonly ICoordinate[]>();
  const releases = { ...listed, declared };
  const isSettled = (build: ICoordinate): boolean => {
    const { spark, scala } = builtFor(build);
    return spark !== undefined && scala !== undefined;
  };
  if (candidates.every(isSettled)) {
    return listed;
  }
  const descriptors = descriptorsFor(cluster, options);
  for (const size of BATCHES) {
    const batch = candidates.splice(0, size);
    await Promise.allSettled(
      batch.map(async build => {
        declared.set(
          build.version,
          (await descriptors.load(build)).builtAgainst
        );
      })
    );
    if (batch.some(build => isCompatibleByPom(build, cluster, [releases]))) {
      break;
    }
  }
  return releases;
}

function descriptorsFor(
  { spark, java }: Cluster,
  { client, repositories, limits = DEFAULT_LIMITS }: ILookUpOptions
): Descriptors {
  const { pomBytes, parentDepth } = limits;
  const files = new Files(client, {
    cache: undefined,
    maxBytes: pomBytes,
    onProgress: undefined
  });
  return new Descriptors(new RepositoryChain(repositories, files, pomBytes), {
    edition: editionOf({
      packages: '',
      excludes: '',
      repositories,
      spark,
      java
    }),
    parentDepth,
    parallel: true
  });
}
