import type { BuiltInJars, IListedJar } from '../../analysis';
import { isCopyOf } from '../../exchange';
import { compareMavenVersions, cutVersion, readJarName } from '../../platform';

/** How a jar stands to Spark's own, which it would go ahead of. */
export interface IStanding {
  /** The version of the cluster's own copy. */
  readonly replaces?: string;
  /** For a dependency, where the cluster's jars are unknown: the artifact that each node looks for. */
  readonly unlessShipped?: string;
  /**
   * False where the cluster ships it, and it is only a dependency or is older.
   * The notebook ran with the cluster's copy, which Spark itself needs.
   */
  readonly recommended: boolean;
}

/** Unrelated groups publish artifacts of these names. */
const COMMON_NAME = /^(annotations|core|json|shims|stream)$/;
/** Spark and a freeze name a resolved jar `group_artifact-version.jar`. */
const GROUP = /^[a-z][a-z\d-]*(\.[a-z][a-z\d-]*)*_(?=[A-Za-z])/;

/**
 * Goes by the name alone. To miss a jar would replace it for Spark itself, while
 * the clash check tells of one that was left out by mistake.
 */
export function standingOf(
  { name, jar }: { name: string; jar?: IListedJar },
  builtIn: BuiltInJars | null,
  frozenPackages: readonly string[]
): IStanding {
  const isDependency = jar?.coordinate
    ? !jar.requested
    : GROUP.test(name) && !isCopyOf(name, frozenPackages);
  const release =
    jar?.coordinate ?? releaseIn(name.replace(GROUP, ''), builtIn);
  if (!release || COMMON_NAME.test(release.artifact)) {
    return { recommended: true };
  }
  if (!builtIn) {
    const unlessShipped = isDependency ? release.artifact : undefined;
    return { unlessShipped, recommended: true };
  }
  const [replaces] = builtIn.versionsNamed(release.artifact);
  return {
    replaces,
    recommended:
      !replaces || !(isDependency || isOlder(release.version, replaces))
  };
}

/** `log4j-1.2-api-2.20.0.jar` can be cut at two places, and the cluster's jars tell which. */
function releaseIn(
  name: string,
  builtIn: BuiltInJars | null
): { artifact: string; version: string } | null {
  const shipped = [...name.matchAll(/-(?=\d)/g)]
    .map(({ index }) => ({
      artifact: name.slice(0, index),
      version: name.slice(index + 1)
    }))
    .findLast(({ artifact }) => builtIn?.versionsNamed(artifact).length);
  return shipped ?? readJarName(name);
}

/** By the numbers alone, as a name may end in a classifier. */
function isOlder(version: string, other: string): boolean {
  return compareMavenVersions(cutVersion(version, 4), cutVersion(other, 4)) < 0;
}
