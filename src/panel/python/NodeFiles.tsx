import React, { useState } from 'react';
import {
  isModuleName,
  pathFault,
  readNodePath,
  sysPathCell
} from '../../core/notebook';
import { insertCode } from '../../lab/notebook/insert';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { useServices } from '../common/context';
import { ActionButton } from '../common/controls';
import { Field } from '../common/fields';
import { CopyButton } from './CopyButton';

/** Writes the cell for code that every node has on its disk. */
export function NodeFiles({
  notebook
}: {
  notebook?: SparkNotebook;
}): React.ReactElement {
  const { trans } = useServices();
  const [pathText, setPathText] = useState('');
  const [moduleText, setModuleText] = useState('');
  const [path, module] = [readNodePath(pathText), moduleText.trim()];
  const fault = pathFault(path);
  const faults = {
    uri: trans.__(
      'A storage URI can’t go on sys.path, which takes only paths on the node’s own disk. Add it under “Files in storage”, and Spark fetches it for every node.'
    ),
    relative: trans.__('The path must start with /.'),
    separator: trans.__('Python’s path can’t hold a name with a colon.')
  };
  const disabled = fault !== null || !isModuleName(module);
  const cell = sysPathCell(path, module);

  return (
    <>
      <Field
        label={trans.__('Folder or zip on every node')}
        placeholder={trans.__('e.g. %1', '/usr/libs/pylibs')}
        value={pathText}
        fault={path !== '' && fault && faults[fault]}
        onChange={setPathText}
      />
      <Field
        label={trans.__('Module to import')}
        value={moduleText}
        fault={
          module !== '' &&
          !isModuleName(module.replace(/\.$/, '')) &&
          trans.__('Type the name as it stands after “import”.')
        }
        onChange={setModuleText}
      />
      <div className="jp-SparkDeps-row">
        <p className="jp-SparkDeps-hint jp-SparkDeps-grow">
          {trans.__('It needs no restart.')}
        </p>
        {notebook ? (
          <ActionButton
            disabled={disabled}
            onClick={() => insertCode(notebook, cell)}
          >
            {trans.__('Insert the cell')}
          </ActionButton>
        ) : (
          <CopyButton
            label={trans.__('Copy the cell')}
            text={cell}
            disabled={disabled}
          />
        )}
      </div>
    </>
  );
}
