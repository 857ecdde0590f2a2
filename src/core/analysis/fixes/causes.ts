import type { ICause } from '../../jvm';
import type { IFinding } from '../../model';

/** The causes behind those findings that come from linking. */
export function linkageCausesOf(findings: readonly IFinding[]): ICause[] {
  return findings.flatMap(({ problem }) =>
    problem.type === 'linkage' ? problem.cause : []
  );
}

/** What is worth fixing, and what a fix must not add. */
export function isAlarm({ severity }: IFinding): boolean {
  return severity !== 'info';
}

/** Whether the cluster's copy of a library hides the one that the notebook brings. */
export function isClash({ type, loaded }: ICause): boolean {
  return type === 'shadowed' && loaded?.origin !== 'user';
}

/** The same for one trouble in two trials. */
export function findingKey({ subject, problem }: IFinding): string {
  if (problem.type === 'class-absent') {
    return `${subject} ${problem.className}`;
  }
  if (problem.type !== 'linkage') {
    return `${subject} ${problem.type}`;
  }
  const { type, caller, loaded } = problem.cause;
  return `${subject} ${type} ${(loaded ?? caller).name}`;
}
