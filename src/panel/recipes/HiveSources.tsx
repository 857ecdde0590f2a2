import React, { useState } from 'react';
import {
  CONNECTOR_FOLDER,
  connectorFiles,
  HIVE_CONFIG_TYPES,
  hiveValuesFrom,
  readSiteXml,
  type HiveConfigs,
  type Values
} from '../../core/discovery';
import { AmbariLogin } from '../ambari/AmbariLogin';
import { useServices } from '../common/context';
import { ActionButton, Disclosure, Note } from '../common/controls';

interface IHiveSourcesProps {
  readonly onRead: (values: Values) => void;
  readonly spark?: string;
  /** Whether the form leaves out the connector's files. */
  readonly settingsOnly?: boolean;
}

/** The ways to fill in the Hive form without typing. */
export function HiveSources(props: IHiveSourcesProps): React.ReactElement {
  const { trans } = useServices();
  const [count, setCount] = useState<number>();
  const take = (values: Values): void => {
    setCount(Object.keys(values).length);
    props.onRead(values);
  };
  return (
    <div>
      <Disclosure title={trans.__('Fill in from Ambari')}>
        <p className="jp-SparkDeps-hint">
          {trans.__('That of the Interactive Query cluster, not of Spark’s.')}
        </p>
        <AmbariLogin
          action={trans.__('Read the settings')}
          onOpen={async (cluster, signal) => {
            const read = await cluster.read(HIVE_CONFIG_TYPES, signal);
            const configs: HiveConfigs = Object.fromEntries(
              read.map(({ type, properties }) => [type, properties])
            );
            // A Spark cluster has a hive-site too, which names the wrong Hive.
            take(
              configs['hive-interactive-site'] ? hiveValuesFrom(configs) : {}
            );
          }}
        />
      </Disclosure>
      <Disclosure title={trans.__('Fill in from pasted files')}>
        <PastedFiles {...props} onRead={take} />
      </Disclosure>
      <div role="status">
        {count === 0 && (
          <Note tone="warning">
            {trans.__('No setting of an Interactive Query cluster was found.')}
          </Note>
        )}
        {!!count && (
          <Note>
            {trans._n('Filled in %1 field.', 'Filled in %1 fields.', count)}
          </Note>
        )}
      </div>
    </div>
  );
}

const SITES = ['hive-site', 'hive-interactive-site'];

function PastedFiles(props: IHiveSourcesProps): React.ReactElement {
  const { trans } = useServices();
  const [texts, setTexts] = useState<Values>({});
  const [unread, setUnread] = useState<readonly string[]>([]);
  // The two files are read together, also when they are pasted in turn.
  const [earlier, setEarlier] = useState<HiveConfigs>({});

  function read(): void {
    const pasted = SITES.filter(type => texts[type]?.trim()).map(
      type => [type, readSiteXml(texts[type] ?? '') ?? undefined] as const
    );
    const failed = pasted.filter(([, site]) => !site).map(([type]) => type);
    setUnread(failed);
    if (failed.length === 0) {
      const configs = { ...earlier, ...Object.fromEntries(pasted) };
      setEarlier(configs);
      props.onRead({
        ...(pasted.length > 0 && hiveValuesFrom(configs)),
        ...connectorFiles(texts.listing ?? '', props.spark)
      });
      // hive-site.xml may hold the metastore's password.
      setTexts({});
    }
  }

  const box = (name: string, label: string): React.ReactElement => (
    <label key={name} className="jp-SparkDeps-field">
      {label}
      <textarea
        className="jp-SparkDeps-input"
        rows={2}
        spellCheck={false}
        aria-invalid={unread.includes(name)}
        value={texts[name] ?? ''}
        onChange={event => setTexts({ ...texts, [name]: event.target.value })}
      />
    </label>
  );
  return (
    <>
      {SITES.map(type => box(type, `${type}.xml`))}
      {!props.settingsOnly &&
        box('listing', trans.__('Output of %1', `ls ${CONNECTOR_FOLDER}`))}
      <div role="alert">
        {unread.map(type => (
          <Note key={type} tone="error">
            {trans.__('%1.xml is cut off, or holds no property.', type)}
          </Note>
        ))}
      </div>
      <ActionButton onClick={read}>{trans.__('Read the files')}</ActionButton>
    </>
  );
}
