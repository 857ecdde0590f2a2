/** Why settings were not applied, where no dependency explains it. */
export type StartFailure =
  | { type: 'start-timed-out'; seconds: number }
  | { type: 'not-ended'; session: number; reason: string }
  | { type: 'livy-refused'; reason: string }
  | { type: 'livy-unreachable' }
  | { type: 'other'; line: string };

const LINE_LENGTH = 300;

export function readFailure(log: string): StartFailure {
  const [, session, reason = ''] =
    /Session (\d+) could not be ended, so no other was started\. (.*)/.exec(
      log
    ) ?? [];
  if (session) {
    return {
      type: 'not-ended',
      session: Number(session),
      reason: reason.slice(0, LINE_LENGTH)
    };
  }
  const seconds = /did not start up in (\d+) seconds/.exec(log)?.[1];
  if (seconds) {
    return { type: 'start-timed-out', seconds: Number(seconds) };
  }
  const payload =
    /Invalid status code '\d+' from \S+ with error payload: (.*)/.exec(
      log
    )?.[1];
  if (payload) {
    return { type: 'livy-refused', reason: payload.slice(0, LINE_LENGTH) };
  }
  if (log.includes('maximum retry encountered')) {
    return { type: 'livy-unreachable' };
  }
  const lines = log.split('\n').map(line => line.trim());
  const telling =
    lines.find(line => /(Exception|Error): \S/.test(line)) ??
    lines.find(line => line !== '' && !line.endsWith('fatal error:'));
  return { type: 'other', line: (telling ?? '').slice(0, LINE_LENGTH) };
}
