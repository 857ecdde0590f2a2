import React, { useMemo } from 'react';
import { formatSize, totalSize, type IEntry } from '../../core/platform';
import type { IListingState } from '../../lab/storage/listing';
import type { IAddingProps } from '../common/adding';
import { useServices } from '../common/context';
import { ActionButton } from '../common/controls';
import type { SelectionChange } from './selection';

interface IBrowserActionsProps extends Pick<IAddingProps, 'mode'> {
  readonly state: IListingState;
  readonly selected: ReadonlySet<IEntry>;
  readonly isSelectable: (entry: IEntry) => boolean;
  /** The folder's `*.jar`, where it has jars. */
  readonly glob?: string;
  readonly onSelect: (change: SelectionChange) => void;
  readonly onAddSelected: () => void;
  readonly onAddGlob: (glob: string) => void;
}

/** Selects every file, and adds the selection or else the folder's jars. */
export function BrowserActions(
  props: IBrowserActionsProps
): React.ReactElement | null {
  const { trans } = useServices();
  const { state, selected, isSelectable, glob } = props;
  const selectable = useMemo(
    () => state.entries.filter(isSelectable).length,
    [state.entries, isSelectable]
  );
  if (selectable === 0) {
    return null;
  }
  const isAll = selected.size === selectable;
  const isCopy = props.mode === 'copy';
  const selectAll =
    state.status === 'complete'
      ? trans.__('Select all')
      : trans.__('Select all loaded');

  return (
    <div className="jp-SparkDeps-row">
      <label className="jp-SparkDeps-storageAll jp-SparkDeps-grow">
        <input
          type="checkbox"
          aria-label={selectAll}
          checked={isAll}
          ref={box => {
            if (box) {
              box.indeterminate = selected.size > 0 && !isAll;
            }
          }}
          onChange={() => props.onSelect({ type: isAll ? 'none' : 'all' })}
        />
        {selected.size > 0
          ? trans._n(
              '%1 file, %2',
              '%1 files, %2',
              selected.size,
              formatSize(totalSize(selected))
            )
          : selectAll}
      </label>
      {selected.size === 0 && glob ? (
        <ActionButton title={glob} onClick={() => props.onAddGlob(glob)}>
          {isCopy ? trans.__('Copy *.jar') : trans.__('Add *.jar')}
        </ActionButton>
      ) : (
        <ActionButton
          disabled={selected.size === 0}
          onClick={props.onAddSelected}
        >
          {isCopy ? trans.__('Copy') : trans.__('Add')}
        </ActionButton>
      )}
    </div>
  );
}
