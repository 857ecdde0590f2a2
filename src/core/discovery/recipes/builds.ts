import {
  allowedFirst,
  listedLibraries,
  type Cluster,
  type Policy
} from '../../analysis';
import { formatCoordinate, type IModule, type ISpec } from '../../model';
import {
  bestFirst,
  builtFor,
  findLibrary,
  findShipped,
  judge,
  knownBuilds,
  oldestJava,
  withUsualVersions
} from '../../platform';

/** What a recipe does about a library that it names without a version. */
export type BuildChoice =
  | { type: 'add' | 'listed'; item: string }
  | { type: 'shipped' | 'no-build' | 'unknown-cluster' };

/** Splits `group:artifact`, or gives null for any other shape. */
export function parseModule(text: string): IModule | null {
  const [, group, artifact] = /^([\w.-]+):([\w.-]+)$/.exec(text) ?? [];
  return group && artifact ? { group, artifact } : null;
}

/** A build that the notebook lists stays: the checks speak up if it is wrong. */
export function chooseBuild(
  module: IModule,
  spec: ISpec,
  cluster: Cluster,
  policy: Policy
): BuildChoice {
  const library = findLibrary(module);
  const listed = listedLibraries(spec).find(
    ({ coordinate }) => library && findLibrary(coordinate) === library
  );
  if (listed) {
    return { type: 'listed', item: listed.item };
  }
  if (findShipped(module, cluster)) {
    return { type: 'shipped' };
  }
  // Without a cluster, the oldest Java is the one that is sure to do.
  const usual = withUsualVersions({
    ...cluster,
    java: cluster.java ?? oldestJava(cluster.spark)
  });
  const usable = knownBuilds(module).filter(
    build => judge(build, usual).status !== 'misfit'
  );
  const [best] = allowedFirst(bestFirst(usable, usual), policy);
  if (!best) {
    return { type: 'no-build' };
  }
  const { spark, scala } = builtFor(best);
  return (spark ?? scala) && cluster.spark === undefined
    ? { type: 'unknown-cluster' }
    : { type: 'add', item: formatCoordinate(best) };
}
