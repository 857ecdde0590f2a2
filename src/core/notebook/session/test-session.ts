import type { ISpec } from '../../model';
import type { DriverFacts } from '../../platform';

/** How a test session ended. */
export interface ITestSessionResult {
  readonly phase: 'done';
  /** Null where no session was created. */
  readonly id: number | null;
  /** What it was started with, the kernel's defaults included. */
  readonly spec: ISpec;
  readonly facts: DriverFacts | null;
  /** Why it did not start, with its log. */
  readonly failure: string | null;
  /** Whether deleting it failed. */
  readonly leftOver: boolean;
  readonly cancelled: boolean;
}

export type TestSessionState =
  /** While `waiting`, the kernel has other work first, and nothing has been sent. */
  | { readonly phase: 'waiting' | 'starting' | 'verifying' | 'deleting' }
  | ITestSessionResult
  /** The kernel could not start it, or stopped reporting on it. */
  | { readonly phase: 'lost'; readonly reason: string };
