import { BRIEFLY_MS, type IFileRequest } from '../../core/maven';
import { isImmutable } from './allowed-hosts';
import { cacheName, type CacheFolder } from './cache-folder';
import type { HttpAnswer } from './response';

const VERSION = 2;
/** As in HTTP's caches, a file is trusted for this share of the time that it had gone unchanged. */
const TRUSTED_SHARE = 0.1;

interface IEntry {
  readonly version: number;
  /** In milliseconds since 1970. */
  readonly fetchedAt: number;
  readonly answer: HttpAnswer;
}

/** A file for each answer, in the format of the server extension's cache. */
export class AnswerCache {
  constructor(private readonly _folder: CacheFolder) {}

  read(request: IFileRequest): { answer: HttpAnswer; fresh: boolean } | null {
    const entry = this._folder.readJson<IEntry>(nameOf(request));
    return entry?.version === VERSION
      ? { answer: entry.answer, fresh: isFresh(request, entry) }
      : null;
  }

  write(request: IFileRequest, answer: HttpAnswer): void {
    const entry: IEntry = { version: VERSION, fetchedAt: Date.now(), answer };
    this._folder.write(nameOf(request), JSON.stringify(entry));
  }
}

function isFresh(
  { repository, path }: IFileRequest,
  { answer, fetchedAt }: IEntry
): boolean {
  if (answer.status === 'found' && isImmutable(repository, path)) {
    return true;
  }
  const unchangedFor = fetchedAt - (answer.modifiedAt ?? 0);
  const age = Date.now() - fetchedAt;
  return age >= 0 && age < Math.min(BRIEFLY_MS, unchangedFor * TRUSTED_SHARE);
}

function nameOf({ repository, path, want }: IFileRequest): string {
  return `files/${cacheName(`${want} ${repository}/${path}`)}`;
}
