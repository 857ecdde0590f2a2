import React, { useCallback } from 'react';
import { hiveEdits } from '../../core/admin';
import type { IConnectorSettings } from '../../core/discovery';
import { useServices } from '../common/context';
import { HiveSettingsForm } from '../recipes/HiveSettingsForm';
import type { IGoalProps } from './goal';

/** The recipe's own form, whose settings go to every session. */
export function HiveGoal({ onChange }: IGoalProps): React.ReactElement {
  const { trans } = useServices();
  const take = useCallback(
    ({ settings, missing }: IConnectorSettings) =>
      onChange(
        missing.length > 0
          ? null
          : { key: JSON.stringify(settings), edits: hiveEdits(settings) }
      ),
    [onChange]
  );
  return (
    <>
      <p>
        {trans.__(
          'These values come from the Interactive Query cluster. The next step saves them in the Spark cluster, and lets Livy load the connector’s files.'
        )}
      </p>
      <HiveSettingsForm onChange={take} />
    </>
  );
}
