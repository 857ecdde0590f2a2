import React, { useState } from 'react';
import {
  editsToUseEnvironment,
  ENVIRONMENT_ARCHIVE,
  SWITCH_CELL,
  usualDriverPlace,
  type DriverPlace
} from '../../core/notebook';
import { readPasted } from '../../core/platform';
import { insertCode } from '../../lab/notebook/insert';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { storageFor } from '../../lab/storage';
import type { IAddingProps } from '../common/adding';
import { useServices, useStore } from '../common/context';
import { ActionButton } from '../common/controls';
import { Choice, Field } from '../common/fields';

interface IUseArchiveProps extends Pick<IAddingProps, 'spec' | 'cluster'> {
  readonly notebook: SparkNotebook;
  readonly archive: string;
  readonly onChange: (archive: string) => void;
}

/** Wires a packed environment and its interpreter into the notebook. */
export function UseArchive(props: IUseArchiveProps): React.ReactElement {
  const { notebook, spec, cluster, archive } = props;
  const services = useServices();
  const { trans } = services;
  const { roots } = useStore(storageFor(services).roots);
  const [chosen, setChosen] = useState<DriverPlace>();
  const driver = chosen ?? usualDriverPlace(cluster);
  // This turns a web address into a URI, and drops a token.
  const [pasted = ''] =
    readPasted(archive, { roots, platform: cluster.platform })?.uris ?? [];
  const uri = pasted.replace(/#.*/, '');
  const isArchive = ENVIRONMENT_ARCHIVE.test(uri);

  function use(): void {
    const { editing } = notebook;
    editing.edit(editsToUseEnvironment(spec, cluster, uri, driver));
    if (editing.outcome.get()?.type !== 'refused') {
      props.onChange('');
      if (driver === 'client') {
        insertCode(notebook, SWITCH_CELL);
      }
    }
  }

  return (
    <>
      <Field
        label={trans.__('Archive in storage')}
        placeholder={trans.__('e.g. %1', 'abfss://…/spark-env.tar.gz')}
        value={archive}
        fault={
          archive.trim() !== '' &&
          !isArchive &&
          trans.__('Give the URI of a .tar.gz file.')
        }
        onChange={props.onChange}
      />
      <Choice
        label={trans.__('Livy runs the driver')}
        value={driver}
        options={[
          ['cluster', trans.__('In YARN (cluster mode)')],
          ['client', trans.__('On its own host, or not sure')]
        ]}
        onChange={setChosen}
      />
      <div className="jp-SparkDeps-row">
        <p className="jp-SparkDeps-hint jp-SparkDeps-grow">
          {driver === 'client' &&
            trans.__('Also inserts a cell that switches to it.')}
        </p>
        <ActionButton disabled={!isArchive} onClick={use}>
          {trans.__('Use it')}
        </ActionButton>
      </div>
    </>
  );
}
