import React from 'react';
import {
  baseName,
  formatSize,
  formatTime,
  isFolder,
  parentOf,
  type IEntry
} from '../../core/platform';
import { useServices } from '../common/context';

export const ROW_HEIGHT = 24;

interface IEntryRowProps {
  readonly id: string;
  readonly entry: IEntry;
  /** The folder in view. A search also finds entries further down. */
  readonly folder: string;
  readonly index: number;
  /** -1 while it is unknown. */
  readonly total: number;
  readonly hasCursor: boolean;
  readonly isSelected: boolean;
  readonly isSelectable: boolean;
  /** Whether the notebook has it already. */
  readonly isListed: boolean;
  readonly onClick: (event: React.MouseEvent) => void;
}

export function EntryRow(props: IEntryRowProps): React.ReactElement {
  const { trans } = useServices();
  const { entry, index } = props;
  const { path, size, modified } = entry;
  const isFile = !isFolder(entry);
  const below = parentOf(path).slice(props.folder.length);
  return (
    <div
      id={props.id}
      className="jp-SparkDeps-storageRow"
      style={{ height: ROW_HEIGHT, top: index * ROW_HEIGHT }}
      role="option"
      aria-selected={isFile ? props.isSelected : undefined}
      aria-disabled={isFile && !props.isSelectable}
      aria-posinset={index + 1}
      aria-setsize={props.total}
      data-cursor={props.hasCursor}
      data-folder={!isFile}
      title={modified === null ? path : `${path}\n${formatTime(modified)}`}
      onClick={props.onClick}
    >
      <span className="jp-SparkDeps-storageName">
        {isFile ? baseName(path) : `${baseName(path)}/`}
        {below && <span className="jp-SparkDeps-storageDim"> {below}</span>}
      </span>
      {isFile && (
        <span className="jp-SparkDeps-storageDim">
          {props.isListed ? trans.__('added') : formatSize(size)}
        </span>
      )}
    </div>
  );
}
