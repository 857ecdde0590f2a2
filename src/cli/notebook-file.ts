import * as fs from 'node:fs';
import type { CellChange, INotebookText } from '../core/notebook';
import { NotebookJson, type IMetadataEntry } from './editing/notebook-json';
import { replaceFile } from './replace-file';
import { UsageError } from './report';

/** A notebook on disk. Every failure is a `UsageError` that names the file. */
export interface INotebookFile {
  readonly path: string;
  readonly notebook: INotebookText;
  /** The value of one entry of a cell's metadata. */
  metadata(cell: number, key: string): unknown;
  /**
   * Writes the changes and then the entry, atomically; leaves every other byte
   * as it was; and gives the file as it is now.
   */
  write(changes: readonly CellChange[], entry?: IMetadataEntry): INotebookFile;
}

class ConcurrentEdit extends UsageError {}

/** Each lost attempt is another writer's success, so this many can edit at once. */
const MAX_ATTEMPTS = 100;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EROFS: 'its file system is read-only',
  ENOSPC: 'the disk is full',
  Z_DATA_ERROR: 'its compressed data is damaged',
  Z_BUF_ERROR: 'it is cut short',
  ERR_ENCODING_INVALID_ENCODED_DATA: 'it is not UTF-8, as a notebook must be'
};

export function readNotebookFile(path: string): INotebookFile {
  return attempt(path, 'read', () => fileOf(path, readText(path)));
}

/**
 * Calls `edit` again, with the new file, whenever another program wrote first.
 * So it must print nothing before its write.
 */
export function editNotebookFile(
  path: string,
  edit: (file: INotebookFile) => void
): void {
  for (let attempts = 1; ; attempts++) {
    try {
      return edit(readNotebookFile(path));
    } catch (error) {
      if (!(error instanceof ConcurrentEdit) || attempts === MAX_ATTEMPTS) {
        throw error;
      }
    }
  }
}

function fileOf(path: string, text: string): INotebookFile {
  const json = new NotebookJson(text);
  const file: INotebookFile = {
    path,
    notebook: json.notebook,
    metadata: (cell, key) => json.metadata(cell, key),
    write(changes, entry) {
      if (changes.length === 0 && !entry) {
        return file;
      }
      const written = attempt(path, 'written', () => {
        const edited = json.withChanges(changes);
        const changed = entry
          ? new NotebookJson(edited).withMetadata(entry)
          : edited;
        // Reading the new text first keeps a broken one off the disk.
        const next = fileOf(path, changed);
        return replaceFile(fs.realpathSync(path), text, changed) && next;
      });
      if (!written) {
        throw new ConcurrentEdit(
          `${path} cannot be written: another program has just changed it.`
        );
      }
      return written;
    }
  };
  return file;
}

/** Keeps a byte-order mark, and refuses bytes that would not survive a write. */
function readText(path: string): string {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  return decoder.decode(fs.readFileSync(path));
}

function attempt<T>(path: string, verb: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw fileError(path, verb, error);
  }
}

/** Words the system's refusal. Any other error is a bug, and stays as it is. */
export function fileError(path: string, verb: string, error: unknown): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (!code && !(error instanceof UsageError)) {
    return error;
  }
  const reason = code ? (REASONS[code] ?? code) : message;
  return new UsageError(`${path} cannot be ${verb}: ${reason}.`);
}
