export { beyond, isProvisional, notOverruled, wantsFixes } from './combining';
export type { IKnownJar } from './contents';
export type { IJarContext, IJarPlaces } from './context';
export { JarLibrary } from './library';
export { linkAhead, linkJars, trialFor } from './linking';
export { listJars, type IBroughtFiles, type IListedJar } from './listed';
export { RangeMemory } from './range-memory';
export { surveyJars } from './survey';
export type { ILinkOutcome, ILinkTrial } from './trial';
