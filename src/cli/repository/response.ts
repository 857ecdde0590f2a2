import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { FailureReason, FileAnswer } from '../../core/maven';

/** A download must bring this much within each timeout, so its size sets its deadline. */
const PROGRESS_BYTES = 256 * 1024;

/** What tells one revision of a file from the next, as far as the server gives it. */
export interface IValidators {
  readonly etag?: string;
  /** In milliseconds since 1970. */
  readonly modifiedAt?: number;
}

export type HttpAnswer = FileAnswer & IValidators;

export function validatorsOf({ headers }: IncomingMessage): IValidators {
  const modifiedAt = Date.parse(headers['last-modified'] ?? '') || undefined;
  return { etag: headers.etag, modifiedAt };
}

export class RequestFailure extends Error {
  constructor(readonly reason: FailureReason) {
    super(reason);
  }
}

export interface IDownload {
  /** Whether it is the range that was asked for, and not the whole file. */
  readonly isPart: boolean;
  readonly headers: IncomingHttpHeaders;
  readonly body: AsyncIterable<Buffer>;
}

/** Proxies and login pages answer 200 too. */
export function isPage({ headers }: IncomingMessage): boolean {
  return (
    headers['content-type']?.toLowerCase().startsWith('text/html') ?? false
  );
}

/** Real progress puts the deadline off. A trickle does not. */
export async function* chunksOf(
  response: IncomingMessage,
  deadline: NodeJS.Timeout
): AsyncIterable<Buffer> {
  let owed = PROGRESS_BYTES;
  try {
    for await (const chunk of response as AsyncIterable<Buffer>) {
      owed -= chunk.length;
      if (owed <= 0) {
        owed = PROGRESS_BYTES;
        deadline.refresh();
      }
      yield chunk;
    }
  } catch {
    throw new RequestFailure('bad-reply');
  }
}

/** Reads an unwanted body, so that its connection can be used again. */
export async function discard(response: IncomingMessage): Promise<void> {
  await readBody(response, 100_000).catch(() => undefined);
}

export function readBody(
  response: IncomingMessage,
  limit: number
): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    response.on('data', (chunk: Buffer) => {
      chunks.push(chunk);
      size += chunk.length;
      if (
        Math.max(size, Number(response.headers['content-length'] ?? 0)) > limit
      ) {
        reject(new RequestFailure('too-large'));
        response.destroy();
      }
    });
    response.on('end', () => resolve(Buffer.concat(chunks)));
    response.on('error', () => reject(new RequestFailure('bad-reply')));
  });
}
