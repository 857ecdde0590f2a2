import type { ISpec } from '../../model/spec/spec';
import type {
  Description,
  Descriptions
} from '../../platform/storage/description';
import { changesBetween, withSecrets, type SessionChange } from './changes';
import type { IKernelReport } from './report';
import { mayLoseSession, type ISessionState } from './status';

/** What it takes to get the cell's settings into Spark. */
export type ApplyAction =
  /** Run the cell without `-f`: the settings wait for the next session. */
  | 'store'
  /** End a session that may be live, and start another. Needs consent. */
  | 'restart'
  /** Start a session in place of an expired one. */
  | 'renew'
  /** Clear a failed start, and start a session. */
  | 'recover'
  | 'nothing'
  | 'impossible';

export interface IApplyPlan {
  readonly action: ApplyAction;
  /** Against the session, else against the stored settings. Null where that is not known. */
  readonly changes: readonly SessionChange[] | null;
}

export interface IComparison {
  readonly state: ISessionState;
  /** Null where there is no cell, which asks for what a new kernel holds. */
  readonly spec: ISpec | null;
  readonly files: Descriptions;
  /** What the kernel says of the values that it hides. Null until it has. */
  readonly changedSecrets: readonly string[] | null;
}

export interface IApplyInput extends IComparison {
  /** Whether the dialect can replace a live session. */
  readonly canRestart: boolean;
}

export function planApply(input: IApplyInput): IApplyPlan {
  const changes = pendingChanges(input);
  return { action: actionFor(input, changes), changes };
}

function actionFor(
  { state: { status, report }, spec, canRestart }: IApplyInput,
  changes: IApplyPlan['changes']
): ApplyAction {
  if (status === 'no-kernel') {
    return 'impossible';
  }
  if (canRestart && (status === 'expired' || status === 'stuck')) {
    return status === 'expired' ? 'renew' : 'recover';
  }
  if (!canRestart || !mayLoseSession(status)) {
    const holdsOthers =
      report && changesBetween(report.pending, report.configured).length > 0;
    const differs = holdsOthers || (!report?.session && changes?.length);
    return spec || differs ? 'store' : 'nothing';
  }
  const sessionSeen =
    Boolean(report?.session) && (status === 'running' || status === 'busy');
  const mayDiffer = sessionSeen ? changes === null : spec !== null;
  return mayDiffer || changes?.length ? 'restart' : 'nothing';
}

/** Null while a secret that is not compared yet could be the only change. */
export function pendingChanges({
  state: { report },
  spec,
  files,
  changedSecrets
}: IComparison): SessionChange[] | null {
  if (!report) {
    return null;
  }
  const seen = visibleChanges(report, spec ?? report.configured, files);
  return changedSecrets === null && seen.length === 0
    ? null
    : withSecrets(seen, changedSecrets ?? []);
}

function visibleChanges(
  { session, pending, defaults }: IKernelReport,
  wanted: ISpec,
  files: Descriptions
): SessionChange[] {
  if (!session) {
    return changesBetween(pending, wanted);
  }
  const held = new Set([...session.spec.jars, ...session.spec.pyFiles]);
  const rebuilt = [...new Set([...wanted.jars, ...wanted.pyFiles])]
    .filter(
      item => held.has(item) && writtenAfter(files.get(item), session.startedAt)
    )
    .map(item => ({ type: 'rebuilt' as const, item }));
  return [...changesBetween(session.spec, wanted, defaults), ...rebuilt];
}

function writtenAfter(
  description: Description | undefined,
  time: number
): boolean {
  return (
    description?.status === 'found' &&
    description.files.some(file => (file.modified ?? 0) > time)
  );
}

/** Where one dependency stands. Null where that can't be told. */
export type LoadState =
  'loaded' | 'not-loaded' | 'rebuilt' | 'waiting' | 'not-applied' | null;

export function loadStateOf(
  item: string,
  state: ISessionState,
  { changes }: IApplyPlan
): LoadState {
  if (!changes || ['starting', 'unknown', 'no-kernel'].includes(state.status)) {
    return null;
  }
  if (state.status === 'expired' || state.status === 'stuck') {
    return 'not-loaded';
  }
  const change = changes.find(
    change => 'item' in change && change.item === item
  );
  if (!state.report?.session) {
    return change ? 'not-applied' : 'waiting';
  }
  return change
    ? change.type === 'rebuilt'
      ? 'rebuilt'
      : 'not-loaded'
    : 'loaded';
}
