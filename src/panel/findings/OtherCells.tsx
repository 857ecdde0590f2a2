import React from 'react';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { useServices, useStore } from '../common/context';
import { BytecodeStatus } from '../dependencies/BytecodeStatus';
import { FindingList } from './FindingList';

/** What is wrong in the configuration cells that the list does not show. */
export function OtherCells({
  notebook
}: {
  notebook: SparkNotebook;
}): React.ReactElement {
  const { trans } = useServices();
  const others = useStore(notebook.checker.others);
  return (
    <>
      {others.map(({ index, verdict: { findings, pending }, bytecode }) => {
        const name = trans.__('In cell %1', index + 1);
        return (
          <div key={index} role="group" aria-label={name} aria-busy={pending}>
            {findings.length > 0 && <p className="jp-SparkDeps-hint">{name}</p>}
            <FindingList findings={findings} notebook={notebook} namesSubject />
            <BytecodeStatus notebook={notebook} bytecode={bytecode} />
          </div>
        );
      })}
    </>
  );
}
