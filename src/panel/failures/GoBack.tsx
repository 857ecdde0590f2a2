import React from 'react';
import { wordChange } from '../../core/messages';
import { applyEdits, changesBetween } from '../../core/notebook';
import { wayBack } from '../../lab/failures/working';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { confirmRestart } from '../apply/RestartDialog';
import { useServices, useStore } from '../common/context';
import { ActionButton } from '../common/controls';

/** After a failed start: puts back the settings that last worked, and starts with them. */
export function GoBack({
  notebook
}: {
  notebook: SparkNotebook;
}): React.ReactElement | null {
  const { trans, preferences } = useServices();
  const { spec } = useStore(notebook.document.reading);
  useStore(preferences.entries);
  const edits = wayBack(notebook);
  if (!edits) {
    return null;
  }
  const changes = changesBetween(spec, applyEdits(spec, edits))
    .map(change => wordChange(change, trans))
    .join('; ');

  function goBack(): void {
    notebook.editing.edit(edits!);
    if (notebook.editing.outcome.get()?.type === 'edited') {
      void notebook.apply(confirmRestart);
    }
  }

  return (
    <div className="jp-SparkDeps-goBack">
      <ActionButton onClick={goBack}>
        {trans.__('Start with the last settings that worked')}
      </ActionButton>
      <p className="jp-SparkDeps-hint">{changes}</p>
    </div>
  );
}
