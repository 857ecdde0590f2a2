import type { Verification } from '../../../notebook';

/** What only a live notebook can show. */
export type SessionProblem =
  | { type: 'check-unfinished' }
  /** The cell replaces the settings in sparkmagic's config file. */
  | { type: 'configured-lost'; keys: string[] }
  /** Identity and secrets, which are never copied into a notebook. */
  | { type: 'configured-private-lost'; keys: string[] }
  /** The cell has it, and the session's request does not. It may have another version. */
  | { type: 'started-without'; before?: string }
  /** The session asked for it, and still does not use it. */
  | {
      type: 'not-in-use';
      where: 'driver' | 'executor';
      verification: Verification;
    };

declare module '../../../model/findings/finding' {
  interface IProblems {
    session: SessionProblem;
  }
}
