import type * as z from 'zod/mini';

export interface IAmbariCall {
  readonly method: 'GET' | 'PUT' | 'POST';
  /** Under `/api/v1/`. */
  readonly path: string;
  readonly query?: Readonly<Record<string, string>>;
  readonly body?: unknown;
}

/** Why a call got no answer from Ambari. */
export type AmbariFailure =
  | 'unconfirmed'
  | 'read-only'
  | 'no-server'
  | 'unreachable'
  | 'certificate'
  | 'timeout';

export type AmbariReply =
  | { status: number; body?: unknown; message?: string }
  | { failure: AmbariFailure };

/** Carries a call to one Ambari. It holds the login, which the core never sees. */
export type AmbariTransport = (
  call: IAmbariCall,
  signal?: AbortSignal
) => Promise<AmbariReply>;

export type AmbariProblem =
  | { type: 'no-answer'; failure: AmbariFailure }
  | { type: 'denied'; message: string }
  | { type: 'refused'; status: number; message: string }
  | { type: 'not-ambari' }
  | { type: 'no-cluster' }
  | { type: 'no-config-type'; wanted: string }
  | { type: 'several-config-types'; types: readonly string[] }
  | { type: 'not-a-node-path'; path: string }
  | { type: 'masked-property'; key: string }
  | { type: 'changed-meanwhile'; configType: string }
  | { type: 'crossed'; configType: string };

export class AmbariError extends Error {
  constructor(readonly problem: AmbariProblem) {
    super(problem.type);
  }
}

/** Gives the body of a successful reply, if it has the expected shape. */
export async function ask<T>(
  transport: AmbariTransport,
  call: IAmbariCall,
  shape: z.ZodMiniType<T>,
  signal?: AbortSignal
): Promise<T> {
  const reply = await transport(call, signal);
  if ('failure' in reply) {
    throw new AmbariError({ type: 'no-answer', failure: reply.failure });
  }
  const { status, body, message = '' } = reply;
  // Ambari says 403 to a wrong password, and HDInsight's front says 401.
  if (status === 401 || status === 403) {
    throw new AmbariError({ type: 'denied', message });
  }
  if (status >= 500 || (status >= 400 && message)) {
    throw new AmbariError({ type: 'refused', status, message });
  }
  const parsed = shape.safeParse(body);
  if (status >= 300 || !parsed.success) {
    throw new AmbariError({ type: 'not-ambari' });
  }
  return parsed.data;
}
