import React, { useState } from 'react';
import {
  applyConfigChanges,
  planEdits,
  planRollback,
  RollbackBlocked,
  switchesOffSets,
  type AmbariCluster,
  type IConfigChange
} from '../../core/admin';
import { wordAmbariError } from '../../core/messages';
import { useServices } from '../common/context';
import { ActionButton, Note } from '../common/controls';
import { useTask } from '../common/work';
import { Difference } from './Difference';
import type { IGoal } from './goal';

interface IChangeSettingsProps {
  readonly cluster: AmbariCluster;
  readonly spark: string;
  readonly goal: IGoal | null;
  /** Called after a failure too, since part of a change may have been saved. */
  readonly onSaved: () => void;
}

interface IReview {
  readonly changes: readonly IConfigChange[];
  /** Null for a rollback. */
  readonly target: IGoal | null;
}

/** Shows what a change or a rollback would do, and saves just what was shown. */
export function ChangeSettings(
  props: IChangeSettingsProps
): React.ReactElement {
  const { cluster, spark, goal, onSaved } = props;
  const { trans } = useServices();
  const planning = useTask<IReview>();
  const saving = useTask<string>();
  const [ranScript, setRanScript] = useState<string>();
  const planned = planning.value;
  const isBusy = planning.pending || saving.pending;
  const error = planning.error ?? saving.error;
  // A review is dropped when the choice above it changes.
  const isStale = planned?.target && planned.target.key !== goal?.key;
  const review = isStale || !planned?.changes.length ? null : planned;
  const script = review?.target?.action?.name;

  function plan(target: IGoal | null): void {
    saving.cancel();
    planning.run(async ({ signal }) => ({
      target,
      changes: await (target
        ? planEdits(cluster, spark, target.edits, signal)
        : planRollback(cluster, spark, signal))
    }));
  }

  function save({ changes, target }: IReview): void {
    planning.cancel();
    saving.run(async () => {
      await applyConfigChanges(cluster, changes).finally(onSaved);
      return target
        ? trans.__('Saved. It takes effect after the restart.')
        : trans.__('Rolled back. The files on the nodes stay.');
    });
  }

  return (
    <>
      <div className="jp-SparkDeps-actions">
        <ActionButton disabled={!goal} onClick={() => isBusy || plan(goal)}>
          {trans.__('Review the change')}
        </ActionButton>
        <ActionButton onClick={() => isBusy || plan(null)}>
          {trans.__('Review a rollback')}
        </ActionButton>
      </div>
      {review?.changes.map(change => (
        <Difference key={change.before.type} change={change} />
      ))}
      {review?.changes.some(switchesOffSets) && (
        <Note tone="warning">
          {trans.__(
            'This switches off every set of files, also those that were installed later. To take away only one, choose “Remove a set of files” above.'
          )}
        </Note>
      )}
      {script && (
        <label>
          <input
            type="checkbox"
            checked={ranScript === script}
            onChange={({ target }) =>
              setRanScript(target.checked ? script : undefined)
            }
          />
          {trans.__('The script action %1 has succeeded', script)}
        </label>
      )}
      {review && (
        <div className="jp-SparkDeps-actions">
          <ActionButton
            look="accept"
            disabled={Boolean(script) && ranScript !== script}
            onClick={() => save(review)}
          >
            {review.target ? trans.__('Save in Ambari') : trans.__('Roll back')}
          </ActionButton>
        </div>
      )}
      <div role="status">
        {isBusy && trans.__('Asking Ambari…')}
        {planned?.changes.length === 0 && (
          <Note>
            {planned.target
              ? trans.__('The cluster has these settings already.')
              : trans.__('No change that was made here is in force.')}
          </Note>
        )}
        {saving.value && <Note>{saving.value}</Note>}
        {error instanceof RollbackBlocked ? (
          <UndoByHand changes={error.toUndo} />
        ) : (
          error !== null && (
            <Note tone="error">
              {wordAmbariError(error, trans)}{' '}
              {saving.error !== null &&
                trans.__('Review again to see where the cluster stands.')}
            </Note>
          )
        )}
      </div>
    </>
  );
}

function UndoByHand({
  changes
}: {
  changes: readonly IConfigChange[];
}): React.ReactElement {
  const { trans } = useServices();
  return (
    <>
      <Note tone="error">
        {trans.__(
          'Someone has changed %1 since, and a rollback would lose their change. Make these edits in Ambari yourself, and keep theirs. The next rollback then goes on from there.',
          changes.map(({ before }) => before.type).join(', ')
        )}
      </Note>
      {changes.map(change => (
        <Difference
          key={change.before.type}
          change={change}
          title={trans.__('To undo in %1', change.before.type)}
        />
      ))}
    </>
  );
}
