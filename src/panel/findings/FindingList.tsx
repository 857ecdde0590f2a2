import React from 'react';
import { canDismiss } from '../../core/analysis';
import { wordFix, wordProblem } from '../../core/messages';
import { redact, type IFinding } from '../../core/model';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { useServices } from '../common/context';
import { ActionButton } from '../common/controls';
import { Breaks } from './Breaks';
import { Remedies } from './Remedies';

/** Their subject is no dependency or key, and their message names it. */
const SPEAKS_FOR_ITSELF =
  /^(cluster-(unknown|jars)|configured-|declaration-unread|value-from|policy-unchecked)/;

export interface IFindingListProps {
  readonly findings: readonly IFinding[];
  /** Without it, the findings are only shown, with no buttons. */
  readonly notebook?: SparkNotebook;
  /** For findings that don't stand under their dependency. */
  readonly namesSubject?: boolean;
}

export function FindingList({
  findings,
  notebook,
  namesSubject
}: IFindingListProps): React.ReactElement | null {
  const { trans } = useServices();
  if (findings.length === 0) {
    return null;
  }
  const severities = {
    error: trans.__('Error'),
    warning: trans.__('Warning'),
    info: trans.__('Note')
  };
  return (
    <ul className="jp-SparkDeps-findings">
      {findings.map((finding, index) => (
        <li
          key={index}
          className="jp-SparkDeps-note"
          data-tone={finding.severity}
          data-kind={finding.kind}
        >
          {finding.kind !== 'unchecked' && (
            <strong>{severities[finding.severity]} </strong>
          )}
          {namesSubject && !SPEAKS_FOR_ITSELF.test(finding.problem.type) && (
            <code>{redact(finding.subject)}: </code>
          )}
          {wordProblem(finding.problem, trans)}
          <Breaks finding={finding} />
          {notebook && <FindingActions finding={finding} notebook={notebook} />}
          {notebook && <Remedies finding={finding} />}
        </li>
      ))}
    </ul>
  );
}

function FindingActions({
  finding,
  notebook
}: {
  finding: IFinding;
  notebook: SparkNotebook;
}): React.ReactElement {
  const { trans } = useServices();
  const { fixes, place } = finding;
  return (
    <div className="jp-SparkDeps-actions">
      {fixes.map((fix, index) => (
        <ActionButton key={index} onClick={() => notebook.editing.fix(fix)}>
          {wordFix(fix, trans)}
        </ActionButton>
      ))}
      {canDismiss(finding) && notebook.isWritable && (
        <ActionButton onClick={() => notebook.editing.dismiss(finding)}>
          {trans.__('Dismiss')}
        </ActionButton>
      )}
      {place && (
        <ActionButton onClick={() => notebook.reveal(place.cell)}>
          {trans.__('Show the cell')}
        </ActionButton>
      )}
    </div>
  );
}
