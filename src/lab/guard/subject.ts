import type { ISessionContext } from '@jupyterlab/apputils';
import { dialectOf, type IDialect } from '../../core/notebook';
import { backendOf } from '../session/backends';
import { SessionWatcher } from '../session/watcher';
import type { SparkNotebook } from '../spark-notebook';

/** A kernel whose session is guarded, and the notebook that is open on it, if any. */
export interface IGuarded {
  readonly context: ISessionContext;
  readonly session: SessionWatcher;
  readonly notebook: SparkNotebook | null;
  readonly dialect: () => IDialect | null;
}

export function guardedNotebook(notebook: SparkNotebook): IGuarded {
  return {
    context: notebook.panel.sessionContext,
    session: notebook.session,
    notebook,
    dialect: () => notebook.document.reading.get().dialect
  };
}

/** For a console that no open notebook shares a kernel with. */
export function guardedConsole(context: ISessionContext): IGuarded {
  const dialect = (): IDialect | null => {
    const kernel = context.session?.kernel?.name ?? null;
    const kernelCommand =
      context.specsManager.specs?.kernelspecs[kernel ?? '']?.argv;
    return dialectOf({ kernel, kernelCommand, cells: [] });
  };
  const session = new SessionWatcher({
    context,
    backend: () => backendOf(dialect()),
    asksCluster: () => false
  });
  context.disposed.connect(() => session.dispose());
  session.reset();
  return { context, session, notebook: null, dialect };
}
