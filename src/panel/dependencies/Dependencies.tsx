import React from 'react';
import '../../../style/dependencies.css';
import { wordRefusal } from '../../core/messages';
import { DEPENDENCY_LISTS } from '../../core/model';
import { environmentOf } from '../../core/notebook';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { useServices, useStore } from '../common/context';
import { Note } from '../common/controls';
import { FindingList } from '../findings/FindingList';
import { OtherCells } from '../findings/OtherCells';
import { EnvironmentNote } from '../python/EnvironmentNote';
import { ConsentRequests } from '../sources/Sources';
import { FrozenNote } from '../upload/Freeze';
import { BytecodeStatus } from './BytecodeStatus';
import { CheckProgress } from './CheckProgress';
import { DependencyRow } from './DependencyRow';

/** What the configuration cell asks for, with what is wrong with it. */
export function Dependencies({
  notebook
}: {
  notebook: SparkNotebook;
}): React.ReactElement {
  const { trans } = useServices();
  const reading = useStore(notebook.document.reading);
  const { findings } = useStore(notebook.checker.verdict);
  const rows = DEPENDENCY_LISTS.flatMap(list =>
    [...new Set(reading.spec[list])].map(item => ({ list, item }))
  );
  const items = new Set(rows.map(row => row.item));

  return (
    <section className="jp-SparkDeps-section">
      <div className="jp-SparkDeps-heading">
        <h3 tabIndex={-1}>{trans.__('In this notebook')}</h3>
        <CheckProgress notebook={notebook} />
      </div>
      {reading.refusal && <Note>{wordRefusal(reading.refusal, trans)}</Note>}
      <ConsentRequests notebook={notebook} />
      <FrozenNote notebook={notebook} />
      <EnvironmentNote notebook={notebook} />
      {rows.length > 0 && (
        <ul
          className="jp-SparkDeps-dependencies"
          aria-label={trans.__('Dependencies')}
        >
          {rows.map(({ list, item }, index) => (
            // By position, so that the version picker keeps the focus as it changes the item.
            <DependencyRow key={index} {...{ notebook, list, item }} />
          ))}
        </ul>
      )}
      <BytecodeStatus notebook={notebook} />
      {rows.length === 0 &&
        !reading.refusal &&
        !environmentOf(reading.spec) && (
          <p className="jp-SparkDeps-hint">
            {trans.__(
              'No dependencies yet. Search below, and the %1 cell is written for you.',
              '%%configure'
            )}
          </p>
        )}
      <FindingList
        findings={findings.filter(finding => !items.has(finding.subject))}
        notebook={notebook}
        namesSubject
      />
      <OtherCells notebook={notebook} />
    </section>
  );
}
