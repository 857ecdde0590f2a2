import type { IEditFix, IFinding, SpecEdit } from '../../model';
import { bySeverity } from '../checks/combining';
import type { ILinkOutcome, ILinkTrial } from '../jars/trial';
import { isAlarm, isClash, linkageCausesOf } from './causes';
import { exclusion } from './exclusion';
import { missingDependency } from './missing-dependency';
import { nearestVersion } from './nearest-version';
import { needlessCopy } from './needless-copy';
import { ownCopies } from './own-copies';
import { planShading } from './shading';
import { Trials } from './trials';
import { userFirst } from './user-first';

/** In the order of their buttons: the least risk first. */
const REMEDIES = [
  missingDependency,
  nearestVersion,
  exclusion,
  needlessCopy,
  userFirst
];

/**
 * The outcome's findings, with the fixes that were tried and link. A fix that
 * ends several findings of one dependency stands under the gravest.
 */
export async function findFixes(
  outcome: ILinkOutcome,
  tools: ILinkTrial
): Promise<IFinding[]> {
  // No trial could pass, since each would have the same gap.
  if (!outcome.complete) {
    return [...outcome.findings];
  }
  const trials = new Trials(outcome, tools);
  const alarms = outcome.findings.filter(isAlarm).sort(bySeverity);
  const copies = await ownCopies(trials);
  // It goes before the fixes, as it fetches nothing new and may be all that helps.
  const shading =
    (copies.length > 0 || linkageCausesOf(alarms).some(isClash)) &&
    (await planShading(trials, copies));

  const offered = new Set<string>();
  const fixed = new Map<IFinding, IFinding>();
  for (const finding of alarms) {
    const isNew = (offer: unknown): boolean => {
      const key = JSON.stringify([finding.subject, offer]);
      return !offered.has(key) && Boolean(offered.add(key));
    };
    const fixes = await fixesFor(finding, trials, copies);
    fixed.set(finding, {
      ...finding,
      fixes: [...finding.fixes, ...fixes.filter(({ edits }) => isNew(edits))],
      ...(shading &&
        shading.solves(finding) &&
        isNew('shading') && { shading: shading.plan })
    });
  }
  return outcome.findings.map(finding => fixed.get(finding) ?? finding);
}

async function fixesFor(
  finding: IFinding,
  trials: Trials,
  copies: readonly SpecEdit[]
): Promise<IEditFix[]> {
  const fixes: IEditFix[] = [];
  for (const cause of linkageCausesOf([finding])) {
    for (const remedy of REMEDIES) {
      const fix = await remedy(finding, cause, trials, copies);
      fixes.push(...(fix ? [fix] : []));
    }
  }
  return fixes;
}
