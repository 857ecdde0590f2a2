import type { IFinding } from '../../../model';
import { checkClassifiers } from './classifiers';
import { CheckContext, type IResolutionCheck } from './context';
import { checkDownload } from './download';
import { checkFamilies } from './families';
import { checkListed } from './listed';
import { checkMalformed } from './malformed';
import { checkScalaReflect } from './scala-reflect';
import { checkShadowed } from './shadowed';
import { checkSparkPackages } from './spark-packages';
import { checkUnchecked } from './unchecked';
import { checkUnresolved } from './unresolved';

export type { IResolutionCheck };

const RULES = [
  checkMalformed,
  checkUnresolved,
  checkSparkPackages,
  checkListed,
  checkClassifiers,
  checkFamilies,
  checkShadowed,
  checkScalaReflect,
  checkDownload,
  checkUnchecked
];

/** What a resolution shows about the packages that a spec lists. */
export function checkResolution(input: IResolutionCheck): IFinding[] {
  const context = new CheckContext(input);
  return RULES.flatMap(rule => rule(context));
}
