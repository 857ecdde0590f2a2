const SPARK_PATCHES: Readonly<Record<string, number>> = {
  '2.3': 4,
  '2.4': 8,
  '3.0': 3,
  '3.1': 3,
  '3.2': 4,
  '3.3': 4,
  '3.4': 4,
  '3.5': 10,
  '4.0': 5,
  '4.1': 4,
  '4.2': 1,
  '4.3': 0
};

/** Numbers that Spark skipped, or published by accident. */
const WITHDRAWN = new Set(['3.1.0']);

const SPARK_BY_SCALA: Readonly<Record<string, [string, string]>> = {
  '2.11': ['2.3', '2.4'],
  '2.12': ['2.4', '3.5'],
  '2.13': ['3.2', '4.3']
};

/** Every release of one of Spark's own modules, from the Spark that has it. */
export function sparkModule(name: string, since = '2.3'): string[] {
  return Object.entries(SPARK_BY_SCALA).flatMap(([scala, [first, last]]) =>
    Object.entries(SPARK_PATCHES)
      .filter(([minor]) => minor >= since && minor >= first && minor <= last)
      .flatMap(([minor, lastPatch]) =>
        Array.from({ length: lastPatch + 1 }, (_, patch) => `${minor}.${patch}`)
      )
      .filter(version => !WITHDRAWN.has(version))
      .map(version => `org.apache.spark:${name}_${scala}:${version}`)
  );
}

const HADOOP_RELEASES = [
  ...['2.7.3', '2.7.4', '2.7.7', '2.8.5', '2.9.2', '2.10.1', '2.10.2'],
  ...['3.1.1', '3.1.2', '3.2.0', '3.2.1', '3.2.2', '3.2.3', '3.2.4'],
  ...['3.3.0', '3.3.1', '3.3.2', '3.3.3', '3.3.4', '3.3.5', '3.3.6'],
  ...['3.4.0', '3.4.1', '3.4.2', '3.5.0']
];

/** The releases of one of Hadoop's modules that clusters run, from `since`. */
export function hadoopModule(name: string, since = '2.7.3'): string[] {
  return HADOOP_RELEASES.slice(HADOOP_RELEASES.indexOf(since)).map(
    version => `org.apache.hadoop:${name}:${version}`
  );
}
