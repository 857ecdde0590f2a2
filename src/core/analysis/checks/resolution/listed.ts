import type { IEdge, ModuleId } from '../../../maven';
import {
  EXCLUDES_SETTING,
  formatCoordinate,
  formatModule,
  type IFinding
} from '../../../model';
import type { CheckContext } from './context';
import { fix, removePackage, replacePackage } from './fixes';

/** Listed packages that Spark won't load as they are listed. */
export function checkListed(context: CheckContext): IFinding[] {
  return context.resolution.packages.flatMap((listed): IFinding | [] => {
    const { outcome } = listed;
    const subject = context.itemOf(listed);
    switch (outcome.type) {
      case 'evicted':
        return evictedBy(outcome.to, listed, context);
      case 'excluded-by-setting': {
        const { pattern } = outcome;
        return {
          kind: 'cell-syntax',
          severity: 'warning',
          subject,
          problem: { type: 'package-excluded', pattern },
          fixes: [
            fix({
              type: 'remove-from-conf',
              key: EXCLUDES_SETTING,
              item: pattern
            }),
            fix(removePackage(subject))
          ]
        };
      }
      case 'left-out-by-spark':
        return {
          kind: 'builtin-clash',
          severity: 'info',
          subject,
          problem: { type: 'package-left-out' },
          fixes: [fix(removePackage(subject))]
        };
      default:
        return [];
    }
  });
}

function evictedBy(
  winner: ModuleId,
  listed: IEdge,
  context: CheckContext
): IFinding {
  const { artifacts, modules } = context.resolution;
  const subject = context.itemOf(listed);
  const bringer = context.routes.startOf(winner);
  if (bringer && formatModule(bringer) === formatModule(listed)) {
    const loadsNeither =
      modules[winner]?.state === 'kept' &&
      !artifacts.some(artifact => formatCoordinate(artifact) === winner);
    const other = context.itemOf(bringer);
    return {
      kind: 'cell-syntax',
      severity: 'warning',
      subject,
      problem: { type: 'package-repeated', other, loadsNeither },
      fixes: [fix(removePackage(subject)), fix(removePackage(other))]
    };
  }
  return {
    kind: 'version-conflict',
    severity: 'warning',
    subject,
    problem: { type: 'version-loses', winner, wantedBy: context.blame(winner) },
    fixes: [fix(replacePackage(subject, winner))]
  };
}
