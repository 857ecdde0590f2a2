import {
  sessionList,
  splitList,
  type ISpec,
  type SpecEdit
} from '../../../model';
import { editsToDropEnvironment, environmentOf } from '../../../notebook';

type Items = readonly [string, ...string[]];

/** One of the lists of files that Spark fetches as a session starts. */
export interface IFileList {
  readonly items: readonly string[];
  /** The files that are meant where a folder is listed. Absent if a folder may be meant. */
  readonly glob?: string;
  /** Puts other items in the place of some. */
  replace(items: Items, by: readonly string[]): SpecEdit[];
}

const FILE_SETTINGS = [
  'spark.files',
  'spark.archives',
  'spark.yarn.dist.files',
  'spark.yarn.dist.archives',
  'spark.yarn.dist.jars'
];

export function fileLists(spec: ISpec): IFileList[] {
  return [
    dependencyList(spec, 'jars', '*.jar'),
    dependencyList(spec, 'pyFiles', '*.py'),
    ...[
      livyList(spec, 'files'),
      livyList(spec, 'archives'),
      ...FILE_SETTINGS.map(key => settingList(spec, key))
    ].map(list => withEnvironment(list, spec))
  ];
}

/** Every URI and glob to look up in storage. */
export function listedFiles(spec: ISpec): string[] {
  return fileLists(spec).flatMap(({ items }) => items);
}

function dependencyList(
  spec: ISpec,
  list: 'jars' | 'pyFiles',
  glob: string
): IFileList {
  return {
    items: spec[list],
    glob,
    replace: ([item, ...rest], [by, ...more]) => [
      by ? { type: 'replace', list, item, by } : { type: 'remove', list, item },
      ...rest.map(item => ({ type: 'remove', list, item }) as const),
      ...more.map(item => ({ type: 'add', list, item }) as const)
    ]
  };
}

function livyList(spec: ISpec, key: 'files' | 'archives'): IFileList {
  const items = sessionList(spec, key);
  return {
    items,
    replace(old, by) {
      const kept = [...items.filter(item => !old.includes(item)), ...by];
      const value = kept.length > 0 ? kept : undefined;
      return [{ type: 'set-session', key, value }];
    }
  };
}

function settingList(spec: ISpec, key: string): IFileList {
  return {
    items: splitList(spec.conf[key]),
    replace: (old, by) => [
      ...old.map(item => ({ type: 'remove-from-conf', key, item }) as const),
      ...by.map(item => ({ type: 'add-to-conf', key, item }) as const)
    ]
  };
}

/** Without its archive, the settings that name the packed interpreter fail too. */
function withEnvironment(list: IFileList, spec: ISpec): IFileList {
  return {
    ...list,
    replace: (old, by) =>
      by.length === 0 && old[0].startsWith(`${environmentOf(spec)}#`)
        ? editsToDropEnvironment(spec)
        : list.replace(old, by)
  };
}
