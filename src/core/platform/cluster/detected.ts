import {
  DEPENDENCY_LISTS,
  LIST_SETTINGS,
  REDACTED,
  splitList,
  type ISpec
} from '../../model';
import { factsNamed, HIDDEN, type DriverFacts } from './driver-facts';
import { profileFromJars } from './jars';
import type { IClusterProfile, Platform } from './profile';

export const DETECTED_ID = 'detected';

/** Livy and spark-submit add the session's own files to these. */
const SESSION_FILE_SETTINGS = [
  'spark.jars',
  'spark.submit.pyFiles',
  'spark.yarn.dist.jars',
  'spark.yarn.secondary.jars'
];

/** Signs of a platform in the class path or in the endpoint. */
const PLATFORM_SIGNS: readonly [RegExp, Platform][] = [
  [/\.azurehdinsight\.|hdinsight[^/\n]*\.jar/, 'hdinsight'],
  [/\/aws\/emr\/|-amzn-\d/, 'emr'],
  [/\/dataproc\//, 'dataproc']
];

export interface IDetection {
  readonly facts: DriverFacts;
  /** What the session asked for, which says nothing about the cluster. */
  readonly session: ISpec;
  readonly endpoint: string;
  readonly startedAt: number;
  /** Supplies the defaults that this session's own settings hid. */
  readonly previous?: IClusterProfile;
}

/** The cluster that a session ran on, without that session's own jars and settings. */
export function profileFromSession(
  detection: IDetection
): IClusterProfile | null {
  const { facts, endpoint, startedAt } = detection;
  const fact = (name: string): string | undefined => factsNamed(facts, name)[0];
  const release = (name: string): string | undefined =>
    /^\d+\.\d+\.\d+/.exec(fact(name) ?? '')?.[0];
  if (!release('spark')) {
    return null;
  }
  const signs = [endpoint, ...factsNamed(facts, 'classPath')].join('\n');
  return {
    ...profileFromJars({
      id: DETECTED_ID,
      name: endpoint.replace(/^\w+:\/\/([^/]*@)?|\/+$/g, ''),
      jars: builtInJars(detection),
      defaults: clusterDefaults(detection)
    }),
    platform: PLATFORM_SIGNS.find(([sign]) => sign.test(signs))?.[1],
    spark: release('spark'),
    scala: release('scala'),
    hadoop: release('hadoop'),
    java: Number(fact('java')?.replace(/^1\./, '')) || undefined,
    // A Scala session can't tell.
    python: release('python') ?? detection.previous?.python,
    detectedAt: new Date(startedAt).toISOString()
  };
}

function builtInJars({ facts, session }: IDetection): string[] {
  const conf = settingsNamed(facts, 'conf');
  const ownNames = new Set(
    [
      ...session.jars,
      ...SESSION_FILE_SETTINGS.flatMap(key => splitList(conf[key]))
    ].map(fileName)
  );
  const ownPaths = new Set(
    (session.conf['spark.driver.extraClassPath'] ?? '').split(':')
  );
  return factsNamed(facts, 'classPath').filter(
    path =>
      !ownNames.has(fileName(path)) &&
      !ownPaths.has(path) &&
      !ownPaths.has(path.replace(/[^/]*$/, '*'))
  );
}

/**
 * A driver in a YARN container may not see `spark-defaults.conf`. Then its
 * settings stand in for the file, except those that the session set itself.
 */
function clusterDefaults({
  facts,
  session,
  previous
}: IDetection): Record<string, string> {
  const own = new Set([
    ...Object.keys(session.conf),
    ...DEPENDENCY_LISTS.filter(list => session[list].length > 0).map(
      list => LIST_SETTINGS[list]
    )
  ]);
  const settings =
    factsNamed(facts, 'defaultsFile').length > 0
      ? Object.entries(settingsNamed(facts, 'default'))
      : [
          ...Object.entries(previous?.defaults ?? {}).filter(([key]) =>
            own.has(key)
          ),
          ...Object.entries(settingsNamed(facts, 'conf')).filter(
            ([key]) => !own.has(key) && !SESSION_FILE_SETTINGS.includes(key)
          )
        ];
  return Object.fromEntries(
    settings
      .filter(([, value]) => value)
      .map(([key, value]) => [key, value.replaceAll(HIDDEN, REDACTED)])
  );
}

function settingsNamed(
  facts: DriverFacts,
  name: string
): Record<string, string> {
  const lines = factsNamed(facts, name).map(line =>
    /^([^\s=:]+)\s*[=:]?\s*(.*)$/.exec(line)
  );
  return Object.fromEntries(
    lines.flatMap(match => (match?.[1] ? [[match[1], match[2] ?? '']] : []))
  );
}

function fileName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
