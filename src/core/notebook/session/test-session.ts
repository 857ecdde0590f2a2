import * as z from 'zod/mini';
import type { ISpec } from '../../model/spec/spec';
import type { DriverFacts } from '../../platform/cluster/driver-facts';
import { factsSchema, requestSchema } from './report';

/** How a test session ended. */
export interface ITestSessionResult {
  readonly phase: 'done';
  /** Null where Livy made no session. */
  readonly id: number | null;
  /** What it was started with, sparkmagic's defaults included. */
  readonly spec: ISpec;
  readonly facts: DriverFacts | null;
  /** Why it did not start, with Livy's log. */
  readonly failure: string | null;
  /** Whether Livy failed to delete it. */
  readonly leftOver: boolean;
  readonly cancelled: boolean;
}

export type TestSessionState =
  /** While `waiting`, the kernel has other work first, and nothing has been sent. */
  | { readonly phase: 'waiting' | 'starting' | 'verifying' | 'deleting' }
  | ITestSessionResult
  /** The kernel could not start it, or stopped telling about it. */
  | { readonly phase: 'lost'; readonly reason: string };

const testSessionSchema = z.discriminatedUnion('phase', [
  z.object({ phase: z.enum(['starting', 'verifying', 'deleting']) }),
  z.object({
    phase: z.literal('done'),
    id: z.nullable(z.number()),
    request: requestSchema,
    facts: factsSchema,
    failure: z.nullable(z.string()),
    leftOver: z.boolean()
  })
]);

/** Throws where the kernel answered in another shape. */
export function parseTestSession(answer: unknown): TestSessionState {
  const trial = testSessionSchema.parse(answer);
  if (trial.phase !== 'done') {
    return trial;
  }
  const { request: spec, facts, ...rest } = trial;
  return { ...rest, spec, facts: facts ?? null, cancelled: false };
}
