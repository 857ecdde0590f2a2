import type { IKernelReport } from './report';

export type SessionStatus =
  | 'no-kernel'
  | 'none'
  | 'starting'
  | 'running'
  /** The kernel is at work, and can't be asked until it is done. */
  | 'busy'
  | 'unknown'
  /** Livy ended the session, and the kernel has not noticed. */
  | 'expired'
  /** A start failed, and sparkmagic replays its error for every cell. */
  | 'stuck';

export interface ISessionState {
  readonly status: SessionStatus;
  /** The kernel's last answer, which is older than a `busy` or `starting` status. */
  readonly report: IKernelReport | null;
}

const ENDED = ['gone', 'dead', 'killed', 'error', 'success', 'shutting_down'];
const STARTING = ['not_started', 'starting', 'recovering'];

export function statusOf(report: IKernelReport | null): SessionStatus {
  if (!report?.session) {
    return typeof report?.failure === 'string' ? 'stuck' : 'none';
  }
  const { state } = report.session;
  if (state === null) {
    return 'unknown';
  }
  if (ENDED.includes(state)) {
    return 'expired';
  }
  return STARTING.includes(state) ? 'starting' : 'running';
}

/** Whether `-f` could cost the user something. Doubt counts as yes. */
export function mayLoseSession(status: SessionStatus): boolean {
  return ['starting', 'running', 'busy', 'unknown'].includes(status);
}
