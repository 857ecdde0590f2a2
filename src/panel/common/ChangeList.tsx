import React from 'react';
import '../../../style/recipes.css';
import type { PlannedChange } from '../../core/analysis';
import { redactSetting } from '../../core/model';
import { ShowMore, useShown } from './ShowMore';
import { useServices } from './context';
import { Disclosure } from './controls';

/** What an addition will do. What it overwrites is always in view. */
export function ChangeList({
  changes
}: {
  changes: readonly PlannedChange[];
}): React.ReactElement {
  const { trans } = useServices();
  const settings = changes.filter(change => change.type === 'set');
  const shown = useShown(
    changes.flatMap(change => {
      if (change.type === 'set') {
        return change.replaces === null
          ? []
          : trans.__('Replaces the value of %1', change.key);
      }
      if (change.type === 'unset') {
        return trans.__('Removes the setting %1', change.key);
      }
      return change.type === 'add'
        ? trans.__('Adds %1', change.item)
        : trans.__('Replaces %1', change.item);
    })
  );
  return (
    <div className="jp-SparkDeps-changes">
      {shown.items.length > 0 && (
        <ul aria-label={trans.__('Planned changes')}>
          {shown.items.map((line, index) => (
            <li key={index}>{line}</li>
          ))}
        </ul>
      )}
      <ShowMore shown={shown} />
      {settings.length > 0 && (
        <Disclosure
          title={trans._n('%1 setting', '%1 settings', settings.length)}
        >
          <dl>
            {settings.map(({ key, value }) => (
              <React.Fragment key={key}>
                <dt>{key}</dt>
                <dd>{redactSetting(key, value)}</dd>
              </React.Fragment>
            ))}
          </dl>
        </Disclosure>
      )}
    </div>
  );
}
