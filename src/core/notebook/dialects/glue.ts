import {
  LIST_SETTINGS,
  specFromRequest,
  type ILimits,
  type ISpec
} from '../../model';
import { mergeSpecs } from '../edits/merge';
import {
  syntaxNote,
  type ICellReading,
  type IDialect,
  type INote
} from './dialect';
import {
  jsonValueOf,
  toPlain,
  type IJsonMember,
  type IObjectNode,
  type IStringNode,
  type JsonNode
} from './json/tree';
import {
  limitNote,
  readJsonCell,
  withoutCertainty,
  type IBody
} from './json-cell';
import { keyAsMeant } from './livy/keys';
import { readRequest } from './livy/request';
import { findMagicLine } from './magic-line';
import { secretNotes } from './secrets';
import { exceedsBytes } from './text';

const MAGIC = '%%configure';
const LINE_MAGIC =
  /^([ \t]*%(extra_jars|extra_py_files|spark_conf)[ \t]+)(.*)/gm;
/** Glue takes line magics and comments out before it runs a cell. */
const CODE_LINE = /^[ \t]*[^\s%#]/m;
/** One `key=value` of "a=1 --conf b=2". */
const SETTING = /(?:^|--conf)\s*([\w.-]+)=((?:(?!\s--conf\b).)*)/g;

/** Notes that only hold where Livy reads the request. */
const LIVY_ONLY = new Set<INote['problem']['type']>([
  'blacklisted-key',
  'file-on-livy-host',
  'misplaced-key',
  'repeated-key'
]);

/** AWS Glue's interactive sessions, whose `%%configure` takes job arguments. */
export const glue: IDialect = {
  id: 'glue',
  name: 'AWS Glue',
  magic: MAGIC,
  writable: false,
  restart: 'next-session',
  example: { kernel: 'glue_pyspark', cells: [] },
  cumulative: true,
  recognises: ({ kernel }) =>
    /glue_?(?:(?:py)?spark|(?:python|scala)_kernel)/i.test(kernel ?? ''),
  configures: source =>
    source.includes('%') &&
    (source.search(LINE_MAGIC) !== -1 || findMagicLine(source) !== null),
  startsSession: source =>
    /^\s*%%/.test(source) ? /^\s*%%sql\b/.test(source) : CODE_LINE.test(source),
  endsSession: source => /^[ \t]*%stop_session\b/m.test(source),
  read: (source, limits) => withoutCertainty(read(source, limits)),
  create
};

function read(source: string, limits: ILimits): ICellReading {
  const isTooLarge = exceedsBytes(source, limits.cellBytes);
  const members = isTooLarge ? [] : lineMagics(source);
  const start = members[0]?.key.start ?? 0;
  const magic = { start, end: members[0]?.key.end ?? 1 };
  const lines = readArguments({ type: 'object', ...magic, members }, source);
  if (!findMagicLine(source)) {
    const problem = {
      type: 'cell-too-large',
      limit: limits.cellBytes
    } as const;
    const notes = isTooLarge ? [limitNote(MAGIC, magic, problem)] : lines.notes;
    return { ...lines, notes, restarts: false, magic, draft: null };
  }
  const cell = readJsonCell(source, limits, {
    magic: MAGIC,
    force: 'ignored',
    allowsBefore: before => !CODE_LINE.test(before),
    readBody: (root, text) => {
      const body = readArguments(root, text);
      return { ...body, notes: [...repeatedArguments(root), ...body.notes] };
    }
  });
  return {
    ...cell,
    spec: mergeSpecs(lines.spec, cell.spec),
    notes: [...lines.notes, ...cell.notes],
    places: new Map([...lines.places, ...cell.places])
  };
}

function lineMagics(source: string): IJsonMember[] {
  return [...source.matchAll(LINE_MAGIC)].map(match => {
    const [, lead = '', name = '', typed = ''] = match;
    return {
      key: stringAt(name, match.index + lead.indexOf(name)),
      value: stringAt(
        typed
          .replace(/\s#.*/, '')
          .trim()
          .replace(/^(["'])(.*)\1$/, '$2'),
        match.index + lead.length,
        typed.length
      )
    };
  });
}

/** Turns job arguments into Spark's settings, and reads those. */
function readArguments(root: IObjectNode, source: string): IBody {
  const settings: IJsonMember[] = [];
  const others: IJsonMember[] = [];
  const notes: INote[] = [];
  for (const { key, value } of root.members) {
    const name = key.value.replace(/^--/, '').replaceAll('_', '-');
    if (name === 'extra-jars' || name === 'extra-py-files') {
      const list = name === 'extra-jars' ? 'jars' : 'pyFiles';
      settings.push({ key: { ...key, value: LIST_SETTINGS[list] }, value });
    } else if (/^(?:spark-)?conf$/.test(name) && value.type === 'string') {
      settingsIn(value, source).forEach(setting => settings.push(setting));
    } else if (key.value === '--conf') {
      const problem = { type: 'wrong-type', expected: 'text' } as const;
      notes.push(syntaxNote('repairable', key.value, key, problem));
      settingsIn(value, source).forEach(setting => settings.push(setting));
    } else if (isLivyDependency(key.value)) {
      const problem = { type: 'not-a-job-argument' } as const;
      notes.push(syntaxNote('repairable', key.value, key, problem));
      (value.type === 'object' ? value.members : [{ key, value }]).forEach(
        setting => settings.push(setting)
      );
    } else {
      others.push({ key, value });
    }
  }
  const conf = {
    key: stringAt('conf', root.start),
    value: { ...root, members: settings }
  };
  const body = readRequest({ ...root, members: [conf] }, source);
  const rest = { ...root, members: others };
  const { session } = specFromRequest(toPlain(jsonValueOf(rest)) as object);
  return {
    ...body,
    spec: { ...body.spec, session },
    notes: [
      ...notes,
      ...body.notes.filter(({ problem }) => !LIVY_ONLY.has(problem.type)),
      ...secretNotes(rest)
    ]
  };
}

/** Glue has several ways to give one setting, but JSON keeps one of each key. */
function repeatedArguments({ members }: IObjectNode): INote[] {
  const lastOf = new Map(members.map(({ key }) => [key.value, key]));
  const problem = { type: 'repeated-key', outcome: 'lost' } as const;
  return members
    .filter(({ key }) => lastOf.get(key.value) !== key)
    .map(({ key }) => syntaxNote('repairable', key.value, key, problem));
}

function isLivyDependency(name: string): boolean {
  // Of spark-submit's options, a job may well have its own `--files`.
  const key = /^--(?!(?:packages|jars|py-files)$)/.test(name)
    ? null
    : keyAsMeant({ name, inConf: false });
  return (
    key !== null && (key.inConf || /^(?:conf|jars|pyFiles)$/.test(key.name))
  );
}

function settingsIn(node: JsonNode, source: string): IJsonMember[] {
  if (node.type === 'array') {
    return node.items.flatMap(item => settingsIn(item, source));
  }
  if (node.type !== 'string') {
    return node.type === 'object' ? node.members : [];
  }
  const offset =
    node.start + (source.startsWith(node.value, node.start) ? 0 : 1);
  return [...node.value.matchAll(SETTING)].map(match => {
    const [whole, key = '', value = ''] = match;
    const valueStart = offset + match.index + whole.length - value.length;
    return {
      key: stringAt(key, valueStart - key.length - 1),
      value: stringAt(value.trim(), valueStart)
    };
  });
}

function stringAt(
  value: string,
  start: number,
  length = value.length
): IStringNode {
  return { type: 'string', value, start, end: start + length };
}

function create(spec: ISpec): string {
  const settings = [
    ...(spec.packages.length > 0
      ? [`${LIST_SETTINGS.packages}=${spec.packages.join(',')}`]
      : []),
    ...Object.entries(spec.conf).map(([key, value]) => `${key}=${value}`)
  ];
  const lists = Object.entries({
    '--extra-jars': spec.jars.join(','),
    '--extra-py-files': spec.pyFiles.join(','),
    '--conf': settings.join(' --conf ')
  }).filter(([, value]) => value !== '');
  const jobArguments = { ...spec.session, ...Object.fromEntries(lists) };
  return `${MAGIC}\n${JSON.stringify(jobArguments, null, 2)}`;
}
