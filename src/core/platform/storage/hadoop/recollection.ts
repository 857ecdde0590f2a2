import { describeUris } from '../describe';
import type { IRoot, IRootedPath } from '../roots';
import type { IFailure, IStorageSource, StatResult } from '../source';
import type { Ask } from './answers';
import { earlier, listPage } from './paging';

/**
 * Why a URI is unchecked without a session. Files come and go, so what is
 * remembered proves nothing: it only adds when the file was last seen.
 */
export async function recollect(
  uri: string,
  roots: readonly IRoot[],
  recall: Ask
): Promise<IFailure> {
  let seenAt: number | undefined;
  const list: IStorageSource['list'] = async request => {
    const page = await listPage(request, recall);
    seenAt = earlier(seenAt, page.listedAt);
    return page;
  };
  const source: IStorageSource = {
    list,
    stat: files => Promise.all(files.map(file => findIn(list, file)))
  };
  const description = (await describeUris([uri], { source, roots })).get(uri);
  return description?.status === 'found' && seenAt !== undefined
    ? { reason: 'no-session', detail: new Date(seenAt).toISOString() }
    : { reason: 'no-session' };
}

async function findIn(
  list: IStorageSource['list'],
  file: IRootedPath
): Promise<StatResult> {
  let marker: string | null = null;
  do {
    const page = await list({ ...file, marker, limit: Infinity });
    const entry = page.entries.find(({ path }) => path === file.path);
    if (entry) {
      return { entry };
    }
    marker = page.marker;
  } while (marker !== null);
  return { failure: { reason: 'no-session' } };
}
