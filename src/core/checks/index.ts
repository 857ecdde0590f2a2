export {
  CELL_METADATA_KEY,
  canDismiss,
  dismiss,
  EMPTY_CELL_METADATA,
  forOtherCells,
  isDismissed,
  readCellMetadata,
  recordFix,
  recordSettings,
  type IAddedSetting,
  type ICellMetadata
} from './bookkeeping';
export { checkSpec, type ICheckInput } from './check';
export { bySeverity } from './combining';
export {
  jarsToLookUp,
  lookUpJars,
  withFoundJars,
  type FoundJars
} from './jar-lookup';
export { withJarUrls } from './jar-urls';
export { lookUpReleases } from './releases';
export { modulesToLookUp, resolveRequestFor } from './requests';
export { editsToAdd } from './settings/adding';
export type { IAddition } from './settings/values';
export { settingsLeftBehind } from './settings/left-behind';
export type { IReleases } from './versions/replacement';
