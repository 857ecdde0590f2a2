import type { IFinding } from '../../findings/finding';
import { cause, Odds, withOdds, type ICause } from '../cause';
import type { Scene } from '../scene';
import { builtForOther, type ISuspect } from './versions';

/** The cluster's copy of `library` is loaded, where another version is needed. */
export function clusterCopyWins(
  { library, followsSpark }: { library: string; followsSpark?: boolean },
  odds: Odds,
  suspect: ISuspect,
  scene: Scene
): ICause[] {
  const [linked] = linkedTo(suspect.name, scene);
  const shadowed = scene
    .withProblem('shadowed')
    .find(({ problem }) =>
      problem.modules.some(({ artifact }) =>
        artifact.includes(library.toLowerCase())
      )
    );
  const subject = suspect.library?.item ?? shadowed?.subject;
  return [
    ...withOdds(
      Odds.confirmed,
      followsSpark ? scene.foreseen(['spark-version'], suspect.library) : []
    ),
    linked
      ? { odds, finding: { ...linked, kind: 'builtin-clash' } }
      : cause(odds, 'builtin-clash', subject ?? scene.subjectOr(library), {
          type: 'cluster-copy-wins',
          library
        }),
    ...(followsSpark
      ? builtForOther('spark', Odds.possible, suspect, scene)
      : [])
  ];
}

/** What linking the jars foretold of this very class. It has the best fixes. */
export function linkedTo(name: string, scene: Scene): IFinding[] {
  return scene
    .withProblem('linkage')
    .filter(({ problem }) =>
      problem.cause.breaks.some(({ target }) => target === name)
    )
    .map(({ problem, ...finding }) => {
      // The notebook did get there, so it is no longer told as unlikely.
      const severity = finding.severity === 'error' ? 'error' : 'warning';
      const told = { ...problem.cause, severity } as const;
      return { ...finding, severity, problem: { ...problem, cause: told } };
    });
}
