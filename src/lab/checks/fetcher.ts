import {
  NO_ANSWER,
  type Answers,
  type IAnswer,
  type IFactQuestion,
  type IFactSources
} from '../../core/analysis';
import { pauseWhileTyping } from '../deadline';

export type QuestionFilter = (question: IFactQuestion) => boolean;

/** Fetches facts, and keeps their answers until they are forgotten. */
export class FactFetcher {
  constructor(
    private readonly _sources: (signal: AbortSignal) => IFactSources,
    private readonly _onAnswer: () => void
  ) {}

  get answers(): Answers {
    return this._answers;
  }

  get questions(): IFactQuestion[] {
    return [...this._jobs.values()].map(({ question }) => question);
  }

  get pending(): IFactQuestion[] {
    return this.questions.filter(({ key }) => this._answers.get(key)?.pending);
  }

  /** An earlier answer stays in use meanwhile. Never rejects. */
  async fetch(question: IFactQuestion): Promise<void> {
    const { key, stage } = question;
    const controller = new AbortController();
    const { signal } = controller;
    this._jobs.get(key)?.controller.abort();
    this._jobs.set(key, { question, controller });
    const earlier = this._answers.get(key)?.value ?? null;
    this._answers.set(key, { value: earlier, pending: true });
    let value: unknown = null;
    try {
      // The later stages follow the scan, which has already paused.
      await (stage && stage !== 'scanning' ? null : pauseWhileTyping());
      signal.throwIfAborted();
      value = await question.fetch(this._sources(signal));
    } catch (error) {
      if (!signal.aborted) {
        console.error(error);
      }
    }
    if (!signal.aborted) {
      this._answers.set(key, { value, pending: false });
      this._onAnswer();
    }
  }

  /** Leaves pending questions without an answer. Gives whether there were any. */
  cancel(matches: QuestionFilter): boolean {
    const cancelled = this.pending.filter(matches);
    for (const { key } of cancelled) {
      this._jobs.get(key)?.controller.abort();
      this._answers.set(key, NO_ANSWER);
    }
    return cancelled.length > 0;
  }

  forget(matches: QuestionFilter): void {
    for (const { key } of this.questions.filter(matches)) {
      this._jobs.get(key)?.controller.abort();
      this._jobs.delete(key);
      this._answers.delete(key);
    }
  }

  private readonly _answers = new Map<string, IAnswer>();
  private readonly _jobs = new Map<
    string,
    { question: IFactQuestion; controller: AbortController }
  >();
}
