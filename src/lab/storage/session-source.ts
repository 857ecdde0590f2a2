import pLimit from 'p-limit';
import type { ISessionState } from '../../core/notebook';
import {
  factsNamed,
  failureOf,
  listPage,
  readAnswer,
  splitAnswers,
  statFiles,
  StorageError,
  type Ask,
  type DriverFacts,
  type IQuestion,
  type IStorageSource
} from '../../core/platform';
import type { IStore } from '../store';
import type { ListingMemory } from './memory';

/** Gives the lines that the session printed, or null where it is not idle. */
export type SendQuestions = (
  sessionId: number,
  questions: readonly IQuestion[]
) => Promise<DriverFacts | null>;

/** Storage, as Hadoop's client in a notebook's Spark session sees it. */
export class SessionStorage {
  constructor(
    private readonly _state: IStore<ISessionState>,
    private readonly _send: SendQuestions,
    private readonly _memory: ListingMemory
  ) {}

  /** For checks: it gives nothing that is only remembered. */
  readonly fresh = this._source(false);
  /** For browsing: it gives the last listing while the session can't be asked. */
  readonly freshOrRemembered = this._source(true);
  /** Whether a question went unanswered because no session was idle. */
  isOwed = false;

  /** Undefined for a session that was not asked about its cluster, which then gets no other question. */
  get defaultFs(): string | undefined {
    const facts = this._state.get().session?.facts;
    return factsNamed(facts ?? [], 'defaultFs')[0];
  }

  get canAsk(): boolean {
    const { status } = this._state.get();
    return status === 'running' && this.defaultFs !== undefined;
  }

  private _source(mayRecall: boolean): IStorageSource {
    return {
      list: (request, signal) =>
        listPage(request, this._lister(mayRecall, request.recursive), signal),
      stat: (files, signal) =>
        statFiles(files, async questions =>
          (await this._ask(questions, signal)).map(readAnswer)
        )
    };
  }

  private _lister(mayRecall: boolean, isSearch = false): Ask {
    return async (questions, signal) => {
      try {
        const answers = await this._ask(questions, signal);
        await this._memory.remember(questions, answers, isSearch);
        return answers.map(readAnswer);
      } catch (error) {
        if (mayRecall && failureOf(error).reason === 'no-session') {
          return this._memory.recall(questions, signal);
        }
        throw error;
      }
    };
  }

  /** Sends one request at a time, since a request in the kernel's queue can't be cancelled. */
  private _ask(
    questions: readonly IQuestion[],
    signal?: AbortSignal
  ): Promise<DriverFacts[]> {
    return this._inTurn(async () => {
      signal?.throwIfAborted();
      const id = this._state.get().session?.id;
      const lines =
        id !== undefined && this.canAsk
          ? await this._send(id, questions)
          : null;
      if (!lines) {
        this.isOwed = true;
        throw new StorageError({ reason: 'no-session' });
      }
      const answers = splitAnswers(lines).slice(0, questions.length);
      if (answers.length === 0) {
        throw new StorageError({ reason: 'timeout' });
      }
      return answers;
    });
  }

  private readonly _inTurn = pLimit(1);
}
