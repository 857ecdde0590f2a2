import React, { useState } from 'react';
import {
  changeValues,
  fieldsOfExamples,
  fillForm,
  hive,
  hiveConnectorSettings,
  type IConnectorSettings,
  type Values
} from '../../core/discovery';
import { useServices } from '../common/context';
import { Fields } from './Fields';
import { HiveSources } from './HiveSources';

/** The Hive recipe's settings alone, for a caller that has no notebook. */
export function HiveSettingsForm(props: {
  onChange: (result: IConnectorSettings) => void;
}): React.ReactElement {
  const { trans } = useServices();
  const recipe = hive(trans);
  const [given, setGiven] = useState<Values>({});
  const hidden = new Set([...fieldsOfExamples(recipe), 'jar']);
  const formOf = (values: Values) => fillForm(recipe, values, 'scala');

  function change(changed: Values): void {
    const next = changeValues(recipe, given, changed);
    setGiven(next);
    props.onChange(
      hiveConnectorSettings({}, { ...formOf(next).values, ...next })
    );
  }

  return (
    <div className="jp-SparkDeps-form">
      <HiveSources onRead={change} settingsOnly />
      <Fields
        fields={formOf(given).fields.filter(
          ({ field }) => !hidden.has(field.id)
        )}
        insists={false}
        onChange={change}
      />
    </div>
  );
}
