import { Button } from '@jupyterlab/ui-components';
import React from 'react';
import { denialOfItem, type Policy } from '../../core/analysis';
import { DEPENDENCY_LISTS, listFor } from '../../core/model';
import type { IAddingProps } from '../common/adding';
import { useServices } from '../common/context';
import { usePolicy } from './DenialNote';

export const ADD_BUTTON_CLASS = 'jp-SparkDeps-searchAdd';

interface IAddButtonProps {
  readonly items: readonly string[];
  readonly adding: IAddingProps;
  /** The id of the element that names the items. */
  readonly describedBy?: string;
}

/** The items that "Add" or "Copy" would act on. */
export function stillToAdd(
  items: readonly string[],
  adding: IAddingProps,
  policy: Policy
): string[] {
  return items
    .filter(item => listFor(item) && denialOfItem(item, policy) === null)
    .filter(item => !isAdded(item, adding));
}

function isAdded(item: string, { spec, mode }: IAddingProps): boolean {
  return (
    mode === 'add' && DEPENDENCY_LISTS.some(list => spec[list].includes(item))
  );
}

export function AddButton(props: IAddButtonProps): React.ReactElement {
  const { items, adding, describedBy } = props;
  const { trans } = useServices();
  const policy = usePolicy();
  const wanted = stillToAdd(items, adding, policy);
  const added = items.every(item => isAdded(item, adding));
  const labels =
    items.length === 1
      ? { add: trans.__('Add'), copy: trans.__('Copy') }
      : { add: trans.__('Add all'), copy: trans.__('Copy all') };
  return (
    <Button
      small
      className={ADD_BUTTON_CLASS}
      aria-describedby={describedBy}
      // A disabled button would drop the focus that it has just after a click.
      aria-disabled={wanted.length === 0}
      onClick={() => wanted.length > 0 && adding.onAdd(wanted)}
    >
      {added ? trans.__('Added') : labels[adding.mode]}
    </Button>
  );
}
