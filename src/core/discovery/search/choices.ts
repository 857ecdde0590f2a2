import { denialOfBuild, isAllowed, type Policy } from '../../analysis';
import { formatModule, type ICoordinate } from '../../model';
import {
  builtFor,
  compareMavenVersions,
  judge,
  knownBuilds,
  lineKey,
  newestCompatible,
  readVersionName,
  type IBuiltFor,
  type IClusterVersions,
  type IPublished
} from '../../platform';

/** Versions that are compatible, are built for the same other cluster, or are denied for one reason. */
export interface IChoiceGroup {
  /** Null for the compatible ones. */
  readonly builtFor: IBuiltFor | null;
  /** The admin's reason, for those that can't be chosen. */
  readonly denial?: string;
  readonly choices: readonly ICoordinate[];
}

function newestFirst(a: ICoordinate, b: ICoordinate): number {
  const [older, newer] = [a, b].map(
    ({ artifact, version }) => readVersionName(artifact, version).release
  );
  return (
    compareMavenVersions(newer!, older!) ||
    compareMavenVersions(b.version, a.version)
  );
}

/**
 * What a version picker offers: the versions of a module, compatible ones
 * first, and the best build even if it has another name.
 */
export function versionChoices(
  current: ICoordinate,
  cluster: IClusterVersions,
  published: readonly IPublished[],
  policy: Policy = []
): IChoiceGroup[] {
  const isSameModule = (build: ICoordinate): boolean =>
    formatModule(build) === formatModule(current);
  const builds = knownBuilds(current, [
    ...published,
    { ...current, versions: [current.version] }
  ]);
  const line = lineKey(
    newestCompatible(current, cluster, published) ?? current
  );
  // A former name of the library is no way round the policy.
  const best = newestCompatible(
    current,
    cluster,
    published,
    build => isAllowed(build, policy) && lineKey(build) === line
  );
  const groups = new Map<string, IChoiceGroup & { choices: ICoordinate[] }>([
    [
      'fits',
      { builtFor: null, choices: best && !isSameModule(best) ? [best] : [] }
    ]
  ]);
  for (const build of builds.filter(isSameModule).sort(newestFirst)) {
    const compatible = judge(build, cluster).status === 'fits';
    // Each of Hadoop's releases would be a group of its own.
    const target = { ...builtFor(build), hadoop: undefined };
    const denial = denialOfBuild(build, policy) ?? undefined;
    const key =
      compatible && !denial ? 'fits' : JSON.stringify(denial ?? target);
    const group = groups.get(key) ?? { builtFor: target, denial, choices: [] };
    group.choices.push(build);
    groups.set(key, group);
  }
  return [...groups.values()]
    .filter(({ choices }) => choices.length > 0)
    .sort((a, b) => Number(!b.denial) - Number(!a.denial));
}
