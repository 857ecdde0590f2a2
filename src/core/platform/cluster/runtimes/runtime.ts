import type { IClusterProfile, IClusterVersions, Platform } from '../profile';
import { libraryJars, type Libraries } from './libraries';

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
