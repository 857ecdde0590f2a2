import { isDeepStrictEqual } from 'node:util';
import {
  CELL_METADATA_KEY,
  EMPTY_CELL_METADATA,
  readCellMetadata,
  type ICellMetadata
} from '../core/analysis';
import type { ILimits } from '../core/model';
import { applyChanges, readNotebook, type CellChange } from '../core/notebook';
import type { INotebookFile } from './notebook-file';

/** What the metadata of the file's configuration cell remembers. */
export function cellMetadataOf(
  file: INotebookFile,
  limits: ILimits
): ICellMetadata {
  const { cell } = readNotebook(file.notebook, limits);
  return readCellMetadata(
    cell === null ? null : file.metadata(cell, CELL_METADATA_KEY)
  );
}

/** Writes the changes, and in the same step the cell metadata if that has changed. */
export function writeWithCellMetadata(
  file: INotebookFile,
  changes: readonly CellChange[],
  cellMetadata: ICellMetadata,
  limits: ILimits
): INotebookFile {
  const { cell } = readNotebook(applyChanges(file.notebook, changes), limits);
  const value = isDeepStrictEqual(cellMetadata, EMPTY_CELL_METADATA)
    ? undefined
    : cellMetadata;
  return cell === null ||
    isDeepStrictEqual(cellMetadata, cellMetadataOf(file, limits))
    ? file.write(changes)
    : file.write(changes, { cell, key: CELL_METADATA_KEY, value });
}
