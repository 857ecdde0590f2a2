import type { Problem } from '../findings/finding';
import { cellWording } from './cell';
import { explanationWording } from './explanation';
import { compatibilityWording } from './fit';
import { linkageWording } from './linkage';
import { jarsWording } from './jars';
import { locationWording } from './location';
import { policyWording } from './policy';
import { pythonWording } from './python';
import { resolutionWording } from './resolution';
import { changeWording, failureWording, sessionWording } from './session';
import type { ITrans, Wording } from './translator';

export { wordFix } from './fixes';
export { english, type ITrans } from './translator';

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
