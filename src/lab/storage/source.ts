import {
  StorageError,
  type IFailure,
  type IListRequest,
  type IPage,
  type IRootedPath,
  type IStorageSource,
  type StatResult
} from '../../core/platform';
import type { ServerClient } from '../server/request';

/** As many paths as the server extension takes in one request. */
const STAT_BATCH = 200;

/** Storage, as the server extension's routes give it. */
export class ServerSource implements IStorageSource {
  constructor(private readonly _server: Pick<ServerClient, 'json'>) {}

  async list(request: IListRequest, signal?: AbortSignal): Promise<IPage> {
    const query = {
      root: request.root.uri,
      prefix: request.path,
      recursive: String(request.recursive ?? false),
      marker: request.marker ?? '',
      limit: String(request.limit)
    };
    const reply = await this._server.json<IPage | { failure: IFailure }>(
      'storage/list',
      { query, signal }
    );
    if ('failure' in reply) {
      throw new StorageError(reply.failure);
    }
    return reply;
  }

  async stat(
    paths: readonly IRootedPath[],
    signal?: AbortSignal
  ): Promise<StatResult[]> {
    const results: StatResult[] = [];
    for (let start = 0; start < paths.length; start += STAT_BATCH) {
      const files = paths
        .slice(start, start + STAT_BATCH)
        .map(({ root, path }) => ({ root: root.uri, path }));
      const reply = await this._server.json<{ results: StatResult[] }>(
        'storage/stat',
        { method: 'POST', body: { files }, signal }
      );
      results.push(...reply.results);
    }
    return results;
  }
}
