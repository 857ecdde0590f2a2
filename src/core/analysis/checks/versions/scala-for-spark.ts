import type { IFinding } from '../../../model';
import { builtFor, cutVersion, withUsualVersions } from '../../../platform';
import { scalaOf } from './declared';
import type { IVersionInput } from './incompatible';
import type { CompatibilityProblem } from './problems';
import { offerByName } from './replacement';
import { isShadowed } from './shadowing';

/** By Spark's major version. */
const NEVER_BUILT_FOR: Readonly<Record<string, readonly string[]>> = {
  1: ['2.12', '2.13', '3'],
  2: ['2.13', '3'],
  3: ['2.10', '2.11']
};

/** Where only Spark is known: builds for a Scala that this Spark never had. */
export function checkScalaForSpark({
  libraries,
  cluster,
  published,
  policy
}: IVersionInput): IFinding<CompatibilityProblem>[] {
  const spark = cutVersion(cluster.spark ?? '', 2);
  const impossible = scalaOf(cluster)
    ? []
    : NEVER_BUILT_FOR[cutVersion(spark, 1)];
  return libraries.flatMap(library => {
    const { scala = '' } = builtFor(library.coordinate);
    if (!impossible?.includes(scala)) {
      return [];
    }
    const usual = { ...cluster, scala: withUsualVersions(cluster).scala };
    return {
      kind: 'scala-version',
      severity: isShadowed(library.coordinate, cluster) ? 'warning' : 'error',
      subject: library.item,
      problem: { type: 'scala-not-for-spark', builtFor: scala, spark },
      fixes: offerByName(library, usual, published, policy).fixes
    };
  });
}
