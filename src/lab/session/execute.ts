import type { CodeCell } from '@jupyterlab/cells';
import { KernelMessage, type Kernel } from '@jupyterlab/services';
import { withholdUnmasked } from '../startup/printed-settings';

/**
 * Runs code and gives what it reported as errors. A kernel may report a failure
 * on stderr with status ok, so the reply alone says little.
 *
 * With a cell, the output shows there, but the cell's text is never touched:
 * a `-f` that is only sent can't be left behind for a later Run All.
 */
export async function execute(
  kernel: Kernel.IKernelConnection,
  code: string,
  cell?: CodeCell
): Promise<string> {
  const future = kernel.requestExecute(
    { code, silent: !cell, store_history: Boolean(cell), stop_on_error: false },
    false
  );
  let errors = '';
  future.registerMessageHook(message => {
    if (
      KernelMessage.isStreamMsg(message) &&
      message.content.name === 'stderr'
    ) {
      errors += message.content.text;
    } else if (KernelMessage.isErrorMsg(message)) {
      errors += `${message.content.ename}: ${message.content.evalue}\n`;
    }
    return true;
  });
  future.registerMessageHook(withholdUnmasked);
  if (!cell) {
    await future.done.finally(() => future.dispose());
    return errors;
  }

  const { model } = cell;
  model.executionCount = null;
  model.executionState = 'running';
  model.trusted = true;
  cell.outputArea.future = future;
  try {
    const { content } = await future.done;
    if (!model.isDisposed) {
      model.executionCount = content.execution_count;
    }
  } finally {
    // Where the cell was run again meanwhile, the prompt is that run's.
    if (!cell.isDisposed && cell.outputArea.future === future) {
      model.executionState = 'idle';
    }
  }
  return errors;
}
