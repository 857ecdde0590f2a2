import type { ICoordinate } from '../../model';
import type { Certainty } from '../catalogue/library';
import type { IClusterVersions } from '../cluster/profile';
import {
  claimsOf,
  DIMENSIONS,
  dimensionsThatMatter,
  type Dimension,
  type IClaim
} from './claims';
import type { IBuiltFor } from './naming';
import { inRange, type VersionRange } from './range';
import { oldestJava, onlyScala } from './spark-builds';
import { cutVersion } from './version';

/** One way in which a build is incompatible with a cluster. */
export interface IIncompatibility {
  readonly dimension: Dimension;
  /** A range, which `describeRange` words. For Java, the oldest that will do. */
  readonly builtFor: VersionRange;
  /** What the cluster runs. */
  readonly cluster: string;
  readonly certainty: Certainty;
}

export type Compatibility =
  | { readonly status: 'fits' }
  | {
      readonly status: 'misfit';
      /** One for each dimension at fault, the certain ones first. */
      readonly incompatibilities: readonly [
        IIncompatibility,
        ...IIncompatibility[]
      ];
    }
  | {
      readonly status: 'unknown';
      /** What could not be compared. Empty where nothing is known of the build. */
      readonly open: readonly Dimension[];
    };

/** What a build is for, by its name and the catalogue. */
export function builtFor(coordinate: ICoordinate): IBuiltFor {
  const claims = claimsOf(coordinate);
  const [scala, spark, hadoop, java] = DIMENSIONS.map(
    dimension => claims.find(claim => claim.dimension === dimension)?.range
  );
  return { scala, spark, hadoop, java: java ? Number(java) : undefined };
}

function runs(cluster: IClusterVersions, dimension: Dimension): string {
  return dimension === 'scala'
    ? cutVersion(cluster.scala ?? onlyScala(cluster.spark) ?? '', 2)
    : cutVersion(String(cluster[dimension] ?? ''), 3);
}

/** Null where the cluster is not known well enough. */
function holds(claim: IClaim, cluster: IClusterVersions): boolean | null {
  if (claim.dimension !== 'java') {
    return inRange(runs(cluster, claim.dimension), claim.range);
  }
  const enough = (cluster.java ?? oldestJava(cluster.spark)) >= +claim.range;
  return enough || (cluster.java === undefined ? null : false);
}

function toIncompatibilities(
  broken: IClaim[],
  cluster: IClusterVersions
): IIncompatibility[] {
  const incompatibilities: IIncompatibility[] = [];
  for (const dimension of DIMENSIONS) {
    const claims = broken.filter(claim => claim.dimension === dimension);
    if (claims[0]) {
      const { range } = claims[0];
      const actual = runs(cluster, dimension);
      // Scala 3 shares its standard library with 2.13.
      const mayLoad =
        dimension === 'scala' && range === '3' && actual === '2.13';
      const certainty =
        !mayLoad && claims.some(isCertain) ? 'certain' : 'likely';
      incompatibilities.push({
        dimension,
        builtFor: range,
        cluster: actual,
        certainty
      });
    }
  }
  return incompatibilities.sort((a, b) => +isCertain(b) - +isCertain(a));
}

function isCertain({ certainty }: IClaim | IIncompatibility): boolean {
  return certainty === 'certain';
}

/**
 * Whether a build is compatible with a cluster: the one judgement behind search, the
 * version picker and the checks. For a jar, pass what `readJarName` gives.
 */
export function judge(
  coordinate: ICoordinate,
  cluster: IClusterVersions
): Compatibility {
  const claims = claimsOf(coordinate);
  const verdicts = claims.map(claim => holds(claim, cluster));
  const [worst, ...others] = toIncompatibilities(
    claims.filter((_, i) => verdicts[i] === false),
    cluster
  );
  if (worst) {
    return { status: 'misfit', incompatibilities: [worst, ...others] };
  }
  const open = new Set([
    ...claims.filter((_, i) => verdicts[i] === null).map(c => c.dimension),
    ...dimensionsThatMatter(coordinate).filter(
      dimension => !claims.some(claim => claim.dimension === dimension)
    )
  ]);
  return claims.length > 0 && open.size === 0
    ? { status: 'fits' }
    : { status: 'unknown', open: [...open] };
}
