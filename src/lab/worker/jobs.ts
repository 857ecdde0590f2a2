import {
  lookUpJars,
  type FoundJars,
  type IWantedJar
} from '../../core/checks/jar-lookup';
import { lookUpReleases } from '../../core/checks/releases';
import type { IReleases } from '../../core/checks/versions/replacement';
import type { IClusterProfile } from '../../core/cluster/profile';
import type { IIndexCache, IJarFetcher } from '../../core/jars/fetcher';
import type { ILimits } from '../../core/limits';
import type { IRepositoryClient } from '../../core/repository/client';
import {
  ResolutionCache,
  resolve,
  type IResolution,
  type IResolveRequest
} from '../../core/resolve';
import type { IModule } from '../../core/spec/coordinate';
import type { JAR_JOBS } from './jar-jobs';

export interface IProgress {
  readonly done: number;
  readonly total: number;
}

/** What the page lends to a job. */
export interface IJobContext {
  readonly client: IRepositoryClient;
  readonly jars: IJarFetcher;
  readonly indexes: IIndexCache;
  readonly limits: ILimits;
  readonly signal: AbortSignal;
  readonly onProgress: (progress: IProgress) => void;
}

const cache = new ResolutionCache();

/** The work that is too slow for the page's own thread. Inputs and results are plain data. */
export const JOBS = {
  resolve: (
    request: IResolveRequest,
    { client, limits, signal, onProgress }: IJobContext
  ): Promise<IResolution> =>
    resolve(request, client, { limits, signal, onProgress, cache }),

  lookUpJars: (
    wanted: readonly IWantedJar[],
    { client }: IJobContext
  ): Promise<FoundJars> => lookUpJars(wanted, client),

  lookUpReleases: (
    input: {
      modules: readonly IModule[];
      cluster: Partial<IClusterProfile>;
      repositories: readonly string[];
    },
    { client, limits }: IJobContext
  ): Promise<IReleases[]> =>
    lookUpReleases(input.modules, input.cluster, {
      client,
      limits,
      repositories: input.repositories
    })
};

type AllJobs = typeof JOBS & typeof JAR_JOBS;

export type JobName = keyof AllJobs;
export type JobInput<Name extends JobName> = Parameters<AllJobs[Name]>[0];
export type JobResult<Name extends JobName> = Awaited<
  ReturnType<AllJobs[Name]>
>;
