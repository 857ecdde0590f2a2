import type { TranslationBundle } from '@jupyterlab/translation';
import React from 'react';
import '../../../style/apply.css';
import { ownPart } from '../../core/analysis';
import type { IApplyPlan, ISessionState } from '../../core/notebook';
import type { ApplyProgress } from '../../lab/session/applier';
import type { ISessionBackend } from '../../lab/session/backend';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { useServices, useStore } from '../common/context';
import { ActionButton } from '../common/controls';
import { GoBack } from '../failures/GoBack';
import { ApplyFailure } from './ApplyFailure';
import { confirmRestart } from './RestartDialog';
import { buttonLabel } from './labels';

/** The panel's foot: what the session lacks, and the one button that fixes it. */
export function ApplyBar({
  notebook
}: {
  notebook: SparkNotebook;
}): React.ReactElement | null {
  const { trans } = useServices();
  const plan = useStore(notebook.plan);
  const { cell } = useStore(notebook.document.reading);
  const state = useStore(notebook.session.state);
  const progress = useStore(notebook.applier.progress);
  const { findings } = useStore(notebook.checker.verdict);

  const work = describeWork(progress, trans);
  const { backend } = notebook.session;
  const summary =
    work ?? (backend && summarize(plan, state, cell !== null, backend, trans));
  const label = work ? trans.__('Cancel') : buttonLabel(plan, trans);
  const log =
    progress.phase === 'failed'
      ? progress.log
      : state.status === 'stuck'
        ? state.failure
        : null;
  const { settings } = state;
  const tried = React.useMemo(
    () => settings && ownPart(settings.pending, settings.defaults),
    [settings]
  );
  const losesIdentity = findings.some(
    ({ problem }) => problem.type === 'configured-private-lost'
  );
  if (!summary && typeof log !== 'string') {
    return null;
  }
  return (
    <div className="jp-SparkDeps-apply">
      {!work && typeof log === 'string' && (
        <>
          <ApplyFailure notebook={notebook} log={log} running={tried} />
          <GoBack notebook={notebook} />
        </>
      )}
      <p role="status" aria-label={trans.__('Changes')}>
        {summary}
        {label && !work && losesIdentity && (
          <strong>
            {' '}
            {trans.__(
              'Identity or secrets from sparkmagic’s config file would be lost: see above.'
            )}
          </strong>
        )}
      </p>
      {work && <progress aria-label={work} />}
      {label && (
        <ActionButton
          look={work ? 'plain' : plan.action === 'restart' ? 'warn' : 'accept'}
          // A double click on Apply must not land on Cancel.
          onClick={({ detail }) =>
            detail < 2 &&
            void (work
              ? notebook.applier.cancel()
              : notebook.apply(confirmRestart))
          }
        >
          {label}
        </ActionButton>
      )}
    </div>
  );
}

function describeWork(
  progress: ApplyProgress,
  trans: TranslationBundle
): string | null {
  if (progress.phase === 'reading') {
    return trans.__('Checking the session…');
  }
  if (progress.phase === 'waiting') {
    return trans.__('Waiting for the kernel to finish its work…');
  }
  if (progress.phase !== 'working') {
    return null;
  }
  if (progress.action === 'store') {
    return trans.__('Applying…');
  }
  return progress.action === 'restart'
    ? trans.__('Restarting the session…')
    : trans.__('Starting a session…');
}

function summarize(
  { action, changes }: IApplyPlan,
  { session, status }: ISessionState,
  hasCell: boolean,
  { service, manualStart }: ISessionBackend,
  trans: TranslationBundle
): string | null {
  const count = changes?.length ?? 0;
  switch (action) {
    case 'store':
      if (!hasCell) {
        return trans.__(
          'The kernel holds settings that no cell asks for. Applying drops them, and starts no session.'
        );
      }
      if (session && manualStart) {
        return trans.__(
          'These settings take effect for the next session that you start with %1.',
          manualStart
        );
      }
      return changes?.length === 0
        ? trans.__('Applied. Spark starts with your next Spark cell.')
        : trans.__('Not applied yet. Applying starts no session.');
    case 'restart':
      if (session && !changes) {
        return trans.__('The secrets are compared once the kernel answers.');
      }
      return session && count > 0
        ? trans._n(
            '%1 change is not in the session.',
            '%1 changes are not in the session.',
            count
          )
        : trans.__('A session may be running.');
    case 'renew':
      return trans.__('%1 has ended the session.', service);
    case 'recover':
      return trans.__(
        'Until the kernel is reset, every Spark cell repeats this error.'
      );
    case 'nothing':
      if (!session || status === 'unknown') {
        return null;
      }
      return trans.__('Nothing differs from the running session.');
    case 'impossible':
      return null;
  }
}
