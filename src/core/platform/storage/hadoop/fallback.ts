import { serviceOf } from '../location';
import { locationOfRoot, type IRoot, type IRootedPath } from '../roots';
import {
  failureOf,
  type IFailure,
  type IListRequest,
  type IPage,
  type IStorageSource,
  type StatResult
} from '../source';

/** Begins the markers that are the session's. */
const MARK = 'session ';

const UNASKED: StatResult = { failure: { reason: 'no-session' } };

/** Asks the server extension, and the Spark session for what the server extension can't reach. */
export class FallbackSource implements IStorageSource {
  constructor(
    private readonly _gateway: IStorageSource,
    private readonly _session: IStorageSource
  ) {}

  async list(request: IListRequest, signal?: AbortSignal): Promise<IPage> {
    const { root, marker } = request;
    if (root.sessionOnly || marker?.startsWith(MARK)) {
      return this._listInSession(request, signal);
    }
    try {
      return await this._gateway.list(request, signal);
    } catch (error) {
      if (marker || !isWorthAsking(root, failureOf(error))) {
        throw error;
      }
      // Where both fail, the server extension's reason is shown, since the user can act on it.
      return this._listInSession(request, signal).catch((second: unknown) => {
        throw failureOf(second).reason === 'not-found' ? second : error;
      });
    }
  }

  async stat(
    files: readonly IRootedPath[],
    signal?: AbortSignal
  ): Promise<StatResult[]> {
    const direct = files.filter(({ root }) => !root.sessionOnly);
    const first = await statEach(this._gateway, direct, signal);
    const open = files.filter(file => {
      const result = first.get(file) ?? UNASKED;
      return 'failure' in result && isWorthAsking(file.root, result.failure);
    });
    const second = await statEach(this._session, open, signal);
    return files.map(file => {
      const result = second.get(file) ?? UNASKED;
      const settles =
        'entry' in result || result.failure.reason === 'not-found';
      return settles ? result : (first.get(file) ?? result);
    });
  }

  private async _listInSession(
    request: IListRequest,
    signal?: AbortSignal
  ): Promise<IPage> {
    const marker = request.marker?.slice(MARK.length);
    const page = await this._session.list({ ...request, marker }, signal);
    return { ...page, marker: page.marker && MARK + page.marker };
  }
}

/** The cluster's disk is not Jupyter's. */
function isWorthAsking(root: IRoot, { reason }: IFailure): boolean {
  return (
    reason !== 'not-found' &&
    reason !== 'outside-roots' &&
    serviceOf(locationOfRoot(root)) !== 'disk'
  );
}

async function statEach(
  source: IStorageSource,
  files: readonly IRootedPath[],
  signal?: AbortSignal
): Promise<Map<IRootedPath, StatResult | undefined>> {
  const results = await source
    .stat(files, signal)
    .catch((error: unknown) =>
      files.map(() => ({ failure: failureOf(error) }))
    );
  return new Map(files.map((file, index) => [file, results[index]]));
}
