import { ellipsesIcon, MenuSvg } from '@jupyterlab/ui-components';
import type { CommandRegistry } from '@lumino/commands';
import React from 'react';
import type { Notebooks } from '../lab/notebooks';
import { CommandIDs } from '../lab/startup/commands';
import { useServices, useStore } from './common/context';
import { ActionButton, IconButton, Note } from './common/controls';
import { NotebookName } from './NotebookName';

const MENU = [
  [CommandIDs.undo, CommandIDs.refresh],
  [CommandIDs.copyAs, CommandIDs.copyFrom],
  [CommandIDs.detectCluster, CommandIDs.exportProfile, CommandIDs.clusterWide],
  [CommandIDs.checkSetup],
  [CommandIDs.restart]
];

/** The title, the menu, the notebook's name, and what is wrong with the installation. */
export function Header({
  notebooks,
  commands
}: {
  notebooks: Notebooks;
  commands: CommandRegistry;
}): React.ReactElement {
  const { trans, config, serverStatus, connect } = useServices();
  const { problems } = useStore(config);
  const status = useStore(serverStatus);
  return (
    <>
      <div className="jp-SparkDeps-header">
        <h2>{trans.__('Spark dependencies')}</h2>
        <IconButton
          icon={ellipsesIcon}
          label={trans.__('More actions')}
          aria-haspopup="menu"
          onClick={event => openMenu(commands, event.currentTarget)}
        />
        <NotebookName notebooks={notebooks} />
      </div>
      {status === 'failed' && (
        <Note tone="warning">
          {trans.__(
            'The server extension jupyterlab_spark_deps does not answer, so only the catalogue is searched. Ask your admin to enable it.'
          )}{' '}
          <ActionButton onClick={() => void connect()}>
            {trans.__('Try again')}
          </ActionButton>
        </Note>
      )}
      {problems.map(({ key, message }) => (
        <Note key={key + message} tone="warning">
          {trans.__(
            'A mistake in the admin’s configuration: %1 %2',
            key,
            message
          )}
        </Note>
      ))}
    </>
  );
}

function openMenu(commands: CommandRegistry, button: HTMLElement): void {
  const menu = new MenuSvg({ commands });
  menu.addClass('jp-SparkDeps-menu');
  for (const group of MENU) {
    group.forEach(command => menu.addItem({ command }));
    menu.addItem({ type: 'separator' });
  }
  menu.aboutToClose.connect(() => {
    button.focus();
    // The menu is still in the middle of closing.
    requestAnimationFrame(() => menu.dispose());
  });
  const { left, bottom } = button.getBoundingClientRect();
  menu.open(left, bottom);
}
