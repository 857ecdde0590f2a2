import * as z from 'zod/mini';
import {
  readAnswer,
  type Answer,
  type DriverFacts,
  type IQuestion
} from '../../core/platform';
import type { ServerClient } from '../server/request';

const ROUTE = 'storage/remembered';
const UNKNOWN: Answer = { failure: { reason: 'no-session' } };

const storedSchema = z.object({
  version: z.literal(1),
  listedAt: z.number(),
  lines: z.array(z.array(z.string()))
});

/** What the sessions of one Livy endpoint listed, kept on the server for this user. */
export class ListingMemory {
  constructor(
    private readonly _server: Pick<ServerClient, 'json'>,
    private readonly _endpoint: () => string | null
  ) {}

  /** An `incidental` listing, such as one made by a search, evicts no other. */
  async remember(
    questions: readonly IQuestion[],
    answers: readonly DriverFacts[],
    incidental: boolean
  ): Promise<void> {
    const texts = questions.flatMap((question, index) => {
      const lines = answers[index];
      const text = JSON.stringify({ version: 1, listedAt: Date.now(), lines });
      return lines && isLasting(lines) ? [[this._key(question), text]] : [];
    });
    const body = { texts: Object.fromEntries(texts) as object, incidental };
    await this._server
      .json(ROUTE, { method: 'PUT', body })
      .catch(error => console.warn('Could not remember a listing.', error));
  }

  /** It never calls a folder absent, since that may have changed. */
  async recall(
    questions: readonly IQuestion[],
    signal?: AbortSignal
  ): Promise<Answer[]> {
    const body = { keys: questions.map(question => this._key(question)) };
    const { texts } = await this._server.json<{ texts: (string | null)[] }>(
      ROUTE,
      { method: 'POST', body, signal }
    );
    return texts.map(readStored);
  }

  private _key({ uri, offset }: IQuestion): string {
    return `${this._endpoint()} ${uri} ${offset}`;
  }
}

/** A temporary failure keeps the old listing. A folder that is gone replaces it. */
function isLasting(lines: DriverFacts): boolean {
  const answer = readAnswer(lines);
  return !('failure' in answer) || answer.failure.reason === 'not-found';
}

function readStored(text: string | null): Answer {
  try {
    const { lines, listedAt } = storedSchema.parse(JSON.parse(text ?? ''));
    const answer = readAnswer(lines);
    return 'failure' in answer ? UNKNOWN : { ...answer, listedAt };
  } catch {
    return UNKNOWN;
  }
}
