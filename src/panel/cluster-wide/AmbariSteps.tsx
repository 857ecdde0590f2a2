import { HTMLSelect } from '@jupyterlab/ui-components';
import React, { useState } from 'react';
import { findSparks, type AmbariCluster } from '../../core/admin';
import { AmbariLogin } from '../ambari/AmbariLogin';
import { useServices } from '../common/context';
import { ActionButton } from '../common/controls';
import { ChangeSettings } from './ChangeSettings';
import { RestartSpark } from './RestartSpark';
import { Step } from './Step';
import type { IGoal } from './goal';

interface IConnection {
  readonly cluster: AmbariCluster;
  readonly sparks: readonly string[];
  readonly spark: string;
}

/** The steps that need the admin's login, which lives only in this state. */
export function AmbariSteps({
  goal
}: {
  goal: IGoal | null;
}): React.ReactElement {
  const { trans } = useServices();
  const [connection, setConnection] = useState<IConnection | null>(null);
  const [saves, setSaves] = useState(0);

  async function open(cluster: AmbariCluster, signal: AbortSignal) {
    const sparks = findSparks(await cluster.currentVersions(signal));
    setConnection({ cluster, sparks, spark: sparks.at(-1) ?? '' });
  }

  return (
    <>
      <Step title={trans.__('Change Spark’s settings in Ambari')}>
        {connection ? (
          <>
            <div className="jp-SparkDeps-row">
              <span>
                {trans.__(
                  'Logged in to the cluster %1',
                  connection.cluster.name
                )}
              </span>
              {connection.sparks.length > 1 && (
                <HTMLSelect
                  aria-label={trans.__('Spark service')}
                  options={[...connection.sparks]}
                  value={connection.spark}
                  onChange={({ target }) =>
                    setConnection({ ...connection, spark: target.value })
                  }
                />
              )}
              <ActionButton onClick={() => setConnection(null)}>
                {trans.__('Log out')}
              </ActionButton>
            </div>
            <ChangeSettings
              key={connection.spark}
              {...connection}
              goal={goal}
              onSaved={() => setSaves(count => count + 1)}
            />
          </>
        ) : (
          <AmbariLogin action={trans.__('Log in')} onOpen={open} />
        )}
      </Step>
      <Step title={trans.__('Restart Spark’s services')}>
        {connection ? (
          <RestartSpark key={connection.spark} {...connection} saves={saves} />
        ) : (
          <p className="jp-SparkDeps-hint">
            {trans.__('Nothing restarts until you confirm it here.')}
          </p>
        )}
      </Step>
    </>
  );
}
