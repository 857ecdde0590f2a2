import { closeIcon } from '@jupyterlab/ui-components';
import React from 'react';
import { wordRefusal } from '../../core/messages';
import type { EditOutcome } from '../../lab/notebook/editing';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { useServices, useStore } from '../common/context';
import { ActionButton, IconButton, Verbatim } from '../common/controls';

/** Says how the last edit went. It is always there, so that screen readers hear it change. */
export function EditNotice({
  notebook
}: {
  notebook: SparkNotebook;
}): React.ReactElement {
  const { trans } = useServices();
  const outcome = useStore(notebook.editing.outcome);
  useStore(notebook.document.configurationCells);
  const offersUndo = outcome?.type === 'edited' || outcome?.type === 'undone';
  const overtaken = offersUndo && !notebook.document.canUndo;
  return (
    <div role="status" aria-label={trans.__('Last edit')}>
      {outcome && !overtaken && (
        <div className="jp-SparkDeps-notice jp-SparkDeps-row">
          <div className="jp-SparkDeps-grow">
            <Outcome outcome={outcome} />{' '}
            {offersUndo && (
              <ActionButton onClick={() => notebook.editing.undo()}>
                {trans.__('Undo')}
              </ActionButton>
            )}
          </div>
          <IconButton
            icon={closeIcon}
            label={trans.__('Close this notice')}
            onClick={() => notebook.editing.clearOutcome()}
          />
        </div>
      )}
    </div>
  );
}

function Outcome({ outcome }: { outcome: EditOutcome }): React.ReactElement {
  const { trans } = useServices();
  switch (outcome.type) {
    case 'edited':
      return (
        <>
          {outcome.repaired
            ? trans.__('The cell was repaired and updated.')
            : trans.__('The cell was updated.')}
        </>
      );
    case 'undone':
      return <>{trans.__('The last edit was undone.')}</>;
    case 'copied':
      return (
        <>
          {trans.__('Copied. The notebook was not changed.')}
          <Verbatim label={trans.__('Text to paste')} text={outcome.text} />
        </>
      );
    case 'refused':
      return (
        <>
          <strong>{trans.__('Nothing was changed.')}</strong>{' '}
          {wordRefusal(outcome.refusal, trans)}
        </>
      );
  }
}
