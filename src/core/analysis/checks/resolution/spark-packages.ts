import { canonicalRepository, compareIvyVersions } from '../../../maven';
import {
  formatCoordinate,
  REPOSITORIES_SETTING,
  splitList,
  type IFinding
} from '../../../model';
import type { CheckContext } from './context';
import { addRepository, fix } from './fixes';
import { SPARK_PACKAGES } from './known-repositories';

/** The first release of each line that has the present address. */
const MOVED_IN = [
  { from: '0', until: '2.4.8' },
  { from: '3.0', until: '3.0.3' },
  { from: '3.1', until: '3.1.2' }
];

/** Spark Packages left Bintray in 2021, and older Sparks still look there. */
export function checkSparkPackages(context: CheckContext): IFinding[] {
  const { spark } = context.cluster;
  const isSparkPackages = (url: string) =>
    canonicalRepository(url) === SPARK_PACKAGES;
  if (
    !spark ||
    context.repositoriesKnown ||
    !MOVED_IN.some(
      ({ from, until }) =>
        compareIvyVersions(spark, from) >= 0 &&
        compareIvyVersions(spark, until) < 0
    ) ||
    splitList(context.setting(REPOSITORIES_SETTING)).some(isSparkPackages)
  ) {
    return [];
  }
  const modules = context.resolution.artifacts
    .filter(artifact => isSparkPackages(artifact.repository))
    .map(formatCoordinate);
  return context
    .byPackage(modules, id => id)
    .map(([subject, [module]]) => ({
      kind: 'unresolved',
      severity: 'warning',
      subject,
      problem: { type: 'spark-packages-moved', module, spark },
      fixes: [fix(addRepository(SPARK_PACKAGES))]
    }));
}
