// The company’s entries, the set-up, and installs for the whole cluster.

export { parseAmbariAddress } from './ambari/address';
export {
  AmbariError,
  type AmbariFailure,
  type AmbariProblem,
  type AmbariReply,
  type AmbariTransport
} from './ambari/api';
export { applyConfigChanges } from './ambari/apply';
export { AmbariCluster } from './ambari/cluster';
export { findSparks } from './ambari/config-types';
export { differences } from './ambari/difference';
export {
  hiveEdits,
  pythonEdits,
  urisOnClassPaths,
  type ConfigEdits
} from './ambari/edits';
export { planEdits, type IConfigChange } from './ambari/plan';
export {
  byComponent,
  findAffected,
  restart,
  type IAffected,
  type IHostComponent,
  type IRestartProgress
} from './ambari/restart';
export { planRollback, RollbackBlocked } from './ambari/rollback';
export {
  errorsThatCarryOver,
  findClashes,
  hasUnreadableJars
} from './cluster-wide/clashes';
export { condaScript, faultyEntries } from './cluster-wide/conda-script';
export { filesScript, JARS_FOLDER } from './cluster-wide/files-script';
export { describeFolder, FOLDER_END } from './cluster-wide/folder';
export {
  listPromotion,
  sameNames,
  type IPromotedFile,
  type IPromotionRefusal
} from './cluster-wide/promotion';
export { toLabel, type IScriptAction } from './cluster-wide/script';
export { removalScript, setNameFor } from './cluster-wide/sets';
export {
  pythonPathFor,
  settingsFor,
  switchesOffSets
} from './cluster-wide/settings';
export {
  adoptEntries,
  withCompanyRecipes,
  type ICompanyEntries
} from './company';
export {
  ivySettings,
  type IIvySources,
  type IResolver
} from './company/ivy-settings';
export type { IConfigMistake } from './company/mistake';
export {
  diagnoseAmbari,
  diagnoseRepository,
  diagnoseSearch,
  type Visitor
} from './setup/diagnose';
export {
  gradeOf,
  type Diagnosis,
  type Grade,
  type ICacheState,
  type IService,
  type ISetup,
  type ProbeResult,
  type VisitFailure
} from './setup/service';
