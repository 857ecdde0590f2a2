import { Button } from '@jupyterlab/ui-components';
import React, { useMemo, useState } from 'react';
import { planImport, type IImport } from '../../core/exchange';
import { addPlanned } from '../../lab/notebook/planned';
import type { IAddingProps } from '../common/adding';
import { useServices } from '../common/context';
import { ImportPreview } from '../exchange/ImportPreview';
import { ADD_BUTTON_CLASS } from './AddButton';

/** What a pasted spark-submit command would add to the notebook. */
export function PastedCommand(props: {
  command: IImport;
  adding: IAddingProps;
}): React.ReactElement {
  const { command } = props;
  const { spec, cluster, mode, notebook } = props.adding;
  const { trans } = useServices();
  const [withOthers, setWithOthers] = useState(false);
  const plan = useMemo(
    () => planImport(command, withOthers, spec, cluster),
    [command, withOthers, spec, cluster]
  );
  return (
    <div
      className="jp-SparkDeps-form"
      role="group"
      aria-label={trans.__('Pasted command')}
    >
      <div className="jp-SparkDeps-hint jp-SparkDeps-searchHint">
        {notebook
          ? trans.__('From the command')
          : trans.__('Open a Spark notebook to import this command.')}
        {notebook && (
          <Button
            small
            className={ADD_BUTTON_CLASS}
            aria-disabled={plan.edits.length === 0}
            onClick={() => addPlanned(notebook, plan)}
          >
            {mode === 'add' ? trans.__('Import') : trans.__('Copy')}
          </Button>
        )}
      </div>
      <ImportPreview {...{ plan, withOthers }} onWithOthers={setWithOthers} />
    </div>
  );
}
