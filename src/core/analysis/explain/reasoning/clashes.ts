import type { IFinding } from '../../../model';
import {
  cause,
  Confidence,
  withConfidence,
  type IFailureCause
} from '../cause';
import type { FailureContext } from '../context';
import { builtForOther, type ISuspect } from './versions';

/** The cluster's copy of `library` is loaded, where another version is needed. */
export function clusterCopyWins(
  { library, followsSpark }: { library: string; followsSpark?: boolean },
  confidence: Confidence,
  suspect: ISuspect,
  context: FailureContext
): IFailureCause[] {
  const [linked] = linkedTo(suspect.name, context);
  const shadowed = context
    .withProblem('shadowed')
    .find(({ problem }) =>
      problem.modules.some(({ artifact }) =>
        artifact.includes(library.toLowerCase())
      )
    );
  const subject = suspect.library?.item ?? shadowed?.subject;
  return [
    ...withConfidence(
      Confidence.confirmed,
      followsSpark ? context.foreseen(['spark-version'], suspect.library) : []
    ),
    linked
      ? { confidence, finding: { ...linked, kind: 'builtin-clash' } }
      : cause(
          confidence,
          'builtin-clash',
          subject ?? context.subjectOr(library),
          {
            type: 'cluster-copy-wins',
            library
          }
        ),
    ...(followsSpark
      ? builtForOther('spark', Confidence.possible, suspect, context)
      : [])
  ];
}

/** What linking the jars predicted of this very class. It has the best fixes. */
export function linkedTo(name: string, context: FailureContext): IFinding[] {
  return context
    .withProblem('linkage')
    .filter(({ problem }) =>
      problem.cause.breaks.some(({ target }) => target === name)
    )
    .map(({ problem, ...finding }) => {
      // The notebook did run this code, so the finding is at least a warning.
      const severity = finding.severity === 'error' ? 'error' : 'warning';
      const told = { ...problem.cause, severity } as const;
      return { ...finding, severity, problem: { ...problem, cause: told } };
    });
}
