import React from 'react';
import type { IExplanation } from '../../core/analysis';
import type { ICellFailure } from '../../lab/failures/cells';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { confirmRestart } from '../apply/RestartDialog';
import { buttonLabel } from '../apply/labels';
import { useServices, useStore } from '../common/context';
import { ActionButton, Note } from '../common/controls';
import { AskForLog } from './AskForLog';
import { CauseList } from './CauseList';
import { GoBack } from './GoBack';
import { aboutDependencies, useCauses } from './useCauses';

interface IProps {
  readonly notebook: SparkNotebook;
  readonly failure: ICellFailure;
}

/** Why a cell failed, and whether that was in an earlier session. */
export function useCellCauses({ notebook, failure }: IProps): {
  causes: IExplanation[];
  isPast: boolean;
} {
  const { output, livyLog = '', running, code, startedAt } = failure;
  const { spec } = useStore(notebook.document.reading);
  const { session } = useStore(notebook.session.state);
  const log = `${livyLog}\n${output}`;
  const causes = useCauses(notebook, { log, running, code });
  return {
    causes: aboutDependencies(causes, running ?? spec),
    isPast:
      startedAt !== undefined && !!session && session.startedAt !== startedAt
  };
}

/** The note under a failed cell. It is empty for an ordinary error. */
export function CellNote(props: IProps): React.ReactElement | null {
  const { notebook } = props;
  const { trans } = useServices();
  const { causes, isPast } = useCellCauses(props);
  if (causes.length === 0) {
    return null;
  }
  return (
    <div role="note" aria-label={trans.__('Why this failed')}>
      {isPast ? (
        <Note>
          <p role="status">
            {trans.__(
              'This error is from an earlier session. Run the cell again.'
            )}
          </p>
        </Note>
      ) : (
        <Note tone={causes[0]?.severity}>
          <CauseList notebook={notebook} causes={causes} />
          <AskForLog notebook={notebook} causes={causes} />
          <NextStep notebook={notebook} />
        </Note>
      )}
    </div>
  );
}

/** A fix only edits the cell. This gets it into Spark without a trip to the panel. */
function NextStep({ notebook }: Pick<IProps, 'notebook'>): React.ReactElement {
  const { trans } = useServices();
  const plan = useStore(notebook.plan);
  const { status } = useStore(notebook.session.state);
  useStore(notebook.applier.progress);
  if (notebook.applier.isActive) {
    return <progress aria-label={trans.__('Applying…')} />;
  }
  const label = plan.changes?.length ? buttonLabel(plan, trans) : null;
  return (
    <>
      {label && (
        <div className="jp-SparkDeps-actions">
          <ActionButton onClick={() => void notebook.apply(confirmRestart)}>
            {label}
          </ActionButton>
        </div>
      )}
      {status === 'stuck' && <GoBack notebook={notebook} />}
    </>
  );
}
