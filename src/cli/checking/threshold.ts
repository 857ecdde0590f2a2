import type { IFinding } from '../../core/model';

/** The values of `--fail-on`, the gravest first. */
export const THRESHOLDS = ['error', 'warning', 'unchecked'] as const;

export type Threshold = (typeof THRESHOLDS)[number];

/** Null for a note. What is unchecked ranks below a warning, whatever its severity. */
export function rankOf({ kind, severity }: IFinding): Threshold | null {
  if (kind === 'unchecked') {
    return kind;
  }
  return severity === 'info' ? null : severity;
}

/** A policy that could not be checked fails too, unless the call asks for errors alone. */
export function fails(finding: IFinding, threshold?: Threshold): boolean {
  if (finding.problem.type === 'policy-unchecked') {
    return threshold !== 'error';
  }
  const rank = rankOf(finding);
  return (
    rank !== null &&
    THRESHOLDS.indexOf(rank) <= THRESHOLDS.indexOf(threshold ?? 'error')
  );
}
