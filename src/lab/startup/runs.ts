import type { JupyterFrontEnd } from '@jupyterlab/application';
import type { ISessionContext } from '@jupyterlab/apputils';
import { CodeCell, type Cell } from '@jupyterlab/cells';
import { INotebookCellExecutor } from '@jupyterlab/notebook';
import { withholdUnmasked } from './printed-settings';

/** A code cell on its way to the kernel. Exactly one of the three ends the wait. */
export interface IRun {
  readonly cell: CodeCell;
  readonly context: ISessionContext;
  /** Sends the cell at once, and tells later whether the cells after it may run. */
  readonly start: () => Promise<boolean>;
  /** Leaves the cell as it is, and counts it as done. */
  readonly skip: () => void;
  /** Leaves the cell as it is, and counts it as aborted. */
  readonly abort: () => void;
}

export type RunHandler = (run: IRun) => void;

type Reply = Awaited<ReturnType<typeof CodeCell.execute>>;

/** What a kernel answers for a queued cell that it drops. */
const ABORTED = { content: { status: 'abort' } } as Reply;

/**
 * Passes every run of a code cell to a handler. JupyterLab has no hook that
 * can hold a cell, and the executor's one slot may be jupyter-collaboration's,
 * so this wraps the function that all executors in the browser end in.
 */
export function interceptRuns(app: JupyterFrontEnd, handle: RunHandler): void {
  const { execute: original } = CodeCell;
  const execute: typeof original = (cell, ...rest) => {
    const before = cell.outputArea.future;
    const reply = original(cell, ...rest);
    // An empty cell is not sent, and keeps the future of its last run.
    if (cell.outputArea.future !== before) {
      cell.outputArea.future.registerMessageHook(withholdUnmasked);
    }
    return reply;
  };
  const passed = new WeakSet<Cell>();
  const intercepted: typeof execute = (cell, context, ...rest) =>
    passed.has(cell)
      ? execute(cell, context, ...rest)
      : new Promise((resolve, reject) =>
          handle({
            cell,
            context,
            start: () => {
              const reply = execute(cell, context, ...rest);
              reply.then(resolve, reject);
              return reply.then(
                message => !message || message.content.status === 'ok',
                // Running the cell again drops its reply, and stops no other cell.
                () => true
              );
            },
            skip: () => resolve(),
            abort: () => resolve(ABORTED)
          })
        );
  Object.assign(CodeCell, { execute: intercepted });

  // The token exists from JupyterLab 4.2.
  if (INotebookCellExecutor) {
    void app.resolveOptionalService(INotebookCellExecutor).then(executor => {
      // JupyterLab's own is frozen, and is covered above.
      if (executor && !Object.isFrozen(executor)) {
        interceptExecutor(executor, handle, passed);
      }
    });
  }
}

/** For an executor that bypasses the browser, as server-side execution does. */
function interceptExecutor(
  executor: INotebookCellExecutor,
  handle: RunHandler,
  passed: WeakSet<Cell>
): void {
  const runCell = executor.runCell.bind(executor);
  executor.runCell = options => {
    const { cell, sessionContext: context } = options;
    if (!(cell instanceof CodeCell) || !context) {
      return runCell(options);
    }
    return new Promise((resolve, reject) =>
      handle({
        cell,
        context,
        start: () => {
          passed.add(cell);
          const ran = runCell(options).finally(() => passed.delete(cell));
          ran.then(resolve, reject);
          return ran.catch(() => false);
        },
        skip: () => resolve(true),
        abort: () => resolve(false)
      })
    );
  };
}
