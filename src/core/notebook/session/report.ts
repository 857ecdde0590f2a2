import * as z from 'zod/mini';
import { specFromRequest } from '../../model/spec/request';
import type { ISpec } from '../../model/spec/spec';
import {
  factsNamed,
  type DriverFacts
} from '../../platform/cluster/driver-facts';

export interface ILiveSession {
  readonly id: number;
  /** Livy's state; `gone` where Livy no longer knows it; null where Livy is silent. */
  readonly state: string | null;
  /** What it was started with. */
  readonly spec: ISpec;
  /** In milliseconds: by the driver where it was asked, else when first seen. */
  readonly startedAt: number;
  readonly facts: DriverFacts | null;
  /** Whether it was sent its one statement, with or without success. */
  readonly wasAsked: boolean;
  /** What an executor said, where one was asked. */
  readonly executorFacts: DriverFacts | null;
}

/** What sparkmagic knows, as read in the kernel. */
export interface IKernelReport {
  readonly endpoint: string | null;
  /** The error that a failed start left behind. */
  readonly failure: string | null;
  /** What the next session will be started with, without the defaults. */
  readonly pending: ISpec;
  /** `session_configs_defaults`, which lies under any cell. */
  readonly defaults: ISpec;
  /** `session_configs` in the config file, which any cell replaces. */
  readonly configured: ISpec;
  readonly startTimeoutSeconds: number;
  readonly session: ILiveSession | null;
}

export const factsSchema = z.nullish(z.array(z.array(z.string())));

export const requestSchema = z.pipe(
  // sparkmagic stores whatever JSON it is given.
  z.catch(z.record(z.string(), z.unknown()), {}),
  z.transform(body => specFromRequest(body))
);

const reportSchema = z.nullable(
  z.object({
    endpoint: z.nullable(z.string()),
    failure: z.nullable(z.string()),
    pending: requestSchema,
    defaults: requestSchema,
    configured: requestSchema,
    startTimeoutSeconds: z.number(),
    session: z.nullable(
      z.object({
        id: z.number(),
        state: z.nullable(z.string()),
        request: requestSchema,
        firstSeen: z.number(),
        cluster: factsSchema,
        executor: factsSchema
      })
    )
  })
);

/** Throws where the kernel answered in another shape. */
export function parseKernelReport(answer: unknown): IKernelReport | null {
  const report = reportSchema.parse(answer);
  if (!report?.session) {
    return report && { ...report, session: null };
  }
  const { id, state, request, firstSeen, cluster, executor } = report.session;
  const facts = cluster ?? null;
  const startedAt = Number(factsNamed(facts ?? [], 'started')[0] ?? firstSeen);
  const session = {
    id,
    state,
    spec: request,
    startedAt,
    facts,
    wasAsked: cluster !== undefined,
    executorFacts: executor ?? null
  };
  return { ...report, session };
}
