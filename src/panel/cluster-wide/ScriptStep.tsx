import { Clipboard } from '@jupyterlab/apputils';
import React from 'react';
import type { IScriptAction } from '../../core/admin';
import { useServices } from '../common/context';
import { ActionButton, Disclosure, Verbatim } from '../common/controls';
import { download } from '../common/download';
import { Step } from './Step';

export function ScriptStep({
  action
}: {
  action?: IScriptAction;
}): React.ReactElement {
  const { trans } = useServices();
  return (
    <Step title={trans.__('Run a script action on every node')}>
      {action ? (
        <>
          <p>
            {trans.__(
              'Download the script, and put it where Azure can read it for as long as the cluster lives, such as in Blob storage. Then set RESOURCE_GROUP, CLUSTER and SCRIPT_URL (https, not abfs), and run:'
            )}
          </p>
          <Verbatim label={trans.__('The az command')} text={action.command} />
          <div className="jp-SparkDeps-actions">
            <ActionButton
              onClick={() => download(`${action.name}.sh`, action.script)}
            >
              {trans.__('Download the script')}
            </ActionButton>
            <ActionButton
              onClick={() => Clipboard.copyToSystem(action.command)}
            >
              {trans.__('Copy the command')}
            </ActionButton>
          </div>
          <Disclosure title={trans.__('Read the script')}>
            <Verbatim label={trans.__('The script')} text={action.script} />
          </Disclosure>
        </>
      ) : (
        <p className="jp-SparkDeps-hint">
          {trans.__('The script appears once your choice is complete.')}
        </p>
      )}
    </Step>
  );
}
