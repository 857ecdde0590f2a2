import { DEFAULT_LIMITS, type ILimits } from '../../model';
import type { IRepositoryClient } from '../repository/client';
import { locateFiles, type IReleaseFiles } from './class-path';
import { editionOf } from './edition';
import type { ResolutionCache } from './fetch/cache';
import { RepositoryChain } from './fetch/chain';
import { Descriptors } from './fetch/descriptors';
import { Files } from './fetch/files';
import { Lookahead } from './fetch/lookahead';
import { Conflicts } from './graph/conflicts';
import { Exclusions } from './graph/exclusions';
import { Graph } from './graph/graph';
import { dropOrphans } from './graph/orphans';
import type { Release } from './graph/release';
import { Walker } from './graph/walk';
import { releaseStateOf, report } from './report';
import { parseRequest } from './request';
import type {
  IResolution,
  IResolveProgress,
  IResolveRequest
} from './resolution';

export interface IResolveOptions {
  readonly limits?: Partial<ILimits>;
  /** Makes `resolve` reject at once with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: IResolveProgress) => void;
  /** Pass the same one each time, and a repeat needs no requests. */
  readonly cache?: ResolutionCache;
}

/**
 * Works out which jars Spark would load for a request, and why. Whatever goes
 * wrong on the way is in the result's `problems`.
 */
export async function resolve(
  request: IResolveRequest,
  client: IRepositoryClient,
  { limits: raised, signal, onProgress, cache }: IResolveOptions = {}
): Promise<IResolution> {
  signal?.throwIfAborted();
  const limits = { ...DEFAULT_LIMITS, ...raised };
  const maxBytes = limits.pomBytes;
  const files = new Files(client, { cache, maxBytes, onProgress });
  let abort = (): void => undefined;
  try {
    return await new Promise((done, fail) => {
      abort = () => fail(signal?.reason as Error);
      signal?.addEventListener('abort', abort);
      run(request, files, limits).then(done, fail);
    });
  } finally {
    signal?.removeEventListener('abort', abort);
    files.close();
  }
}

async function run(
  request: IResolveRequest,
  files: Files,
  limits: ILimits
): Promise<IResolution> {
  const { packages, exclusions: global, problems } = parseRequest(request);
  if (problems.length > 0) {
    return { request, artifacts: [], packages: [], modules: {}, problems };
  }

  const edition = editionOf(request);
  const { parentDepth, pomBytes, modules: maxModules } = limits;
  const chain = new RepositoryChain(request.repositories, files, pomBytes);
  const descriptors = (parallel: boolean) =>
    new Descriptors(chain, { edition, parentDepth, parallel });
  const graph = new Graph(packages);
  const exclusions = new Exclusions(graph, global, edition);
  const conflicts = new Conflicts(graph, exclusions);
  const finished = await new Walker({
    graph,
    conflicts,
    exclusions,
    maxModules,
    descriptors: descriptors(false),
    lookahead: new Lookahead({
      descriptors: descriptors(true),
      files,
      exclusions: global,
      // Evicted releases count here, but not against the limit.
      maxReleases: 2 * maxModules
    })
  }).run();

  const downloads: Promise<[Release, IReleaseFiles]>[] = [];
  if (finished) {
    dropOrphans(graph, conflicts);
    for (const release of graph.releases) {
      if (releaseStateOf(release, conflicts) !== 'kept') {
        continue;
      }
      if (!release.descriptor) {
        // It won after its last visit, so Ivy never loaded it.
        release.fault = { type: 'ivy-crash' };
      } else if (!exclusions.find(release, release)) {
        downloads.push(
          locateFiles(release, release.descriptor, files, edition).then(
            each => [release, each]
          )
        );
      }
    }
  }
  const downloaded = new Map(await Promise.all(downloads));
  return { request, ...report(graph, conflicts, downloaded) };
}
