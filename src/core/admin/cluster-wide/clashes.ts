import type { IListedJar } from '../../analysis';
import type { FindingKind, IFinding } from '../../model';
import type { IPromotedFile } from './promotion';

/** They hold in a notebook's order of classes, which `findClashes` turns round. */
const OF_THE_ORDER: readonly FindingKind[] = [
  'builtin-clash',
  'linkage',
  'missing-dependency'
];
const OF_THE_NOTEBOOK: readonly FindingKind[] = [
  'cell-syntax',
  'missing-setting',
  'not-loaded',
  'python-path',
  'secret'
];

/** Those errors of a notebook that its files would bring to the whole cluster. */
export function errorsThatCarryOver(findings: readonly IFinding[]): IFinding[] {
  return findings.filter(
    ({ kind, severity }) =>
      severity === 'error' &&
      !OF_THE_ORDER.includes(kind) &&
      !OF_THE_NOTEBOOK.includes(kind)
  );
}

/** Links the promoted jars by `linkAhead`, which puts them before Spark's own. */
export async function findClashes(
  files: readonly IPromotedFile[],
  linkAhead: (jars: readonly IListedJar[]) => Promise<readonly IFinding[]>
): Promise<readonly IFinding[]> {
  const jars = files.flatMap(({ jar }) => jar ?? []);
  const findings = jars.length > 0 ? await linkAhead(jars) : [];
  // A jar that can't be read may hold just what seems to be lacking.
  return hasUnreadableJars(files)
    ? findings.map(finding =>
        finding.severity === 'error'
          ? { ...finding, severity: 'warning' }
          : finding
      )
    : findings;
}

export function hasUnreadableJars(files: readonly IPromotedFile[]): boolean {
  return files.some(({ list, jar }) => list === 'jars' && !jar);
}
