import type { IFinding } from '../../../model';

/** For dependencies whose check was cancelled, or could not begin. */
export function unanswered(items: readonly string[]): IFinding[] {
  return items.map(subject => ({
    kind: 'unchecked',
    severity: 'info',
    subject,
    problem: { type: 'check-unfinished' },
    fixes: []
  }));
}
