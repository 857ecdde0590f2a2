import type { ICause } from '../../jvm';
import { parseCoordinate, type IEditFix, type IFinding } from '../../model';
import { fix, removePackage } from '../checks/resolution/fixes';
import { isClash } from './causes';
import type { Trials } from './trials';

/** Removes a listed package that the cluster has too, where no jar needs the listed version. */
export async function needlessCopy(
  finding: IFinding,
  cause: ICause,
  trials: Trials
): Promise<IEditFix | null> {
  const { subject } = finding;
  const isCopy =
    isClash(cause) &&
    trials.start.spec.packages.includes(subject) &&
    parseCoordinate(subject)?.artifact === cause.loaded?.coordinate?.artifact;
  const edit = removePackage(subject);
  return isCopy && (await trials.solves(finding, [edit])) ? fix(edit) : null;
}
