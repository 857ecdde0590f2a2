import type { ICoordinate } from '../../model';
import type { Certainty, IBuildRule, ILibrary } from '../catalogue/library';
import { findLibrary, inScope } from '../catalogue/lookup';
import {
  mergeBuiltFor,
  readArtifactName,
  readVersionName,
  type IBuiltFor
} from './naming';
import type { VersionRange } from './range';
import { cutVersion } from './version';

/** In the order in which incompatibilities are reported. */
export const DIMENSIONS = ['scala', 'spark', 'hadoop', 'java'] as const;
export type Dimension = (typeof DIMENSIONS)[number];

/** One thing that a build asks of a cluster. */
export interface IClaim {
  readonly dimension: Dimension;
  /** For Java, the oldest release that will do. */
  readonly range: VersionRange;
  /** How sure a failure is on a cluster outside the range. */
  readonly certainty: Certainty;
}

/** Spark's and Hadoop's own modules are numbered as the release they are part of. */
export function followedBy({
  group,
  artifact
}: ICoordinate): 'spark' | 'hadoop' | null {
  if (group === 'org.apache.spark' && /^spark-.*_2\.\d+$/.test(artifact)) {
    return 'spark';
  }
  return group === 'org.apache.hadoop' && artifact.startsWith('hadoop-')
    ? 'hadoop'
    : null;
}

/**
 * Such a module often runs on a later release of the same major version. An
 * earlier one lacks what it calls, though in Spark 4 a simple job may get by.
 */
function followerClaims(coordinate: ICoordinate): IClaim[] {
  const dimension = followedBy(coordinate);
  const [major, minor, patch] = [1, 2, 3].map(count =>
    cutVersion(coordinate.version, count)
  );
  if (!dimension || !minor || !patch) {
    return [];
  }
  // DStreams' API, unlike Spark SQL's, has outlived major versions.
  const last = coordinate.artifact.startsWith('spark-streaming-') ? '' : major;
  const first = Number(major) >= 4 ? major : minor;
  return dimension === 'spark'
    ? [
        { dimension, range: minor, certainty: 'likely' },
        { dimension, range: `${first}..${last}`, certainty: 'certain' }
      ]
    : [
        // Hadoop changes what its file systems share even in patch releases.
        { dimension, range: patch, certainty: 'likely' },
        { dimension, range: `${minor}..`, certainty: 'certain' }
      ];
}

function toClaims(
  source: IBuiltFor & Pick<IBuildRule, 'certainty'>,
  library: ILibrary | undefined
): IClaim[] {
  return DIMENSIONS.filter(dimension => source[dimension] !== undefined).map(
    dimension => {
      const binary = dimension === 'scala' || dimension === 'java';
      const usual = binary || library?.strict ? 'certain' : 'likely';
      return {
        dimension,
        range: String(source[dimension]),
        certainty: source.certainty ?? usual
      };
    }
  );
}

function readClaims(coordinate: ICoordinate): IClaim[] {
  const { artifact, version } = coordinate;
  const library = findLibrary(coordinate);
  const known = [
    ...followerClaims(coordinate),
    ...(library?.rules ?? [])
      .filter(rule => inScope(coordinate, rule))
      .flatMap(rule => toClaims(rule, library))
  ];
  const named = mergeBuiltFor(
    readVersionName(artifact, version).builtFor,
    readArtifactName(artifact).builtFor
  );
  return [
    ...known,
    ...toClaims(named, library).filter(
      ({ dimension }) => !known.some(claim => claim.dimension === dimension)
    )
  ];
}

/** Cached, since ranking judges each of the catalogue's releases many times. */
const remembered = new WeakMap<ICoordinate, readonly IClaim[]>();

/** All that a build's name and the catalogue say it needs. */
export function claimsOf(coordinate: ICoordinate): readonly IClaim[] {
  const claims = remembered.get(coordinate) ?? readClaims(coordinate);
  remembered.set(coordinate, claims);
  return claims;
}

/**
 * The dimensions that matter to a library. A release with no claim for one of
 * them is newer than what the catalogue knows.
 */
export function dimensionsThatMatter(coordinate: ICoordinate): Dimension[] {
  const rules = findLibrary(coordinate)?.rules ?? [];
  return (['spark', 'java'] as const).filter(dimension =>
    rules.some(rule => rule[dimension] !== undefined)
  );
}
