import type { ICoordinate } from '../../../model';
import {
  builtFor,
  compareMavenVersions,
  comparePrefixes,
  cutVersion,
  findLibrary,
  onlyScala,
  readArtifactName,
  type Dimension
} from '../../../platform';
import type { Cluster } from '../libraries';
import type { Outlook } from './problems';

/** One way in which a build is for another cluster, and what comes of it. */
export interface IMismatch {
  readonly dimension: Dimension;
  readonly builtFor: string;
  readonly cluster: string;
  readonly outlook: Outlook;
}

/** The cluster's binary version of Scala, or '' if that is unknown. */
export function scalaOf({ scala, spark }: Cluster): string {
  return cutVersion(scala ?? onlyScala(spark) ?? '', 2);
}

/**
 * Compares the cluster with the Spark, Scala and Hadoop modules that a POM
 * depends on, wherever the build's name and the catalogue are silent.
 */
export function judgeDeclared(
  build: ICoordinate,
  declared: readonly ICoordinate[],
  cluster: Cluster
): IMismatch[] {
  const known = builtFor(build);
  // A catalogued library without a Scala version is plain Java.
  const isCatalogued = findLibrary(build) !== undefined;
  return [
    !known.scala && !isCatalogued && judgeScala(declared, scalaOf(cluster)),
    !known.spark && judgeSpark(declared, cutVersion(cluster.spark ?? '', 2)),
    !known.hadoop &&
      !isCatalogued &&
      judgeHadoop(declared, cutVersion(cluster.hadoop ?? '', 2))
  ].flatMap(mismatch => mismatch || []);
}

function judgeScala(
  declared: readonly ICoordinate[],
  cluster: string
): IMismatch | null {
  const library = oldest(
    declared.filter(({ artifact }) => artifact === 'scala-library')
  );
  const suffix = declared
    .map(({ artifact }) => readArtifactName(artifact).builtFor.scala)
    .find(Boolean);
  const builtFor = library || suffix;
  // Plain Java is compiled against one Scala build of Spark, and may run on all.
  const outlook = library ? 'fails' : 'may-fail';
  return cluster && builtFor && builtFor !== cluster
    ? { dimension: 'scala', builtFor, cluster, outlook }
    : null;
}

function judgeSpark(
  declared: readonly ICoordinate[],
  cluster: string
): IMismatch | null {
  const builtFor = oldest(
    declared.filter(({ group }) => group === 'org.apache.spark')
  );
  const gap = comparePrefixes(builtFor, cluster);
  const isSameMajor = cutVersion(builtFor, 1) === cutVersion(cluster, 1);
  const outlook = gap < 0 && isSameMajor ? 'usually-runs' : 'may-fail';
  return gap === 0 ? null : { dimension: 'spark', builtFor, cluster, outlook };
}

/** Hadoop's client API is stable, so only a later major version counts. */
function judgeHadoop(
  declared: readonly ICoordinate[],
  cluster: string
): IMismatch | null {
  const builtFor = oldest(
    declared.filter(({ group }) => group === 'org.apache.hadoop')
  );
  return comparePrefixes(cutVersion(builtFor, 1), cluster) > 0
    ? { dimension: 'hadoop', builtFor, cluster, outlook: 'may-fail' }
    : null;
}

/** The lowest minor version among some modules, or '' for none. */
function oldest(modules: readonly ICoordinate[]): string {
  const minors = modules.map(({ version }) => cutVersion(version, 2));
  return minors.filter(Boolean).sort(compareMavenVersions)[0] ?? '';
}
