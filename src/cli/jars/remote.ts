import pLimit from 'p-limit';
import {
  JarUnavailable,
  type IJarStat,
  type JarFailure
} from '../../core/analysis';
import type { IByteRange } from '../../core/jvm';
import type { RepositoryClient } from '../repository';
import { cacheName, type CacheFolder } from '../repository/cache-folder';
import type { IDownload } from '../repository/response';
import {
  BLOCK_BYTES,
  blocksOf,
  cut,
  extentOf,
  inBlocks,
  runsOf,
  type Blocks
} from './blocks';
import type { IJarFile } from './local';
import type { IRevision } from './revision';

export interface IRemoteOptions {
  readonly client: RepositoryClient;
  readonly maxBytes: number;
}

/** One revision of a jar in an HTTP repository. Each block of it is fetched once, as in the server extension's cache. */
export class RemoteFile implements IJarFile {
  constructor(
    private readonly _repository: string,
    private readonly _path: string,
    { size, tag }: IRevision,
    private readonly _options: IRemoteOptions
  ) {
    this._size = size;
    this._stamp = `${_repository}/${_path} ${size ?? 0} ${tag}`;
    this._folder = `jars/${cacheName(this._stamp)}`;
    this._cache = _options.client.cacheFolder;
  }

  stat(): Promise<IJarStat> {
    return this._inTurn(async () => {
      if (this._size === null) {
        await this._fetch(null, new Set(), new Map());
      }
      return { size: this._size ?? 0, stamp: this._stamp };
    });
  }

  async read(
    _: IJarStat,
    ranges: readonly IByteRange[]
  ): Promise<Uint8Array[]> {
    const { size } = await this.stat();
    if (ranges.some(({ start, length }) => start + length > size)) {
      throw new JarUnavailable('changed');
    }
    const wanted = new Set(ranges.flatMap(blocksOf));
    const blocks: Blocks = new Map();
    const missing = (): IByteRange[] =>
      runsOf(
        [...wanted].filter(block => !blocks.has(block)),
        size
      );
    await this._inTurn(async () => {
      for (const block of wanted) {
        const kept = this._cache.read(`${this._folder}/${block}`);
        if (kept?.length === extentOf(block, size).length) {
          blocks.set(block, kept);
        }
      }
      // The first goes alone, since the server may answer it with the whole file.
      const [first] = missing();
      if (first) {
        await this._fetch(first, wanted, blocks);
      }
      await Promise.all(missing().map(run => this._fetch(run, wanted, blocks)));
    });
    return ranges.map(range => cut(blocks, range));
  }

  /** Stores all blocks that come, and adds the wanted ones to `blocks`. */
  private async _fetch(
    run: IByteRange | null,
    wanted: ReadonlySet<number>,
    blocks: Blocks
  ): Promise<void> {
    const answer = await this._options.client.download(
      this._repository,
      this._path,
      run ? { Range: `bytes=${spanOf(run)}` } : {},
      download =>
        this._store(download, run, (block, bytes) => {
          if (wanted.has(block)) {
            blocks.set(block, bytes);
          }
        })
    );
    if (answer.status !== 'found') {
      throw new JarUnavailable(
        answer.status === 'failed' ? answer.reason : 'not-found'
      );
    }
    if (answer.value) {
      throw new JarUnavailable(answer.value);
    }
  }

  private async _store(
    { isPart, headers, body }: IDownload,
    run: IByteRange | null,
    onBlock: (block: number, bytes: Uint8Array) => void
  ): Promise<JarFailure | null> {
    const [given, total] = (headers['content-range'] ?? '').split('/');
    const part = isPart ? run : null;
    if (isPart && (!part || given !== `bytes ${spanOf(part)}`)) {
      return 'bad-reply';
    }
    const length = (isPart ? total : headers['content-length']) ?? '*';
    if (this._size !== null && ![String(this._size), '*'].includes(length)) {
      return 'changed';
    }
    let at = part?.start ?? 0;
    for await (const bytes of inBlocks(body)) {
      const block = at / BLOCK_BYTES;
      at += bytes.length;
      if (at > this._options.maxBytes) {
        return 'too-large';
      }
      this._cache.write(`${this._folder}/${block}`, bytes);
      onBlock(block, bytes);
    }
    this._size ??= at;
    const end = part ? part.start + part.length : this._size;
    return at === end ? null : 'bad-reply';
  }

  private _size: number | null;
  private readonly _stamp: string;
  private readonly _folder: string;
  private readonly _cache: CacheFolder;
  private readonly _inTurn = pLimit(1);
}

function spanOf({ start, length }: IByteRange): string {
  return `${start}-${start + length - 1}`;
}
