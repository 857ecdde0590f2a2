import { english } from '../../../model';
import { canFill, fillForm } from '../form';
import { settingsOf } from '../plan';
import { applicable, type Values } from '../recipe';
import { hive } from './recipe';
import { hiveValuesFrom, type HiveConfigs } from './site';

export interface IConnectorSettings {
  /** Never with a password. */
  readonly settings: Readonly<Record<string, string>>;
  /** The settings that the configuration gives no valid value for. */
  readonly missing: readonly string[];
}

/**
 * The Spark settings that connect to an Interactive Query cluster. `given` overrides
 * fields of the recipe, such as `deployMode` or `stagingFolder`.
 */
export function hiveConnectorSettings(
  configs: HiveConfigs,
  given: Values = {}
): IConnectorSettings {
  const recipe = hive(english);
  // The form's default is a guess, which nobody would see here.
  const read = { llapHosts: '', ...hiveValuesFrom(configs), ...given };
  const { values } = fillForm(recipe, read, 'scala');
  return {
    settings: Object.fromEntries(settingsOf(recipe, values)),
    missing: applicable(recipe.settings, values)
      .filter(({ value }) => !canFill(values, value))
      .map(({ key }) => key)
  };
}
