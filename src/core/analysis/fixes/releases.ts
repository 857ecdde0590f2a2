import type { IModule } from '../../model';
import { compareMavenVersions, isPreRelease } from '../../platform';
import { listVersions } from '../checks/releases';
import { isIncompatible } from '../checks/versions/replacement';
import type { ILinkTrial } from '../jars/trial';

/** A module's releases that their names allow on the cluster, newest first. */
export async function usableVersions(
  { group, artifact }: IModule,
  tools: ILinkTrial
): Promise<string[]> {
  const versions = await listVersions({ group, artifact }, tools);
  return (versions ?? [])
    .filter(
      version =>
        !isPreRelease(version) &&
        !isIncompatible({ group, artifact, version }, tools.cluster)
    )
    .sort((a, b) => compareMavenVersions(b, a));
}

/** Guava's `-jre` is no neighbour of its `-android`. */
export function flavourOf(version: string): string {
  return /-([a-z]+)$/.exec(version)?.[1] ?? '';
}
