import type { TranslationBundle } from '@jupyterlab/translation';
import React from 'react';
import type { ISessionState } from '../../core/notebook';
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
  const { backend } = notebook.session;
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
      {backend
        ? describe(state, backend.service, trans)
        : trans.__('%1 manages this session', dialect.name)}
    </p>
  );
}

function describe(
  { status, session }: ISessionState,
  service: string,
  trans: TranslationBundle
): string {
  const id = session?.id;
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
      return session?.status === 'unknown'
        ? trans.__('Session %1 is unknown: %2 does not answer', id, service)
        : trans.__('The session’s state is unknown');
    case 'expired':
      return trans.__('Session %1 has expired', id);
    case 'stuck':
      return trans.__('Stuck after a failed start');
  }
}
