import React from 'react';
import type { SparkNotebook } from '../lab/spark-notebook';
import { BuiltInJarSearch } from './cluster/BuiltInJarSearch';
import { useServices, useStore } from './common/context';
import { Disclosure } from './common/controls';
import { SessionDetails } from './session/SessionDetails';
import { PastedLog } from './failures/PastedLog';
import { Sources } from './sources/Sources';
import { DependencyTree } from './tree/DependencyTree';
import { Freeze } from './upload/Freeze';

/** What is needed only now and then, folded away. */
export function DetailsSection({
  notebook,
  hidden
}: {
  notebook: SparkNotebook;
  hidden: boolean;
}): React.ReactElement {
  const { trans } = useServices();
  const { dialect } = useStore(notebook.document.reading);
  const cluster = useStore(notebook.cluster);
  return (
    <section
      className="jp-SparkDeps-section jp-SparkDeps-details"
      hidden={hidden}
    >
      {dialect?.writable && (
        <Disclosure title={trans.__('In the session')}>
          <SessionDetails notebook={notebook} />
        </Disclosure>
      )}
      {dialect && (
        <>
          <Disclosure title={trans.__('Dependency tree')}>
            <DependencyTree notebook={notebook} />
          </Disclosure>
          <Disclosure title={trans.__('Repositories and exclusions')}>
            <Sources notebook={notebook} />
          </Disclosure>
          {dialect.writable && (
            <Disclosure title={trans.__('Freeze to storage')}>
              <Freeze notebook={notebook} />
            </Disclosure>
          )}
        </>
      )}
      <Disclosure title={trans.__('Explain a log')}>
        <PastedLog notebook={notebook} />
      </Disclosure>
      <Disclosure title={trans.__('Built-in jars')}>
        <BuiltInJarSearch cluster={cluster} />
      </Disclosure>
    </section>
  );
}
