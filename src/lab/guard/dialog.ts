import { Dialog } from '@jupyterlab/apputils';
import type { TranslationBundle } from '@jupyterlab/translation';
import type { RestartChoice } from './queue';

/** Asks whether a held cell may end the session. Cancel is the default. */
export async function askToRun(
  trans: TranslationBundle,
  body: Dialog.Body<unknown>,
  signal: AbortSignal
): Promise<RestartChoice> {
  const keep = Dialog.createButton({
    label: trans.__('Keep the session and run the rest')
  });
  const restart = Dialog.warnButton({ label: trans.__('Restart') });
  const dialog = new Dialog({
    title: trans.__('Restart the Spark session?'),
    body,
    buttons: [
      Dialog.cancelButton({ label: trans.__('Cancel') }),
      keep,
      restart
    ],
    defaultButton: 0
  });
  signal.addEventListener('abort', () => dialog.reject());
  const { button } = await dialog.launch();
  if (button.label === restart.label) {
    return 'restart';
  }
  return button.label === keep.label ? 'keep' : 'cancel';
}
