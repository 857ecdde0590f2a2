import React, { useState } from 'react';
import {
  findOption,
  packCommands,
  PACKED_ARCHIVE,
  readRequirements,
  type Packer
} from '../../core/notebook';
import { cutVersion } from '../../core/platform';
import { useServices } from '../common/context';
import { Verbatim } from '../common/controls';
import { Choice, Field } from '../common/fields';
import { CopyButton } from './CopyButton';

type Packages = Readonly<Record<'pip' | 'conda', string>>;

/** Gives the shell commands that pack an environment for the cluster's Python. */
export function PackForm(props: {
  packages: Packages;
  /** The cluster's, where it is known. */
  python: string | undefined;
  onChange: (packages: Packages) => void;
}): React.ReactElement {
  const { packages } = props;
  const { trans } = useServices();
  const [packer, setPacker] = useState<Packer>('conda');
  const [typedVersion, setTypedVersion] = useState<string>();
  const version = typedVersion ?? cutVersion(props.python ?? '', 2);
  const python = cutVersion(version.trim(), 2);
  const pip = readRequirements(packages.pip);
  const conda = packer === 'conda' ? readRequirements(packages.conda) : [];
  const hasPackages = pip.length + conda.length > 0;
  const hasVersion = python.includes('.');
  const commands = packCommands({ packer, python, pip, conda });

  function faultOf(names: readonly string[]): string | null {
    const option = findOption(names);
    return option ? trans.__('%1 is an option, not a package.', option) : null;
  }

  return (
    <>
      <Choice
        label={trans.__('Pack with')}
        value={packer}
        options={[
          ['conda', trans.__('conda, which brings Python')],
          ['venv', trans.__('venv, on the nodes’ Python')]
        ]}
        onChange={setPacker}
      />
      <Field
        label={trans.__('From PyPI')}
        placeholder={trans.__('e.g. %1', 'rapidfuzz shapely>=2')}
        value={packages.pip}
        fault={faultOf(pip)}
        onChange={text => props.onChange({ ...packages, pip: text })}
      />
      {packer === 'conda' && (
        <Field
          label={trans.__('From conda-forge')}
          value={packages.conda}
          fault={faultOf(conda)}
          onChange={text => props.onChange({ ...packages, conda: text })}
        />
      )}
      <Field
        label={trans.__('The cluster’s Python')}
        value={version}
        fault={
          hasPackages &&
          !hasVersion &&
          trans.__('Type its version, such as 3.8, or detect the cluster.')
        }
        onChange={setTypedVersion}
      />
      {hasPackages && hasVersion && !findOption([...pip, ...conda]) && (
        <>
          <Verbatim label={trans.__('Commands')} text={commands} />
          <div>
            <CopyButton label={trans.__('Copy the commands')} text={commands} />
          </div>
          <p className="jp-SparkDeps-hint">
            {packer === 'conda'
              ? trans.__('Run them on Linux, on the nodes’ kind of processor.')
              : trans.__(
                  'Run them where Python has the same path as on the nodes.'
                )}{' '}
            {trans.__(
              'Then right-click %1 in the file browser, and upload it.',
              PACKED_ARCHIVE
            )}
          </p>
        </>
      )}
    </>
  );
}
