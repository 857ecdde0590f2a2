import type { KernelMessage } from '@jupyterlab/services';

/** Where the kernel's hook has masked the settings, the tag has a class. */
const UNMASKED = /^(Current session configs: <tt>)[^]*(?=<\/tt>)/;

/**
 * A message hook for kernels that could not be given `sparkmagic/remote/hooks.py`. What
 * sparkmagic prints there may hold the secrets of its config file.
 */
export function withholdUnmasked({
  content
}: KernelMessage.IIOPubMessage): boolean {
  const { data } = content as { data?: Record<string, unknown> };
  if (typeof data?.['text/html'] === 'string') {
    data['text/html'] = data['text/html'].replace(UNMASKED, '$1***');
  }
  return true;
}
