import type { IFinding } from '../model';
import type { ICause, IJarLabel, ILinkReport, IUnreadJar } from './link/report';
import type { LinkageProblem } from './problems';

type Finding = IFinding<LinkageProblem>;

/**
 * A report as findings, without fixes. It leaves out jars that could not be
 * fetched, and the cluster's: the caller reports those, with the reason.
 */
export function linkageFindings(report: ILinkReport): Finding[] {
  return [
    ...report.unread.flatMap(ofUnread),
    ...report.causes.map(ofCause),
    ...report.buried.flatMap(ofBuried),
    ...report.identified.flatMap(ofIdentified),
    ...report.unchecked.map(({ subject, reason, packages }): Finding => ({
      kind: 'unchecked',
      severity: 'info',
      subject,
      problem: { type: 'classes-unchecked', reason, packages },
      fixes: []
    }))
  ];
}

function ofCause(cause: ICause): Finding {
  const { type, severity, subject, loaded } = cause;
  return {
    kind: type === 'missing' ? 'missing-dependency' : 'linkage',
    severity,
    subject,
    problem: { type: 'linkage', cause, module: loaded?.name ?? type },
    fixes: []
  };
}

function ofUnread({ jar: { name, subject }, fault }: IUnreadJar): Finding[] {
  if (!fault || subject === undefined) {
    return [];
  }
  const problem = { type: 'jar-unreadable', file: name, fault } as const;
  return [
    fault.reason === 'limit'
      ? { kind: 'unchecked', severity: 'warning', subject, problem, fixes: [] }
      : { kind: 'location', severity: 'error', subject, problem, fixes: [] }
  ];
}

function ofBuried({ jar, folder }: ILinkReport['buried'][number]): Finding[] {
  const { name: file, subject } = jar;
  const problem = { type: 'classes-buried', file, folder } as const;
  return subject === undefined
    ? []
    : [{ kind: 'location', severity: 'warning', subject, problem, fixes: [] }];
}

/** Worth saying only if the file's name doesn't. */
function ofIdentified({ name, subject, coordinate }: IJarLabel): Finding[] {
  if (!subject || !coordinate || name.includes(coordinate.version)) {
    return [];
  }
  const problem = { type: 'jar-identified', file: name, coordinate } as const;
  return [{ kind: 'location', severity: 'info', subject, problem, fixes: [] }];
}
