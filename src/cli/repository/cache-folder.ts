import { createHash, randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import schema from '../../../jupyterlab_spark_deps/config.schema.json';

/** What a file takes on most disks is a multiple of this. */
const PAGE_BYTES = 4096;
/** A full cache is emptied to this share of its cap, so that the next writes are cheap. */
const LOW_WATER = 0.8;
/** Other processes write too, so the folder is measured again after this share of the cap. */
const STRIDE = 0.1;
/** A write takes milliseconds. An older part was left by a process that was killed. */
const ORPHAN_MS = 60_000;

const KINDS = ['files', 'indexes', 'jars'];
/** The admin's directory may hold other things, which are never counted or deleted. */
const HASHED = /^([0-9a-f]{64}(\.json)?|[\w-]+\.part)$/;

interface IEntry {
  readonly path: string;
  readonly size: number;
  readonly usedAt: number;
}

export function cacheName(key: string): string {
  return createHash('sha256').update(key).digest('hex');
}

/**
 * Files under a size cap, shared with the server extension's `cache.py`. It keeps no
 * ledger, so there is none to be wrong after a crash. The files are small, so
 * synchronous calls are the quickest. A failure only costs time.
 *
 * Each file is in gzip's format, uncompressed, for the sake of its checksum.
 */
export class CacheFolder {
  constructor(
    private readonly _directory: string,
    private readonly _maxBytes = schema.properties.cache.properties.maxBytes
      .default
  ) {}

  /** Null where there is no such file, or it is damaged. */
  read(name: string): Buffer | null {
    const file = join(this._directory, name);
    const now = new Date();
    attempt(() => fs.utimesSync(file, now, now));
    return attempt(() => {
      const stored = fs.readFileSync(file);
      const chunkSize = Math.max(stored.length, PAGE_BYTES);
      return gunzipSync(stored, { chunkSize });
    });
  }

  readJson<T>(name: string): T | null {
    return attempt(() => JSON.parse(String(this.read(name))) as T);
  }

  /** Other processes never see it half done. */
  write(name: string, content: string | Uint8Array): void {
    const stored = gzipSync(content, { level: 0 });
    const size = onDisk(name, stored.length);
    if (size > this._maxBytes * LOW_WATER) {
      return;
    }
    if (size > this._room) {
      this._makeRoom(size);
    }
    this._room -= size;
    const file = join(this._directory, name);
    const partial = join(dirname(file), `${randomUUID()}.part`);
    try {
      fs.mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
      fs.writeFileSync(partial, stored, { mode: 0o600 });
      fs.renameSync(partial, file);
    } catch {
      remove(partial);
    }
  }

  private _makeRoom(needed: number): void {
    const entries = this._entries().sort((a, b) => a.usedAt - b.usedAt);
    const total = entries.reduce((sum, { size }) => sum + size, needed);
    const isFull = total > this._maxBytes * (1 - STRIDE);
    let excess = isFull ? total - this._maxBytes * LOW_WATER : 0;
    for (const { path, size, usedAt } of entries) {
      const isOrphan =
        path.endsWith('.part') && usedAt < Date.now() - ORPHAN_MS;
      if (excess > 0 || isOrphan) {
        excess -= size;
        remove(path);
      }
    }
    this._room = needed + this._maxBytes * STRIDE;
  }

  private _entries(): IEntry[] {
    return KINDS.flatMap(kind =>
      list(join(this._directory, kind))
        .filter(path => HASHED.test(basename(path)))
        .flatMap(path => entriesAt(kind, path))
    );
  }

  private _room = 0;
}

function entriesAt(kind: string, path: string): IEntry[] {
  const status = attempt(() => fs.lstatSync(path));
  if (status?.isDirectory()) {
    return list(path).flatMap(child => entriesAt(kind, child));
  }
  return status
    ? [{ path, size: onDisk(kind, status.size), usedAt: status.mtimeMs }]
    : [];
}

function list(folder: string): string[] {
  const names = attempt(() => fs.readdirSync(folder)) ?? [];
  return names.map(name => join(folder, name));
}

/** A jar's folder goes with its last block. */
function remove(file: string): void {
  attempt(() => {
    fs.unlinkSync(file);
    if (!KINDS.includes(basename(dirname(file)))) {
      fs.rmdirSync(dirname(file));
    }
  });
}

/** A jar's block may have a folder to itself. */
function onDisk(name: string, size: number): number {
  const pages = Math.ceil(size / PAGE_BYTES);
  return (name.startsWith('jars') ? pages + 1 : pages) * PAGE_BYTES;
}

function attempt<T>(work: () => T): T | null {
  try {
    return work();
  } catch {
    return null;
  }
}
