import { LIST_SETTINGS, listOfSetting, splitList, type ISpec } from './spec';

/** The keys that a spec holds elsewhere. The kernel sets `kind` by itself. */
const NOT_SESSION_KEYS = new Set(['conf', 'jars', 'pyFiles', 'kind']);

/** What the body of a Livy `POST /sessions` asks for. */
export function specFromRequest(body: object): ISpec {
  const request = entriesOf(body);
  const conf = entriesOf(request.get('conf'));
  // Livy puts its own list first, and splits the setting at spaces too.
  const files = (list: 'jars' | 'pyFiles'): string[] => [
    ...splitList(asText(request.get(list))),
    ...splitList(asText(conf.get(LIST_SETTINGS[list])).replaceAll(' ', ','))
  ];
  return {
    force: false,
    packages: splitList(asText(conf.get(LIST_SETTINGS.packages))),
    jars: files('jars'),
    pyFiles: files('pyFiles'),
    conf: Object.fromEntries(
      [...conf]
        .filter(([key]) => !listOfSetting(key))
        .map(([key, value]) => [key, asText(value)])
    ),
    session: Object.fromEntries(
      [...request].filter(([key]) => !NOT_SESSION_KEYS.has(key))
    )
  };
}

function entriesOf(value: unknown): Map<string, unknown> {
  return new Map(
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? Object.entries(value)
      : []
  );
}

function asText(value: unknown): string {
  if (value === undefined || value === null) {
    return '';
  }
  if (Array.isArray(value)) {
    return value.map(asText).join(',');
  }
  return typeof value === 'string' ? value : JSON.stringify(value);
}
