import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  addressKey,
  JarUnavailable,
  storedAt,
  type IIndexCache,
  type IJarFetcher,
  type IJarStat,
  type JarAddress,
  type JarAnswer
} from '../../core/analysis';
import type { IByteRange } from '../../core/jvm';
import { canonicalRepository } from '../../core/maven';
import { cacheName, type CacheFolder } from '../repository/cache-folder';
import { LocalFile, type IJarFile } from './local';
import { RemoteFile, type IRemoteOptions } from './remote';
import { currentRevision } from './revision';

export interface IJarFetcherOptions extends IRemoteOptions {
  readonly sparkHome?: string;
  /** The file that holds the classes of the chosen profile. */
  readonly classes?: string;
}

/** Reads local files and repositories, by the same rules as the server extension. */
export class JarFetcher implements IJarFetcher {
  constructor(private readonly _options: IJarFetcherOptions) {}

  stat(address: JarAddress): Promise<JarAnswer<IJarStat>> {
    return answerOf(async () => (await this._open(address)).stat());
  }

  read(
    address: JarAddress,
    stat: IJarStat,
    ranges: readonly IByteRange[]
  ): Promise<JarAnswer<Uint8Array[]>> {
    return answerOf(async () => (await this._open(address)).read(stat, ranges));
  }

  private _open(address: JarAddress): IJarFile | Promise<IJarFile> {
    const { sparkHome, classes } = this._options;
    if (address.from === 'repository') {
      const repository = canonicalRepository(address.repository);
      return this._inRepository(repository, address.path);
    }
    if (address.from === 'storage') {
      const location = storedAt(address.uri);
      if (location?.scheme !== 'file') {
        throw new JarUnavailable('not-local');
      }
      return new LocalFile(`/${location.path}`);
    }
    const path =
      address.from === 'profile'
        ? classes
        : address.name === basename(address.name) &&
          sparkHome &&
          resolve(sparkHome, 'jars', address.name);
    if (!path) {
      throw new JarUnavailable('not-allowed');
    }
    return new LocalFile(path);
  }

  /** Asking for the size first puts the same guards before the file as before a POM. */
  private async _inRepository(
    repository: string,
    path: string
  ): Promise<IJarFile> {
    const size = await this._options.client.size(repository, path);
    if (size.status !== 'found') {
      throw new JarUnavailable(
        size.status === 'failed' ? size.reason : 'not-found'
      );
    }
    if (repository.startsWith('file:')) {
      return new LocalFile(join(fileURLToPath(repository), path));
    }
    const key = addressKey({ from: 'repository', repository, path });
    const file =
      this._remote.get(key) ?? this._openRemote(repository, path, size.value);
    this._remote.set(key, file);
    return file;
  }

  private async _openRemote(
    repository: string,
    path: string,
    size: number | null
  ): Promise<RemoteFile> {
    const { client } = this._options;
    const revision = client.isImmutable(repository, path)
      ? { size, tag: '' }
      : await currentRevision(client, repository, path);
    return new RemoteFile(repository, path, revision, this._options);
  }

  private readonly _remote = new Map<string, Promise<RemoteFile>>();
}

/** A file for each key, in the format of the server extension's cache. */
export function diskIndexCache(folder: CacheFolder): IIndexCache {
  const nameOf = (key: string): string => `indexes/${cacheName(key)}`;
  return {
    read: key => Promise.resolve(folder.read(nameOf(key))?.toString() ?? null),
    write: (key, text) => Promise.resolve(folder.write(nameOf(key), text))
  };
}

async function answerOf<T>(work: () => Promise<T>): Promise<JarAnswer<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    return {
      failure: error instanceof JarUnavailable ? error.failure : 'failed'
    };
  }
}
