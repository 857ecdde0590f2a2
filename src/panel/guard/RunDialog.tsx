import React from 'react';
import { pendingChanges } from '../../core/notebook';
import type { IVerdict } from '../../lab/checks/checker';
import type { IRestartQuestion } from '../../lab/guard';
import { askToRun } from '../../lab/guard/dialog';
import type { RestartChoice } from '../../lab/guard/queue';
import type { IServices } from '../../lab/services';
import { ChangedSecrets } from '../../lab/session/changed-secrets';
import { Store, type IStore } from '../../lab/store';
import { RestartSummary } from '../apply/RestartSummary';
import { ServicesContext, useServices, useStore } from '../common/context';

/** Asks before a cell that is run by hand ends a session, with that cell's changes and findings. */
export async function askBeforeRun(
  services: IServices,
  question: IRestartQuestion,
  signal: AbortSignal
): Promise<RestartChoice> {
  const { guarded, spec } = question;
  const secrets = new ChangedSecrets(guarded.session, new Store(spec));
  const body = (
    <ServicesContext.Provider value={services}>
      <RunSummary
        question={question}
        secrets={secrets}
        verdict={verdictOf(question)}
      />
    </ServicesContext.Provider>
  );
  return askToRun(services.trans, body, signal).finally(secrets.dispose);
}

/** Only a notebook's cells are checked. One that was run in its console counts as that cell. */
function verdictOf({
  guarded: { notebook },
  cell
}: IRestartQuestion): IStore<IVerdict | null> {
  notebook?.document.read();
  const cells = notebook?.document.configurationCells.get() ?? [];
  const found =
    cells.find(other => other.cell === cell) ??
    cells.find(({ source }) => source === cell.getSource());
  return notebook && found
    ? notebook.checker.verdictOf(found.index)
    : new Store(null);
}

function RunSummary(props: {
  question: IRestartQuestion;
  secrets: ChangedSecrets;
  verdict: IStore<IVerdict | null>;
}): React.ReactElement {
  const { trans } = useServices();
  const { guarded, spec } = props.question;
  const state = useStore(guarded.session.state);
  const changedSecrets = useStore(props.secrets.names);
  const verdict = useStore(props.verdict);
  const files = verdict?.files ?? new Map();
  const name = guarded.notebook?.panel.title.label ?? guarded.context.name;
  return (
    <>
      <p className="jp-SparkDeps-runCause">
        {spec
          ? trans.__('You ran a cell whose -f ends the session of %1.', name)
          : trans.__('You ran a cell that may end the session of %1.', name)}
      </p>
      <RestartSummary
        changes={
          spec && state.session
            ? pendingChanges({ state, spec, files, changedSecrets })
            : null
        }
        isReadable={spec !== null}
        verdict={verdict}
      />
    </>
  );
}
