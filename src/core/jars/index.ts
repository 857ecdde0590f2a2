export { beyond, isProvisional, notOverruled, wantsFixes } from './combining';
export type { IKnownJar } from './contents';
export type { IJarContext, IJarPlaces } from './context';
export { JarLibrary } from './library';
export { linkAhead, linkJars, trialFor } from './linking';
export { listJars, type IResolvedFiles, type IListedJar } from './listed';
export { RangeMemory } from './range-memory';
export { scanJars } from './survey';
export type { ILinkOutcome, ILinkTrial } from './trial';
