import type { IFinding } from '../../../model';
import {
  builtFor,
  comparePrefixes,
  rangeEnds,
  type VersionRange
} from '../../../platform';
import type { IListedLibrary } from '../libraries';
import { scalaOf } from './declared';
import type { IVersionInput } from './incompatible';
import type { CompatibilityProblem } from './problems';
import { offerByName } from './replacement';
import { isShadowed } from './shadowing';

type Compared = 'scala' | 'spark' | 'hadoop';

interface IVote {
  readonly library: IListedLibrary;
  readonly range: VersionRange;
}

/** Libraries that no one cluster suits, in whatever is unknown of this one. */
export function checkDisagreement(
  input: IVersionInput
): IFinding<CompatibilityProblem>[] {
  const known = { ...input.cluster, scala: scalaOf(input.cluster) };
  return (['scala', 'spark', 'hadoop'] as const)
    .filter(dimension => !known[dimension])
    .flatMap(dimension => dissenters(dimension, input));
}

function dissenters(
  dimension: Compared,
  { libraries, cluster, published, policy }: IVersionInput
): IFinding<CompatibilityProblem>[] {
  const votes = libraries.flatMap(library => {
    const range = builtFor(library.coordinate)[dimension];
    // Scala 3 shares its standard library with 2.13.
    return range && !(dimension === 'scala' && range === '3')
      ? [{ library, range }]
      : [];
  });
  const leader = mostAgreedWith(votes);
  if (!leader) {
    return [];
  }
  const [from, to] = rangeEnds(leader.range);
  const leadersCluster = { ...cluster, [dimension]: from || to };
  return votes
    .filter(({ range }) => !overlap(range, leader.range))
    .map(({ library, range }) => {
      const bothLoad = [library, leader.library].every(
        ({ coordinate }) => !isShadowed(coordinate, cluster)
      );
      return {
        kind: `${dimension}-version`,
        severity: dimension === 'scala' && bothLoad ? 'error' : 'warning',
        subject: library.item,
        problem: {
          type: 'builds-disagree',
          dimension,
          builtFor: range,
          other: leader.library.coordinate.artifact,
          otherBuiltFor: leader.range
        },
        fixes: offerByName(library, leadersCluster, published, policy).fixes
      };
    });
}

/** Of equals, the one that is listed first. */
function mostAgreedWith(votes: readonly IVote[]): IVote | undefined {
  const support = (range: VersionRange): number =>
    votes.filter(other => overlap(range, other.range)).length;
  const [best] = [...new Set(votes.map(({ range }) => range))].sort(
    (a, b) => support(b) - support(a)
  );
  return votes.find(({ range }) => range === best);
}

function overlap(a: VersionRange, b: VersionRange): boolean {
  const [[aFrom, aTo], [bFrom, bTo]] = [rangeEnds(a), rangeEnds(b)];
  return comparePrefixes(aFrom, bTo) <= 0 && comparePrefixes(bFrom, aTo) <= 0;
}
