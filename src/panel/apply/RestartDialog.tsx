import { Dialog, showDialog } from '@jupyterlab/apputils';
import React from 'react';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { ServicesContext, useStore } from '../common/context';
import { TestSessionHint } from '../session/TestSessionReport';
import { RestartSummary } from './RestartSummary';

/** Asks before a session is ended. Cancel is the default, and a trial counts as no. */
export async function confirmRestart(
  notebook: SparkNotebook
): Promise<boolean> {
  const { trans } = notebook.services;
  const tryFirst = Dialog.createButton({
    label: trans.__('Try in a test session first')
  });
  const { button } = await showDialog({
    title: trans.__('Restart the Spark session?'),
    body: (
      <ServicesContext.Provider value={notebook.services}>
        <p className="jp-SparkDeps-restartSubject">
          {trans.__('This ends the session of %1.', notebook.panel.title.label)}
        </p>
        <NotebookSummary notebook={notebook} />
        <TestSessionHint notebook={notebook} />
      </ServicesContext.Provider>
    ),
    buttons: [
      Dialog.cancelButton({ label: trans.__('Cancel') }),
      tryFirst,
      Dialog.warnButton({ label: trans.__('Restart') })
    ],
    defaultButton: 0
  });
  if (button.label === tryFirst.label) {
    void notebook.testSession.run();
    return false;
  }
  return button.accept;
}

function NotebookSummary({
  notebook
}: {
  notebook: SparkNotebook;
}): React.ReactElement {
  const { changes } = useStore(notebook.plan);
  const { report } = useStore(notebook.session.state);
  const verdict = useStore(notebook.checker.verdict);
  return (
    <RestartSummary
      changes={report?.session ? changes : null}
      verdict={verdict}
    />
  );
}
