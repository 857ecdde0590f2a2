import { Dialog, showDialog } from '@jupyterlab/apputils';
import React, { useState } from 'react';
import {
  byComponent,
  findAffected,
  restart,
  type AmbariCluster,
  type IAffected,
  type IHostComponent,
  type IRestartProgress
} from '../../core/admin';
import { wordAmbariError } from '../../core/messages';
import { useServices } from '../common/context';
import { ActionButton, Note } from '../common/controls';
import { useAnswer, useTask } from '../common/work';

const LOOK_EVERY_MS = 1000;

interface IRestartSparkProps {
  readonly cluster: AmbariCluster;
  readonly spark: string;
  /** Rises with each change that was saved. */
  readonly saves: number;
}

/** Lists what needs a restart, and restarts it after a confirmation. */
export function RestartSpark(props: IRestartSparkProps): React.ReactElement {
  const { cluster, spark, saves } = props;
  const { trans } = useServices();
  const restarting = useTask<void, IRestartProgress>();
  const [ended, setEnded] = useState<IRestartProgress | null>(null);
  const looking = useAnswer(
    ({ signal }) => findAffected(cluster, spark, ended?.failed, signal),
    [cluster, spark, ended, saves]
  );
  const affected = looking.value;
  const { progress } = restarting;

  async function confirm(components: readonly IHostComponent[]) {
    const { button } = await showDialog({
      title: trans.__('Restart Spark’s services on %1?', cluster.name),
      body: (
        <p className="jp-SparkDeps-restartSubject">
          {trans.__(
            'Everyone’s notebook sessions on this cluster may end, and lose their variables.'
          )}
        </p>
      ),
      buttons: [
        Dialog.cancelButton(),
        Dialog.warnButton({ label: trans.__('Restart') })
      ],
      defaultButton: 0
    });
    if (button.accept) {
      restarting.run(async options =>
        setEnded(await restart(cluster, components, { ...options, pause }))
      );
    }
  }

  const error = restarting.error ?? looking.error;
  return (
    <>
      {affected && <Affected {...affected} />}
      <div className="jp-SparkDeps-actions">
        {affected && affected.toRestart.length > 0 && !restarting.pending && (
          <ActionButton
            look="warn"
            onClick={() => void confirm(affected.toRestart)}
          >
            {trans.__('Restart…')}
          </ActionButton>
        )}
        <ActionButton
          onClick={restarting.pending ? restarting.cancel : looking.again}
        >
          {restarting.pending
            ? trans.__('Stop watching')
            : trans.__('Look again')}
        </ActionButton>
      </div>
      {restarting.pending && (
        <progress
          aria-label={trans.__('Restart')}
          max={100}
          value={progress?.percent}
        />
      )}
      <div role="status">
        {looking.pending && trans.__('Asking Ambari…')}
        {progress && <Outcome {...progress} />}
        {error !== null && (
          <Note tone="error">{wordAmbariError(error, trans)}</Note>
        )}
      </div>
    </>
  );
}

function Affected({
  toRestart,
  down,
  inMaintenance
}: IAffected): React.ReactElement {
  const { trans } = useServices();
  return (
    <>
      <p>
        {toRestart.length === 0
          ? trans.__('Nothing of Spark or Livy needs a restart.')
          : trans.__('These need a restart to use Ambari’s current settings:')}
      </p>
      {toRestart.length > 0 && (
        <ul aria-label={trans.__('To restart')}>
          {byComponent(toRestart).map(({ component, hosts }) => (
            <li key={component} title={hosts.join(', ')}>
              {trans._n(
                '%2 on %1 host',
                '%2 on %1 hosts',
                hosts.length,
                component
              )}
            </li>
          ))}
        </ul>
      )}
      {down.length > 0 && (
        <Note tone="error">
          {trans.__('Ambari reports these as down: %1', named(down))}
        </Note>
      )}
      {inMaintenance.length > 0 && (
        <p className="jp-SparkDeps-hint">
          {trans.__('In maintenance, and left alone: %1', named(inMaintenance))}
        </p>
      )}
    </>
  );
}

function Outcome({ id, state, failed }: IRestartProgress): React.ReactElement {
  const { trans } = useServices();
  switch (state) {
    case 'running':
      return <Note>{trans.__('Ambari took it on as operation %1.', id)}</Note>;
    case 'completed':
      return (
        <Note>{trans.__('Ambari’s operation %1 has succeeded.', id)}</Note>
      );
    case 'failed':
      return (
        <Note tone="error">
          {trans.__(
            'Ambari’s operation %1 failed, and these may be down: %2. Read its log in Ambari. Then restart again, or roll back first.',
            id,
            named(failed)
          )}
        </Note>
      );
  }
}

function named(components: IRestartProgress['failed']): string {
  return components
    .map(({ component, host }) => `${component} (${host})`)
    .join(', ');
}

function pause(): Promise<void> {
  return new Promise(resolve => setTimeout(resolve, LOOK_EVERY_MS));
}
