import {
  lookUpReleases,
  type IIndexCache,
  type IJarFetcher,
  type IReleases,
  type IReleasesRequest
} from '../../core/analysis';
import {
  ResolutionCache,
  resolve,
  type IRepositoryClient,
  type IResolution,
  type IResolveRequest
} from '../../core/maven';
import type { ILimits } from '../../core/model';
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

  lookUpReleases: (
    { modules, cluster, repositories }: IReleasesRequest,
    { client, limits }: IJobContext
  ): Promise<IReleases[]> =>
    lookUpReleases(modules, cluster, { client, limits, repositories })
};

type AllJobs = typeof JOBS & typeof JAR_JOBS;

export type JobName = keyof AllJobs;
export type JobInput<Name extends JobName> = Parameters<AllJobs[Name]>[0];
export type JobResult<Name extends JobName> = Awaited<
  ReturnType<AllJobs[Name]>
>;
