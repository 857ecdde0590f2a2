import type { FindingKind } from '../../../model';
import { judge, type Dimension } from '../../../platform';
import type { IListedLibrary } from '../../checks/libraries';
import {
  cause,
  Confidence,
  withConfidence,
  type IFailureCause
} from '../cause';
import type { FailureContext } from '../context';

const VERSION_KINDS: readonly FindingKind[] = [
  'scala-version',
  'spark-version',
  'hadoop-version',
  'java-version'
];

/** Who failed: a listed library if the log tells, and a name to fall back on. */
export interface ISuspect {
  readonly library?: IListedLibrary;
  readonly name: string;
}

/** The log points at a version. A check that predicted it names the fix, too. */
export function builtForOther(
  dimension: Dimension,
  confidence: Confidence,
  { library, name }: ISuspect,
  context: FailureContext
): IFailureCause[] {
  const kind = `${dimension}-version` as const;
  const own = context.foreseen([kind], library);
  const others = own.length > 0 ? [] : context.foreseen([kind]);
  // The library that failed may only have called the one at fault.
  const isCleared =
    !library ||
    dimension === 'hadoop' ||
    dimension === 'scala' ||
    judge(library.coordinate, context.cluster).status === 'fits';
  const foreseen = isCleared ? [...own, ...others] : own;
  if (foreseen.length > 0) {
    return withConfidence(
      confidence >= Confidence.likely ? Confidence.confirmed : confidence,
      foreseen
    );
  }
  const cluster = context.cluster[dimension]?.toString();
  return [
    cause(confidence, kind, context.subjectOr(name, library), {
      type: 'built-for-other',
      dimension,
      cluster
    }),
    ...withConfidence(Confidence.possible, others)
  ];
}

/**
 * Incompatibilities that the checks found, for a log that points elsewhere or nowhere.
 * One that must fail, in the very library that failed, is the deeper cause.
 */
export function incompatibilities(
  library: IListedLibrary | undefined,
  context: FailureContext,
  confidenceIfCertain: Confidence = library
    ? Confidence.sure
    : Confidence.possible
): IFailureCause[] {
  return context
    .foreseen(VERSION_KINDS, library)
    .filter(({ severity }) => severity !== 'info')
    .map(finding => ({
      confidence:
        finding.severity === 'error'
          ? confidenceIfCertain
          : Confidence.possible,
      finding
    }));
}
