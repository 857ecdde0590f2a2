import type { TranslationBundle } from '@jupyterlab/translation';
import React from 'react';
import type { ISessionState } from '../../core/notebook/session/status';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { useServices, useStore } from '../common/context';

export function SessionLine({
  notebook
}: {
  notebook: SparkNotebook;
}): React.ReactElement | null {
  const { trans } = useServices();
  const state = useStore(notebook.session.state);
  const { dialect } = useStore(notebook.document.reading);
  if (!dialect) {
    return null;
  }
  return (
    <p
      className="jp-SparkDeps-session"
      role="status"
      aria-label={trans.__('Spark session')}
      data-status={state.status}
    >
      {notebook.isSparkmagic
        ? describe(state, trans)
        : trans.__('%1 manages this session', dialect.name)}
    </p>
  );
}

function describe(
  { status, report }: ISessionState,
  trans: TranslationBundle
): string {
  const id = report?.session?.id;
  switch (status) {
    case 'no-kernel':
      return trans.__('No kernel');
    case 'none':
      return trans.__('No session');
    case 'starting':
      return trans.__('A session is starting');
    case 'running':
      return trans.__('Session %1 is running', id);
    case 'busy':
      return id === undefined
        ? trans.__('The kernel is busy')
        : trans.__('Session %1 is busy', id);
    case 'unknown':
      return report?.session?.state === null
        ? trans.__('Session %1 is unknown: Livy does not answer', id)
        : trans.__('The session’s state is unknown');
    case 'expired':
      return trans.__('Session %1 has expired', id);
    case 'stuck':
      return trans.__('Stuck after a failed start');
  }
}
