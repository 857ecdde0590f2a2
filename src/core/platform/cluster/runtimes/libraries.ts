/** Built-in artifacts that share a version. `_` stands for the Scala suffix. */
const FAMILIES = {
  jackson: [
    'jackson-annotations',
    'jackson-core',
    'jackson-databind',
    'jackson-module-scala_'
  ],
  json4s: ['json4s-ast_', 'json4s-core_', 'json4s-jackson_'],
  netty: ['netty-all'],
  nettyModules: [
    'netty-all',
    'netty-buffer',
    'netty-codec',
    'netty-common',
    'netty-handler',
    'netty-resolver',
    'netty-transport'
  ],
  avro: ['avro', 'avro-ipc'],
  parquet: ['parquet-column', 'parquet-common', 'parquet-hadoop'],
  scala: ['scala-compiler', 'scala-library', 'scala-reflect'],
  hadoopCloud: ['hadoop-aws', 'hadoop-azure'],
  sparkAvro: ['spark-avro_'],
  sparkKafka: ['spark-sql-kafka-0-10_'],
  deltaCore: ['delta-core_'],
  deltaSpark: ['delta-spark_'],
  guava: ['guava'],
  gson: ['gson'],
  codec: ['commons-codec'],
  compress: ['commons-compress'],
  io: ['commons-io'],
  lang3: ['commons-lang3'],
  text: ['commons-text']
} as const;

type Family = keyof typeof FAMILIES;

/** The versions of the built-in libraries that users' own most often meet. */
export type Libraries = Readonly<Partial<Record<Family, string>>>;

/** The file names that these libraries have in Spark's `jars` folder. */
export function libraryJars(libraries: Libraries, scala: string): string[] {
  const suffix = `_${scala.split('.', 2).join('.')}`;
  return Object.entries(libraries)
    .flatMap(([family, version]) =>
      FAMILIES[family as Family].map(
        artifact => `${artifact.replace(/_$/, suffix)}-${version}.jar`
      )
    )
    .sort();
}
