import React, { useEffect, useState } from 'react';
import { formatRequirements } from '../../core/notebook';
import { environmentRequest } from '../../lab/python/requests';
import type { IAddingProps } from '../common/adding';
import { useServices, useStore } from '../common/context';
import { PackForm } from './PackForm';
import { UseArchive } from './UseArchive';

/** Packs packages into an archive, and makes the session use it. */
export function Environment({
  cluster,
  spec,
  notebook
}: IAddingProps): React.ReactElement {
  const { trans } = useServices();
  const [packages, setPackages] = useState({ pip: '', conda: '' });
  const [archive, setArchive] = useState('');
  const request = useStore(environmentRequest);
  useEffect(() => {
    if (request) {
      const { pip, conda, archive } = request;
      setPackages(typed => ({
        pip: pip ? formatRequirements(pip) : typed.pip,
        conda: conda ? formatRequirements(conda) : typed.conda
      }));
      setArchive(typed => archive ?? typed);
      environmentRequest.set(null);
    }
  }, [request]);

  return (
    <>
      <h4>{trans.__('1. Pack them')}</h4>
      <PackForm
        packages={packages}
        python={cluster.python}
        onChange={setPackages}
      />
      <h4>{trans.__('2. Use the archive')}</h4>
      {notebook ? (
        <UseArchive
          {...{ notebook, spec, cluster, archive }}
          onChange={setArchive}
        />
      ) : (
        <p className="jp-SparkDeps-hint">
          {trans.__('Open the PySpark notebook that should use it.')}
        </p>
      )}
    </>
  );
}
