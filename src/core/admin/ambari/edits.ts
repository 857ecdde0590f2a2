import { CONNECTOR_FOLDER, PRINCIPAL_SETTING } from '../../discovery';
import { AmbariError } from './api';
import type { ConfigProperties } from './cluster';
import type { ConfigRole } from './config-types';

/** For each type to change: from its properties, those to set, or with `undefined` to remove. */
export type ConfigEdits = Partial<
  Readonly<
    Record<ConfigRole, (current: ConfigProperties) => Partial<ConfigProperties>>
  >
>;

const CLASS_PATHS = [
  'spark.driver.extraClassPath',
  'spark.executor.extraClassPath'
];

/** Settings that outrank the environment, and would keep the old Python in use. */
const NAMES_PYTHON =
  /^spark\.(pyspark\.(driver\.)?python|(yarn\.appMasterEnv|executorEnv)\.PYSPARK(3|_DRIVER)?_PYTHON)$/;

/** What means nothing to a class path, to a shell, or to the templates that Ambari fills in. */
const NODE_PATH = /^(\/[\w.+-]+)+$/;

export function isSecretReference(value: string): boolean {
  return /^SECRET(:[^:]*){3}$/.test(value);
}

/** Puts a folder's jars on the driver's and the executors' class paths, after what is there. */
export function classPathEdits(folder: string): ConfigEdits {
  const entry = `${nodePath(folder)}/*`;
  return {
    'spark-defaults': current =>
      Object.fromEntries(
        CLASS_PATHS.map(key => [key, withEntry(current, key, entry, ':')])
      )
  };
}

/** The storage URIs that someone has put on a class path, where they cannot work. */
export function urisOnClassPaths(properties: ConfigProperties): string[] {
  const uris = CLASS_PATHS.flatMap(
    key => properties[key]?.match(/\b[a-z][a-z\d]*:\/\/[^:,]*/gi) ?? []
  );
  return [...new Set(uris)];
}

/**
 * Adds to `PYTHONPATH`, after what is there. On YARN, `spark-submit` hands its
 * own to the driver and the executors.
 */
export function pythonPathEdits(entries: readonly string[]): ConfigEdits {
  const lineFor = (entry: string): string =>
    `export PYTHONPATH=\${PYTHONPATH:+$PYTHONPATH:}${nodePath(entry)}`;
  return {
    'spark-env': current => {
      const template = readable(current, 'content');
      const lines = template.split('\n');
      const lacking = entries.map(lineFor).filter(it => !lines.includes(it));
      return { content: lacking.reduce(withLastLine, template) };
    }
  };
}

/** Points Spark and Livy at an interpreter. */
export function pythonEdits(interpreter: string): ConfigEdits {
  const python = nodePath(interpreter);
  return {
    'spark-defaults': current =>
      Object.fromEntries(
        Object.keys(current)
          .filter(key => NAMES_PYTHON.test(key))
          .map(key => [key, python])
      ),
    'spark-env': current => ({
      content: withDefaultPython(readable(current, 'content'), python)
    }),
    'livy-env': current => ({
      content: ['PYSPARK_PYTHON', 'PYSPARK_DRIVER_PYTHON'].reduce(
        (content, name) => withExport(content, name, python),
        readable(current, 'content')
      )
    })
  };
}

/** Gives everyone the Hive Warehouse Connector's settings, and lets Livy load its files. */
export function hiveEdits(settings: ConfigProperties): ConfigEdits {
  const key = 'livy.file.local-dir-whitelist';
  return {
    // Without Kerberos, an earlier principal must go.
    'spark-defaults': () => ({ [PRINCIPAL_SETTING]: undefined, ...settings }),
    'livy-conf': current => ({
      [key]: withEntry(current, key, CONNECTOR_FOLDER, ',')
    })
  };
}

/** Adds to a list that a property holds, and leaves the rest of it as written. */
function withEntry(
  current: ConfigProperties,
  key: string,
  entry: string,
  separator: string
): string {
  const list = readable(current, key);
  if (list.split(separator).some(each => each.trim() === entry)) {
    return list;
  }
  const kept = list.trimEnd();
  return kept === '' || kept.endsWith(separator)
    ? kept + entry
    : kept + separator + entry;
}

/**
 * A job that brings its own Python keeps it, unless the template sets the
 * variable in a way of its own: a default after that would never apply.
 */
function withDefaultPython(template: string, python: string): string {
  const name = 'PYSPARK_PYTHON';
  const others = assignments(template.replace(plainExports(name), ''), name);
  const value = others.length > 0 ? python : `\${${name}:-${python}}`;
  return withExport(template, name, value);
}

/** Sets a variable in a shell template: where it is exported, and at the end if that is not the last word. */
function withExport(template: string, name: string, value: string): string {
  const line = `export ${name}=${value}`;
  const replaced = template.replace(plainExports(name), () => line);
  return assignments(replaced, name).at(-1) === line
    ? replaced
    : withLastLine(replaced, line);
}

function withLastLine(template: string, line: string): string {
  return `${template.replace(/\n?$/, '\n')}${line}\n`;
}

/** Lines that do nothing else, and are not indented as in a condition. */
function plainExports(name: string): RegExp {
  return new RegExp(`^export ${name}=[^\\s;&|\\\\]*[ \\t]*$`, 'gm');
}

function assignments(template: string, name: string): string[] {
  return template.match(new RegExp(`^[^#\\n]*\\b${name}=.*`, 'gm')) ?? [];
}

function readable(current: ConfigProperties, key: string): string {
  const value = current[key] ?? '';
  if (isSecretReference(value)) {
    throw new AmbariError({ type: 'masked-property', key });
  }
  return value;
}

function nodePath(path: string): string {
  if (!NODE_PATH.test(path)) {
    throw new AmbariError({ type: 'not-a-node-path', path });
  }
  return path;
}
