import { JarUnavailable } from '../../core/analysis';
import { BRIEFLY_MS } from '../../core/maven';
import type { RepositoryClient } from '../repository';
import { cacheName } from '../repository/cache-folder';

/** Tells a jar from others that were published at its address, as in the server's `revision.py`. */
export interface IRevision {
  readonly size: number | null;
  /** The server's ETag and time of change. Where it gives neither, when the jar was seen. */
  readonly tag: string | number;
}

/** Asks the repository. While that gives no answer, the last known revision stands. */
export async function currentRevision(
  client: RepositoryClient,
  repository: string,
  path: string
): Promise<IRevision> {
  const name = `files/${cacheName(`revision ${repository}/${path}`)}`;
  const known = client.cacheFolder.readJson<IRevision>(name);
  const answer = await client.currentSize(repository, path);
  if (answer.status === 'missing') {
    throw new JarUnavailable('not-found');
  }
  if (answer.status === 'failed') {
    if (!known) {
      throw new JarUnavailable(answer.reason);
    }
    return known;
  }
  const size = answer.value as number | null;
  const tag = [answer.etag, answer.modifiedAt].filter(Boolean).join(' ');
  const isRecent =
    typeof known?.tag === 'number' && Date.now() - known.tag < BRIEFLY_MS;
  if (known?.size === size && (tag ? known.tag === tag : isRecent)) {
    return known;
  }
  const revision = { size, tag: tag || Date.now() };
  client.cacheFolder.write(name, JSON.stringify(revision));
  return revision;
}
