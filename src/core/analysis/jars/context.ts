import type { ILinkProgress } from '../../jvm';
import type { IRepositoryClient, ResolutionCache } from '../../maven';
import type { ILimits } from '../../model';
import type { IClusterProfile } from '../../platform';
import type { JarLibrary } from './library';

/** Where a notebook runs, and where its jars can come from. Plain data. */
export interface IJarPlaces {
  readonly cluster: Partial<IClusterProfile>;
  /** The configured ones, in the order in which Spark asks them. */
  readonly repositories: readonly string[];
  /** The names of the jars in the local Spark home, if there is one. */
  readonly sparkHome: readonly string[];
}

/** All that the checks of jars need from the worker or the command. */
export interface IJarContext extends IJarPlaces {
  /** Serves this cluster alone. */
  readonly library: JarLibrary;
  readonly client: IRepositoryClient;
  readonly resolutions: ResolutionCache;
  readonly limits: ILimits;
  readonly onProgress?: (progress: ILinkProgress) => void;
}
