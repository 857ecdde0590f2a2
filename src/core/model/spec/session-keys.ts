import { splitList, type ISpec } from './spec';

/** One of Livy's own keys, as Spark's tools spell it. */
interface ISessionKey {
  readonly option: string;
  /** The setting that Livy turns it into. */
  readonly setting?: string;
}

export const SESSION_KEYS: ReadonlyMap<string, ISessionKey> = new Map([
  ['files', { option: '--files', setting: 'spark.files' }],
  ['archives', { option: '--archives', setting: 'spark.yarn.dist.archives' }],
  [
    'driverMemory',
    { option: '--driver-memory', setting: 'spark.driver.memory' }
  ],
  ['driverCores', { option: '--driver-cores', setting: 'spark.driver.cores' }],
  [
    'executorMemory',
    { option: '--executor-memory', setting: 'spark.executor.memory' }
  ],
  [
    'executorCores',
    { option: '--executor-cores', setting: 'spark.executor.cores' }
  ],
  [
    'numExecutors',
    { option: '--num-executors', setting: 'spark.executor.instances' }
  ],
  ['queue', { option: '--queue', setting: 'spark.yarn.queue' }],
  ['name', { option: '--name', setting: 'spark.app.name' }],
  ['proxyUser', { option: '--proxy-user' }]
]);

/** A key's value as Spark takes it, or null for one that is not text. */
export function sessionText(value: unknown): string | null {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  return items.every(item => ['string', 'number'].includes(typeof item))
    ? items.join(',')
    : null;
}

/** The items of `files` or `archives`, and then of the settings named. */
export function sessionList(
  { session, conf }: ISpec,
  key: 'files' | 'archives',
  ...settings: string[]
): string[] {
  const lists = [
    sessionText(session[key]),
    ...settings.map(name => conf[name])
  ];
  return [...new Set(lists.flatMap(list => splitList(list ?? '')))];
}
