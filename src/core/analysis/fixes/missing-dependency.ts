import type { ICause, IDeclaredDependency } from '../../jvm';
import { isSafeModule, isSafeName } from '../../maven';
import {
  EXCLUDES_SETTING,
  formatCoordinate,
  isCoordinate,
  splitList,
  type IEditFix,
  type IFinding,
  type SpecEdit
} from '../../model';
import { fix } from '../checks/resolution/fixes';
import { usableVersions } from './releases';
import type { Trials } from './trials';

/** Brings what is missing: by taking back an exclusion, or by listing it. */
export async function missingDependency(
  finding: IFinding,
  cause: ICause,
  trials: Trials
): Promise<IEditFix | null> {
  if (cause.type !== 'missing') {
    return null;
  }
  for (const edit of exclusionsBelow(cause, trials)) {
    if (await trials.solves(finding, [edit])) {
      return fix(edit);
    }
  }
  const additions = await Promise.all(
    (cause.lacks ?? []).map(dependency => additionOf(dependency, trials))
  );
  const edits = additions.flat();
  return edits.length > 0 && (await trials.solves(finding, edits))
    ? fix(...edits)
    : null;
}

/** Takes back, one at a time, the cell's exclusions of the caller's dependencies. */
function exclusionsBelow({ caller }: ICause, { start }: Trials): SpecEdit[] {
  const module =
    caller.coordinate &&
    start.resolution?.modules[formatCoordinate(caller.coordinate)];
  const patterns = module?.dependencies.flatMap(({ outcome }) =>
    outcome.type === 'excluded-by-setting' ? outcome.pattern : []
  );
  return splitList(start.spec.conf[EXCLUDES_SETTING])
    .filter(item => patterns?.includes(item))
    .map(item => ({ type: 'remove-from-conf', key: EXCLUDES_SETTING, item }));
}

/** The version that the jar's POM names, or else the newest. */
async function additionOf(
  dependency: IDeclaredDependency,
  { tools }: Trials
): Promise<SpecEdit[]> {
  if (!isSafeModule(dependency)) {
    return [];
  }
  const version =
    dependency.version && isSafeName(dependency.version)
      ? dependency.version
      : (await usableVersions(dependency, tools))[0];
  const item = version && formatCoordinate({ ...dependency, version });
  return item && isCoordinate(item)
    ? [{ type: 'add', list: 'packages', item }]
    : [];
}
