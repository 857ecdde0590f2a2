import type { ITrans } from '../../../model';
import type { IField } from '../recipe';

/** An absolute path or a URI. */
export const LOCATION = '(?:[a-z][a-z\\d+.-]+:)?/.*';
export const IDENTIFIER = '[A-Za-z_]\\w*';
export const HOSTS = '[\\w.-]+(?::\\d+)?(?:,[\\w.-]+(?::\\d+)?)*';

export const EXAMPLE_FOLDER = 'abfss://data@account.dfs.core.windows.net';

/** Asks where a secret is kept, in a shape that no secret has. */
export function secretSetting(
  label: string,
  setting: string,
  trans: ITrans
): IField {
  return {
    id: 'secretSetting',
    label,
    help: trans.__(
      'Only its name goes in the notebook. Give it a value in sparkmagic’s session_configs_defaults, or on the cluster.'
    ),
    default: setting,
    example: setting,
    pattern: 'spark\\.[\\w.-]+'
  };
}
