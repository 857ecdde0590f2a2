export type { CellState, IDialect } from '../dialects/dialect';
export { DEPENDENCY_SETTINGS, LIVY_KEYS } from '../dialects/livy/keys';
export { withForce } from '../dialects/magic-line';
export type { IRange } from '../dialects/text';
export type { Refusal } from '../findings/cell';
export { applyChanges } from './changes';
export {
  completionContext,
  type CompletedList,
  type CompletionContext
} from './completion';
export { editNotebook, textToCopy, type EditResult } from './editing';
export { applyFix } from './fixing';
export { locateItem } from './locating';
export type { CellChange, ICellText, INotebookText } from './notebook';
export { ofOtherCell, type IOtherCell } from './other-cells';
export { readNotebook, type INotebookReading } from './reading';
