import type { Fetched } from './client';
import { lifetimeOf } from './lifetime';

/** What is asked of a file: its text, or its size. */
export type Want = 'text' | 'size';

export interface IFileRequest {
  readonly repository: string;
  readonly path: string;
  readonly want: Want;
}

/** A file's text or its size, whichever was asked for. */
export type FileAnswer = Fetched<string | number | null>;

interface IEntry {
  readonly answer: Promise<FileAnswer>;
  expiresAt: number;
}

export function requestKey({ repository, path, want }: IFileRequest): string {
  return `${want} ${repository}\n${path}`;
}

/** Shares one answer among all who ask, for its lifetime. Failures are asked again. */
export class AnswerMemo {
  constructor(
    private readonly _fetch: (request: IFileRequest) => Promise<FileAnswer>
  ) {}

  get(request: IFileRequest): Promise<FileAnswer> {
    const key = requestKey(request);
    const known = this._entries.get(key);
    if (known && Date.now() < known.expiresAt) {
      return known.answer;
    }
    const entry: IEntry = {
      expiresAt: Infinity,
      answer: this._fetch(request).then(answer => {
        entry.expiresAt = Date.now() + lifetimeOf(answer);
        return answer;
      })
    };
    this._entries.set(key, entry);
    return entry.answer;
  }

  clear(): void {
    this._entries.clear();
  }

  private readonly _entries = new Map<string, IEntry>();
}
