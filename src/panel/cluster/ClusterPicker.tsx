import type { TranslationBundle } from '@jupyterlab/translation';
import { HTMLSelect } from '@jupyterlab/ui-components';
import React from 'react';
import type { IClusterProfile, IKnownCluster } from '../../core/platform';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { useServices, useStore } from '../common/context';
import { ActionButton } from '../common/controls';
import { CustomVersions } from './CustomVersions';

/** Which cluster the notebook is checked against, and how that is known. */
export function ClusterPicker(props: {
  notebook: SparkNotebook | null;
  cluster: IKnownCluster | null;
}): React.ReactElement {
  const { notebook, cluster } = props;
  const { trans, clusters, preferences, config } = useServices();
  useStore(preferences.entries);
  useStore(config);
  const endpoint = notebook?.endpoint ?? null;
  const known = clusters.known(endpoint);
  const groups = [...new Set(known.map(each => groupOf(each, trans)))];

  return (
    <div className="jp-SparkDeps-cluster">
      <div className="jp-SparkDeps-row">
        <HTMLSelect
          className="jp-SparkDeps-grow"
          aria-label={trans.__('Cluster')}
          value={cluster?.profile.id ?? ''}
          onChange={event => clusters.choose(endpoint, event.target.value)}
        >
          <option value="">{trans.__('Choose your cluster')}</option>
          {groups.map(group => (
            <optgroup key={group} label={group}>
              {known
                .filter(each => groupOf(each, trans) === group)
                .map(({ profile }) => (
                  <option key={profile.id} value={profile.id}>
                    {profile.name}
                  </option>
                ))}
            </optgroup>
          ))}
        </HTMLSelect>
        {notebook && cluster?.source !== 'session' && (
          <DetectButton notebook={notebook} />
        )}
      </div>
      {cluster?.source === 'custom' ? (
        <CustomVersions profile={cluster.profile} />
      ) : (
        cluster && (
          <p className="jp-SparkDeps-hint">
            {versionsOf(cluster.profile, trans)}
            <br />
            {sourceOf(cluster, trans)}
          </p>
        )
      )}
    </div>
  );
}

function DetectButton({
  notebook
}: {
  notebook: SparkNotebook;
}): React.ReactElement | null {
  const { trans } = useServices();
  const { status } = useStore(notebook.session.state);
  useStore(notebook.plan);
  if (!notebook.canDetect) {
    return null;
  }
  return (
    <ActionButton
      title={trans.__(
        'Reads the cluster’s versions and built-in jars from a Spark session.'
      )}
      onClick={() => void notebook.detect()}
    >
      {status === 'none'
        ? trans.__('Detect (starts Spark)')
        : trans.__('Detect')}
    </ActionButton>
  );
}

function groupOf({ source }: IKnownCluster, trans: TranslationBundle): string {
  if (source === 'preset') {
    return trans.__('Presets');
  }
  return source === 'custom' ? trans.__('Other') : trans.__('Your clusters');
}

function versionsOf(
  { spark, scala, java, hadoop, python }: IClusterProfile,
  trans: TranslationBundle
): string {
  return [
    spark && trans.__('Spark %1', spark),
    scala && trans.__('Scala %1', scala),
    java && trans.__('Java %1', java),
    hadoop && trans.__('Hadoop %1', hadoop),
    python && trans.__('Python %1', python)
  ]
    .flatMap(version => (version ? version.replaceAll(' ', '\u00a0') : []))
    .join(' · ');
}

function sourceOf(
  { source, profile }: IKnownCluster,
  trans: TranslationBundle
): string {
  switch (source) {
    case 'session':
      return trans.__(
        'Read from a session on %1',
        new Date(profile.detectedAt ?? 0).toLocaleDateString(undefined, {
          dateStyle: 'medium'
        })
      );
    case 'admin':
      return trans.__('From your admin’s profile');
    case 'spark-home':
      return trans.__('From the local Spark home');
    default:
      return trans.__('From a preset');
  }
}
