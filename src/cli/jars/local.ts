import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { JarUnavailable, type IJarStat } from '../../core/analysis';
import type { IByteRange } from '../../core/jvm';

/** Its methods reject with `JarUnavailable`. */
export interface IJarFile {
  stat(): IJarStat | Promise<IJarStat>;
  read(
    stat: IJarStat,
    ranges: readonly IByteRange[]
  ): Uint8Array[] | Promise<Uint8Array[]>;
}

/** Reads are many and small, so synchronous calls are the quickest. */
export class LocalFile implements IJarFile {
  constructor(private readonly _path: string) {}

  stat(): IJarStat {
    const stats = onDisk(() => statSync(this._path, { bigint: true }));
    if (!stats.isFile()) {
      throw new JarUnavailable('not-found');
    }
    // A build can set the time of change back, but not the inode's own time.
    const { size, mtimeNs, ino, ctimeNs } = stats;
    const stamp = `${this._path} ${size} ${mtimeNs} ${ino} ${ctimeNs}`;
    return { size: Number(size), stamp };
  }

  read({ stamp }: IJarStat, ranges: readonly IByteRange[]): Uint8Array[] {
    if (this.stat().stamp !== stamp) {
      throw new JarUnavailable('changed');
    }
    const file = onDisk(() => openSync(this._path, 'r'));
    try {
      return ranges.map(({ start, length }) => {
        const bytes = new Uint8Array(length);
        if (onDisk(() => readSync(file, bytes, 0, length, start)) < length) {
          throw new JarUnavailable('changed');
        }
        return bytes;
      });
    } finally {
      closeSync(file);
    }
  }
}

function onDisk<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') {
      throw new JarUnavailable('not-found');
    }
    throw new JarUnavailable(code === 'EACCES' ? 'denied' : 'failed');
  }
}
