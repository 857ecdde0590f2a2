import { SETTING_OPTIONS } from '../exports/spark-submit';
import { FILE_SETTINGS, type IImport, type ILeftOut } from './import';
import { splitCommand, type IWord } from './shell';

const PROGRAM =
  /(?<![\w.-])(?:spark\d?-(?:submit|shell|sql)|pyspark\d?|sparkR)(?:\.cmd)?["']?(?=[\s\\]+-|\s(?:[^]{0,1000}\s)?--)/;

/** The search box shows `--packages` and `--jars` by themselves as results. */
const OTHER_OPTION =
  /--(?:conf|py-files|files|archives|repositories|exclude-packages)[\s=]/;

const SETTINGS_BY_OPTION = new Map([
  ...[...SETTING_OPTIONS].map(([key, option]) => [option, key] as const),
  ['--files', 'spark.files'],
  ['--archives', 'spark.yarn.dist.archives'],
  ['--driver-class-path', 'spark.driver.extraClassPath'],
  ['--driver-java-options', 'spark.driver.extraJavaOptions'],
  ['--driver-library-path', 'spark.driver.extraLibraryPath']
]);

const ANY_OPTION = /(?<!\S)--[a-z-]+(?=[\s=])/g;

const SWITCHES =
  /^(?:-[hv]|--(?:help|verbose|version|supervise|load-spark-defaults))$/;

/**
 * What a pasted `spark-submit`, `spark-shell` or `pyspark` command asks for.
 * Null for any other text.
 */
export function readSparkSubmit(pasted: string): IImport | null {
  const text = pasted.trim();
  const program = PROGRAM.exec(text);
  if (!program && !(text.startsWith('--') && OTHER_OPTION.test(text))) {
    return null;
  }
  const rest = text.slice(program ? program.index + program[0].length : 0);
  const options = [...optionsOf(splitCommand(rest))];
  const fromConf = new Map<string, string>();
  const fromOptions = new Map<string, string>();
  const leftOut: ILeftOut[] = [];

  for (const [option, word] of options) {
    const isConf = option === '--conf' || option === '-c';
    const [key, value] = isConf
      ? cutAtEquals(word.text)
      : [SETTINGS_BY_OPTION.get(option), word.text];
    if (!option.startsWith('-')) {
      leftOut.push({ name: option, reason: 'shell' });
    } else if (key === undefined || value === undefined) {
      leftOut.push({ name: option, reason: 'not-a-dependency' });
    } else if (word.isUnknown) {
      leftOut.push({ name: isConf ? key : option, reason: 'shell' });
    } else {
      (isConf ? fromConf : fromOptions).set(key, asForLivy(key, value));
    }
  }
  leftOut.push(...unreadOptions(rest, options));
  // An option replaces its setting, wherever either stands.
  return { settings: new Map([...fromConf, ...fromOptions]), leftOut };
}

/**
 * Ends at the application: what follows it is the application's own. A word
 * such as `$OPTIONS` comes as an option, since it may hold some.
 */
function* optionsOf(words: readonly IWord[]): Generator<[string, IWord]> {
  const rest = words.values();
  for (const word of rest) {
    if (!word.text.startsWith('-')) {
      if (!word.isUnknown || /\.(?:jar|py|R)$/.test(word.text)) {
        return;
      }
      yield [word.text, word];
      continue;
    }
    const [option, joined] = cutAtEquals(word.text);
    if (joined !== undefined) {
      yield [option, { ...word, text: joined }];
    } else if (!SWITCHES.test(option)) {
      yield [option, rest.next().value ?? { text: '', isUnknown: true }];
    }
  }
}

/** A stray space or line break ends the options early, which must not go unsaid. */
function unreadOptions(
  text: string,
  read: readonly [string, IWord][]
): ILeftOut[] {
  const written: string[] = text.match(ANY_OPTION) ?? [];
  return ['--conf', ...SETTINGS_BY_OPTION.keys()]
    .filter(
      name =>
        written.filter(option => option === name).length >
        read.filter(([option]) => option === name).length
    )
    .map(name => ({ name, reason: 'too-late' }));
}

function cutAtEquals(text: string): [string, string?] {
  const at = text.indexOf('=');
  return at === -1 ? [text] : [text.slice(0, at), text.slice(at + 1)];
}

/** Without a scheme, spark-submit means its own disk, and Livy the cluster's. */
function asForLivy(key: string, value: string): string {
  return FILE_SETTINGS.has(key)
    ? value.replace(/(^|,)\s*\//g, '$1file:///')
    : value;
}
