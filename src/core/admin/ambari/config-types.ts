import { AmbariError } from './api';
import type { IConfigVersion } from './cluster';

/** A configuration type as Apache names it. Distributions add a number: `spark3-defaults`. */
export type ConfigRole =
  'spark-defaults' | 'spark-env' | 'livy-conf' | 'livy-env';

export const CONFIG_ROLES: readonly ConfigRole[] = [
  'spark-defaults',
  'spark-env',
  'livy-conf',
  'livy-env'
];

/** The Sparks that a cluster has, such as `spark2` and `spark3`. There is at least one. */
export function findSparks(versions: readonly IConfigVersion[]): string[] {
  const sparks = versions.flatMap(
    ({ type }) => /^(spark\d*)-defaults$/.exec(type)?.[1] ?? []
  );
  if (sparks.length === 0) {
    throw new AmbariError({ type: 'no-config-type', wanted: 'spark-defaults' });
  }
  return sparks.sort();
}

/** The types that may play a role for one Spark. Livy's number need not be Spark's. */
export function candidatesFor<T extends IConfigVersion>(
  role: ConfigRole,
  spark: string,
  versions: readonly T[]
): T[] {
  const ownType = role.replace('-', `${spark.replace('spark', '')}-`);
  const own = versions.filter(({ type }) => type === ownType);
  return own.length > 0 || role.startsWith('spark')
    ? own
    : versions.filter(({ type }) => type.replace(/\d+-/, '-') === role);
}

export function findConfigType<T extends IConfigVersion>(
  role: ConfigRole,
  spark: string,
  versions: readonly T[]
): T {
  const candidates = candidatesFor(role, spark, versions);
  const [only] = candidates;
  if (!only) {
    throw new AmbariError({ type: 'no-config-type', wanted: role });
  }
  if (candidates.length > 1) {
    const types = candidates.map(({ type }) => type);
    throw new AmbariError({ type: 'several-config-types', types });
  }
  return only;
}
