import {
  adoptEntries,
  type ICompanyEntries,
  type IConfigMistake,
  type IIvySources
} from '../../core/admin';
import type { Policy } from '../../core/analysis';
import type { IRecipe, SearchHostType } from '../../core/discovery';
import { DEFAULT_LIMITS, type ILimits } from '../../core/model';
import type { IClusterProfile } from '../../core/platform';
import type { ServerClient } from './request';

/** A host of Maven Central's search, or a repository in Nexus or Artifactory. */
export interface ISearchHost {
  readonly url: string;
  readonly type: SearchHostType;
}

/** What the server extension tells the browser of its configuration: never a secret. */
export interface IServerConfig
  extends IIvySources, Pick<ICompanyEntries, 'catalogue'> {
  /** The id of the cluster that the admin preselects. */
  readonly cluster: string | null;
  readonly profiles: readonly IClusterProfile[];
  /** The admin's Spark home: its jars' names, and its dependency settings. */
  readonly sparkHome: {
    readonly jars: readonly string[];
    readonly defaults: Readonly<Record<string, string>>;
  } | null;
  /** In the order in which Spark asks them. */
  readonly repositories: readonly string[];
  /** Whether the admin listed them, so that the Livy host has no others. */
  readonly repositoriesKnown: boolean;
  /** Those that this user agreed to contact. */
  readonly agreedRepositories: readonly string[];
  readonly searchHosts: readonly ISearchHost[];
  readonly policy: Policy;
  /** The company's own, without those that have a mistake. */
  readonly recipes: readonly IRecipe[];
  /** Whether the admin's view is on. */
  readonly clusterWide: boolean;
  readonly limits: ILimits;
  readonly problems: readonly IConfigMistake[];
}

/** Stands in until the server extension has answered. It names no host. */
export const EMPTY_CONFIG: IServerConfig = {
  cluster: null,
  profiles: [],
  sparkHome: null,
  repositories: [],
  repositoriesKnown: false,
  agreedRepositories: [],
  searchHosts: [],
  resolvers: [],
  privateGroups: [],
  policy: [],
  catalogue: [],
  recipes: [],
  clusterWide: false,
  limits: DEFAULT_LIMITS,
  problems: []
};

/** Rejects where the server extension is absent or cannot be reached. */
export async function fetchConfig(
  server: ServerClient
): Promise<IServerConfig> {
  const config = await server.json<IServerConfig>('config');
  const { recipes, mistakes } = await adoptEntries(config);
  return { ...config, recipes, problems: [...config.problems, ...mistakes] };
}
