import type { ITrans, Problem, Wording } from '../model';
import { cellWording } from './cell';
import { compatibilityWording } from './compatibility';
import { explanationWording } from './explanation';
import { jarsWording } from './jars';
import { linkageWording } from './linkage';
import { locationWording } from './location';
import { policyWording } from './policy';
import { pythonWording } from './python';
import { resolutionWording } from './resolution';
import { changeWording, failureWording, sessionWording } from './session';

export const wordProblem = wordBy<Problem>({
  ...cellWording,
  ...explanationWording,
  ...compatibilityWording,
  ...linkageWording,
  ...jarsWording,
  ...locationWording,
  ...policyWording,
  ...pythonWording,
  ...resolutionWording,
  ...sessionWording
});
export const wordChange = wordBy(changeWording);
export const wordFailure = wordBy(failureWording);

function wordBy<T extends { type: string }>(
  wording: Wording<T>
): (data: T, trans: ITrans) => string {
  // TypeScript can't see that the key and the argument are the same member.
  return (data, trans) => wording[data.type as T['type']](data as never, trans);
}
