import { allLibraries } from '../catalogue/lookup';
import { COMMA_SETTINGS } from '../dialects/livy/keys';

const CLASS_PATH_KEY =
  /^spark\.(jars\.|(driver|executor)\.(extraClassPath|userClassPathFirst)$)/;
const PROPERTY = /^\s*([^\s=:]+)\s*[=:]?\s*(.*)$/;
/** In Azure's URIs, what precedes the `@` is a container's name. */
const LOGIN =
  /\b(?!(?:wasb|abfs)s?:\/\/[^:@/]*@)([a-z][a-z\d]*:\/\/)(?:(?!:\/\/|@[^,]*,)\S)*@/gi;
const QUERY = /\?[^,\s=]*=[^,\s]*/g;

/**
 * The settings in a `spark-defaults.conf` that decide what Spark loads, or
 * that a library needs, without the logins and tokens in their URLs.
 */
export function readDependencyDefaults(text: string): Record<string, string> {
  const wanted = new Set([
    ...COMMA_SETTINGS,
    ...allLibraries().flatMap(({ settings = [] }) =>
      settings.map(({ key }) => key)
    )
  ]);
  return Object.fromEntries(
    readProperties(text)
      .filter(([key]) => wanted.has(key) || CLASS_PATH_KEY.test(key))
      .map(([key, value]) => [
        key,
        value.replace(LOGIN, '$1').replace(QUERY, '')
      ])
  );
}

/** Java's properties format, as far as Spark's settings use it. */
function readProperties(text: string): [key: string, value: string][] {
  return text
    .replace(/^[ \t]*[#!].*/gm, '')
    .replace(/\\\r?\n[ \t]*/g, '')
    .split(/\r?\n/)
    .flatMap(line => {
      const [, key, value = ''] = PROPERTY.exec(line) ?? [];
      return key ? [[key, value.trim().replace(/\\(\W)/g, '$1')]] : [];
    });
}
