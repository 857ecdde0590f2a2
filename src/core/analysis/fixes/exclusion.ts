import type { ICause, IJarLabel } from '../../jvm';
import {
  EXCLUDES_SETTING,
  formatModule,
  type IEditFix,
  type IFinding,
  type SpecEdit
} from '../../model';
import { fix } from '../checks/resolution/fixes';
import { additionOf } from '../checks/settings/values';
import type { ILinkOutcome } from '../jars/trial';
import type { Trials } from './trials';

/** Leaves out a jar of the notebook's own that gets in the way of another copy. */
export async function exclusion(
  finding: IFinding,
  cause: ICause,
  trials: Trials
): Promise<IEditFix | null> {
  const edits = leaveOut([cause], trials);
  return edits.length > 0 && (await trials.solves(finding, edits))
    ? fix(...edits)
    : null;
}

/** Excludes the dependencies that are in the way, and removes what is listed. */
export function leaveOut(
  causes: readonly ICause[],
  { start, tools }: Trials,
  outcome: ILinkOutcome = start
): SpecEdit[] {
  const names = new Set(causes.flatMap(cause => refusalIn(cause)?.name ?? []));
  const atFault = new Set(causes.map(({ caller }) => caller.name));
  const jars = outcome.jars.filter(({ name }) => names.has(name));
  const exclusions = jars.flatMap(({ requested, coordinate }) =>
    !requested && coordinate
      ? { key: EXCLUDES_SETTING, value: formatModule(coordinate), list: true }
      : []
  );
  // A glob, or a package with dependencies, would take other jars with it.
  const removable = jars.filter(
    ({ requested, name, subject }) =>
      requested &&
      !atFault.has(name) &&
      start.jars.some(other => other.name === name) &&
      outcome.jars.filter(other => other.subject === subject).length === 1
  );
  return [
    ...additionOf(exclusions, start.spec, tools.cluster).edits,
    ...removable.map(({ list, subject }): SpecEdit => ({
      type: 'remove',
      list,
      item: subject
    }))
  ];
}

function refusalIn({ loaded, hidden }: ICause): IJarLabel | undefined {
  return hidden && loaded?.origin === 'user' ? loaded : undefined;
}
