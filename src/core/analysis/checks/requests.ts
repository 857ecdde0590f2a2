import {
  canonicalRepository,
  type IResolution,
  type IResolveRequest
} from '../../maven';
import {
  EXCLUDES_SETTING,
  formatModule,
  isCoordinate,
  LIST_SETTINGS,
  REPOSITORIES_SETTING,
  splitList,
  type IModule,
  type ISpec
} from '../../model';
import { bareAddress, moduleWorthAsking } from '../../platform';
import { listedLibraries, type Cluster } from './libraries';
import { effectiveValue } from './settings/values';
import { pomMismatches } from './versions/poms';
import { isIncompatible, siblingOf } from './versions/replacement';

/**
 * What Spark would resolve for this cell on this cluster. Those repositories
 * that the settings add come last, and the client decides whether to contact
 * them. Items that Spark can't read are left out: the cell's findings name them.
 */
export function resolveRequestFor(
  spec: ISpec,
  cluster: Cluster,
  repositories: readonly string[]
): IResolveRequest {
  const packages =
    spec.packages.length > 0
      ? spec.packages
      : splitList(cluster.defaults?.[LIST_SETTINGS.packages]);
  const excludes = splitList(effectiveValue(EXCLUDES_SETTING, spec, cluster));
  const known = new Set(repositories.map(canonicalRepository));
  const added = splitList(effectiveValue(REPOSITORIES_SETTING, spec, cluster))
    .map(url => canonicalRepository(bareAddress(url)))
    .filter(url => !known.has(url));
  return {
    packages: packages.filter(isCoordinate).join(','),
    excludes: excludes
      .filter(item => /^[^:/]+[:/][^:/]+$/.test(item))
      .join(','),
    repositories: [...repositories, ...new Set(added)],
    spark: cluster.spark,
    java: cluster.java
  };
}

/**
 * The modules whose published versions may give a better fix. A resolution
 * adds those that only their POMs show to be incompatible.
 */
export function modulesToLookUp(
  spec: ISpec,
  cluster: Cluster,
  resolution?: IResolution
): IModule[] {
  const modules = listedLibraries(spec)
    .filter(
      library =>
        library.coordinate.group !== '' &&
        (isIncompatible(library.coordinate, cluster) ||
          (resolution &&
            pomMismatches(library, cluster, resolution).some(
              ({ outlook }) => outlook !== 'usually-runs'
            )))
    )
    .flatMap(({ coordinate }) => [
      moduleWorthAsking(coordinate, cluster),
      siblingOf(coordinate, cluster)
    ])
    .map(({ group, artifact }) => ({ group, artifact }));
  return [
    ...new Map(modules.map(module => [formatModule(module), module])).values()
  ];
}
