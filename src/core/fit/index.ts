export {
  bestFirst,
  knownBuilds,
  moduleWorthAsking,
  newestCompatible
} from './choose';
export type { IPublished } from './choose';
export type { Dimension } from './claims';
export { readJarName } from './jar-name';
export { builtFor, judge } from './judge';
export type { Compatibility, IIncompatibility } from './judge';
export type { IBuiltFor } from './naming';
export { findShipped } from './shipped';
export type { Shipped } from './shipped';
export { compareMavenVersions, isPreRelease } from './version';
