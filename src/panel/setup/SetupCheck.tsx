import React from 'react';
import '../../../style/setup.css';
import type { ITrans } from '../../core/model';
import { checkSetup, type ISetupReport } from '../../lab/setup';
import { useServices } from '../common/context';
import { Note } from '../common/controls';
import { useAnswer } from '../common/work';
import { sectionsOf, type IRow } from './rows';

const GLYPHS = {
  passed: '✓',
  skipped: '–',
  warning: '!',
  error: '✗',
  untested: '…'
};

/** Tests each configured service as soon as it is shown, and says what to fix. */
export function SetupCheck(): React.ReactElement {
  const services = useServices();
  const { trans } = services;
  const { error, progress: report } = useAnswer<void, ISetupReport>(
    ({ signal, onProgress }) => checkSetup(services, signal, onProgress),
    [services]
  );

  const sections = report ? sectionsOf(report, services) : [];
  const rows = sections.flatMap(section => section.rows);
  return (
    // It scrolls, so it takes focus.
    <div
      className="jp-SparkDeps-setup"
      role="group"
      aria-label={trans.__('Results')}
      tabIndex={0}
    >
      <p role="status">
        {error
          ? trans.__('The test could not be finished.')
          : summarise(rows, trans)}
      </p>
      {error !== null && (
        <Note tone="error">
          {trans.__(
            'The server extension does not answer. “jupyter server extension list” should show jupyterlab_spark_deps as enabled and OK; then restart the Jupyter server.'
          )}
        </Note>
      )}
      {sections.map(({ title, rows }) => (
        <section key={title}>
          <h3>{title}</h3>
          <ul aria-label={title}>
            {rows.map((row, index) => (
              <Row key={index} row={row} />
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}

function Row({ row }: { row: IRow }): React.ReactElement {
  const { trans } = useServices();
  const grade = row.grade ?? 'untested';
  const labels = {
    passed: trans.__('Works'),
    skipped: trans.__('Note'),
    warning: trans.__('Warning'),
    error: trans.__('Error'),
    untested: trans.__('Not tested yet')
  };
  return (
    <li aria-label={row.name}>
      <span
        className="jp-SparkDeps-mark"
        data-mark={grade}
        role="img"
        aria-label={labels[grade]}
      >
        {GLYPHS[grade]}
      </span>
      <div>
        <strong>{row.name}</strong>{' '}
        <span className="jp-SparkDeps-hint">{row.traits?.join(' · ')}</span>
        <p>{row.text ?? labels.untested}</p>
      </div>
    </li>
  );
}

function summarise(rows: readonly IRow[], trans: ITrans): string {
  if (rows.length === 0 || rows.some(({ grade }) => !grade)) {
    return trans.__('Testing…');
  }
  const { length } = rows.filter(
    ({ grade }) => grade === 'error' || grade === 'warning'
  );
  return length === 0
    ? trans.__('Nothing to fix.')
    : trans._n('%1 thing to fix.', '%1 things to fix.', length);
}
