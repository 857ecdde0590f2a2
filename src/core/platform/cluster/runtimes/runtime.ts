import { presetArtifactsOf, type BuiltInId } from '../../catalogue/built-in';
import type { IClusterProfile, IClusterVersions, Platform } from '../profile';

/** The versions of the built-in libraries that users' own most often conflict with. */
export type Libraries = Readonly<Partial<Record<BuiltInId, string>>>;

/** What holds for every cluster of one release. The rest is left out. */
export interface IRuntime extends IClusterVersions {
  readonly libraries?: Libraries;
}

/** A platform's releases, newest first. */
export type Releases = readonly (readonly [release: string, IRuntime])[];

export function presetsOf(
  platform: Platform,
  title: string,
  releases: Releases
): IClusterProfile[] {
  return releases.map(([release, runtime]) =>
    preset(platform, `${platform}-${release}`, `${title} ${release}`, runtime)
  );
}

export function preset(
  platform: Platform,
  id: string,
  name: string,
  { libraries, ...versions }: IRuntime
): IClusterProfile {
  return {
    version: 1,
    id,
    name,
    platform,
    ...versions,
    ...(libraries &&
      versions.scala && { jars: libraryJars(libraries, versions.scala) })
  };
}

/** The file names that these libraries have in Spark's `jars` folder. */
function libraryJars(libraries: Libraries, scala: string): string[] {
  const suffix = `_${scala.split('.', 2).join('.')}`;
  return Object.entries(libraries)
    .flatMap(([id, version]) =>
      presetArtifactsOf(id as BuiltInId).map(
        artifact => `${artifact.replace(/_$/, suffix)}-${version}.jar`
      )
    )
    .sort();
}
