import {
  isStored,
  mayLoseSession,
  pendingChanges,
  type ApplyAction,
  type IApplyPlan,
  type IComparison
} from '../../core/notebook';

/** For sparkmagic's own kernels, where `%%configure -f` replaces a session. */
export function planWithRestart(comparison: IComparison): IApplyPlan {
  const changes = pendingChanges(comparison);
  return { action: actionFor(comparison, changes), changes };
}

/** For where no session is replaced, so that the settings can only be stored. */
export function planWithoutRestart(comparison: IComparison): IApplyPlan {
  const changes = pendingChanges(comparison);
  return { action: storeIfNeeded(comparison, changes), changes };
}

function actionFor(
  comparison: IComparison,
  changes: IApplyPlan['changes']
): ApplyAction {
  const { status, session } = comparison.state;
  if (status === 'expired' || status === 'stuck') {
    return status === 'expired' ? 'renew' : 'recover';
  }
  if (!mayLoseSession(status)) {
    return storeIfNeeded(comparison, changes);
  }
  const sessionSeen = session && (status === 'running' || status === 'busy');
  const mayDiffer = sessionSeen ? changes === null : hasCell(comparison);
  return mayDiffer || changes?.length ? 'restart' : 'nothing';
}

function storeIfNeeded(
  comparison: IComparison,
  changes: IApplyPlan['changes']
): ApplyAction {
  const { state, spec } = comparison;
  if (state.status === 'no-kernel') {
    return 'impossible';
  }
  const holdsOldCell = state.settings && !isStored(spec, state);
  const differs = holdsOldCell || (!state.session && changes?.length);
  return hasCell(comparison) || differs ? 'store' : 'nothing';
}

function hasCell({ spec }: IComparison): boolean {
  return spec !== null && spec !== 'held';
}
