import {
  EXCLUDES_SETTING,
  LIST_SETTINGS,
  quoteShell,
  REPOSITORIES_SETTING,
  SESSION_KEYS,
  sessionList,
  sessionText,
  type ISpec
} from '../../model';
import { noteOn, type Exporter, type IExport } from './export';
import { isLivySetting, pathsWithoutScheme } from './spark-settings';

/** The settings that spark-submit has an option for. */
export const SETTING_OPTIONS: ReadonlyMap<string, string> = new Map([
  [LIST_SETTINGS.packages, '--packages'],
  [EXCLUDES_SETTING, '--exclude-packages'],
  [REPOSITORIES_SETTING, '--repositories'],
  [LIST_SETTINGS.jars, '--jars'],
  [LIST_SETTINGS.pyFiles, '--py-files']
]);

/** Livy joins these settings to its lists. An option would replace them. */
const JOINED_SETTINGS = {
  files: ['spark.files'],
  archives: ['spark.yarn.dist.archives', 'spark.archives']
};

export const sparkSubmit: Exporter = spec => commandFor('spark-submit', spec);

export const pysparkShell: Exporter = spec => commandFor('pyspark', spec);

export const sparkShell: Exporter = spec => {
  const { text, notes } = commandFor('spark-shell', { ...spec, pyFiles: [] });
  return {
    text,
    notes: [...noteOn('python-not-carried', spec.pyFiles), ...notes]
  };
};

function commandFor(program: string, spec: ISpec): IExport {
  const settings = new Map([
    [LIST_SETTINGS.packages, spec.packages.join(',')],
    [LIST_SETTINGS.jars, spec.jars.join(',')],
    [LIST_SETTINGS.pyFiles, spec.pyFiles.join(',')]
  ]);
  settings.forEach((value, key) => value || settings.delete(key));
  Object.entries(spec.conf).forEach(([key, value]) => settings.set(key, value));
  const words = [program];
  const lost: string[] = [];

  for (const [key, option] of SETTING_OPTIONS) {
    const value = settings.get(key);
    if (value) {
      words.push(option, value);
      settings.delete(key);
    }
  }
  for (const [key, value] of Object.entries(spec.session)) {
    const option = SESSION_KEYS.get(key)?.option;
    const text = sessionText(value);
    if (option === undefined || text === null) {
      lost.push(key);
    } else if (text && (key === 'files' || key === 'archives')) {
      const joined = JOINED_SETTINGS[key];
      words.push(option, sessionList(spec, key, ...joined).join(','));
      joined.forEach(setting => settings.delete(setting));
    } else if (text) {
      words.push(option, text);
    }
  }
  for (const [key, value] of settings) {
    // spark-submit cuts the pair at its first equals sign.
    if (isLivySetting(key) || key.includes('=') || value.includes('\0')) {
      lost.push(key);
    } else {
      words.push('--conf', `${key}=${value}`);
    }
  }
  return {
    text: words.map(quoteShell).join(' '),
    notes: [...noteOn('not-carried', lost), ...pathsWithoutScheme(spec)]
  };
}
