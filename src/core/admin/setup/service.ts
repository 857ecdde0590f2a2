import type { FailureReason } from '../../maven';
import type { IFailure } from '../../platform';

/** A host that the configuration names, or one of its defaults. */
export interface IService {
  readonly kind: 'repository' | 'search' | 'ambari';
  readonly url: string;
  readonly isPublic: boolean;
  readonly hasLogin: boolean;
  /** What a mirror is asked in place of. */
  readonly of?: readonly string[];
  /** A search host's. */
  readonly type?: string;
}

export interface ICacheState {
  readonly directory: string;
  readonly isWritable: boolean;
  readonly bytes: number;
  readonly maxBytes: number;
}

/** What the server extension runs with. It holds no secret. */
export interface ISetup {
  readonly file: string | null;
  readonly offline: boolean;
  readonly privateGroups: readonly string[];
  readonly services: readonly IService[];
  readonly cache: ICacheState;
}

export type VisitFailure =
  | FailureReason
  | 'unknown-host'
  | 'certificate'
  | 'not-tls'
  | 'proxy-unreachable'
  | 'proxy-login'
  | 'proxy-refused'
  | 'redirect'
  | 'unreadable';

/** What came of one request that passed no cache. */
export type ProbeResult =
  | { readonly status: number; readonly isPage: boolean }
  | { readonly failure: VisitFailure; readonly detail?: string };

/** What a test of a service found. */
export type Diagnosis =
  | {
      readonly type:
        | 'serves-public'
        | 'serves-own'
        | 'searches'
        | 'answers'
        | 'lists'
        | 'wrong-path'
        | 'web-page'
        | 'no-search'
        | 'needs-login'
        | 'wrong-login'
        | 'forbidden';
    }
  | { readonly type: 'status'; readonly status: number }
  | { readonly type: 'storage'; readonly failure: IFailure }
  | {
      readonly type: 'failed';
      readonly failure: VisitFailure;
      readonly detail?: string;
    };

export type Grade = 'passed' | 'skipped' | 'warning' | 'error';

export function gradeOf(diagnosis: Diagnosis): Grade {
  switch (diagnosis.type) {
    case 'serves-public':
    case 'serves-own':
    case 'searches':
    case 'answers':
    case 'lists':
      return 'passed';
    // Some servers list no folders, so the path may be right.
    case 'wrong-path':
      return 'warning';
    case 'failed':
      return diagnosis.failure === 'offline' ? 'skipped' : 'error';
    default:
      return 'error';
  }
}
