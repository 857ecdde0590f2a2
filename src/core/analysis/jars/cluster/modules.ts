/** A module that Spark's `jars` folder can hold, and prefixes of its packages. */
export interface IKnownModule {
  readonly group: string;
  /** A last `_` stands for the Scala suffix. */
  readonly artifact: string;
  readonly packages: readonly string[];
  /** For Spark's own: the first release that has it. */
  readonly since?: string;
}

function modules(
  group: string,
  artifacts: Readonly<Record<string, string>>,
  since?: string
): IKnownModule[] {
  return Object.entries(artifacts).map(([artifact, packages]) => ({
    group,
    artifact,
    packages: packages.split(' '),
    since
  }));
}

const SPARK = 'org.apache.spark';
const inSpark = (...names: string[]): string =>
  names.map(name => `${SPARK}.${name}`).join(' ');

/** Every cluster has these. Source: the listings of the jars of Spark 3.3, 3.5 and 4.1. */
export const SPARK_MODULES: readonly IKnownModule[] = [
  ...modules(SPARK, {
    'spark-core_': `${SPARK} org.sparkproject.jetty`,
    'spark-catalyst_': inSpark('sql'),
    'spark-sql_': inSpark('sql', 'status.protobuf.sql', 'status.api.v1.sql'),
    'spark-hive_': inSpark('sql.hive'),
    'spark-streaming_': inSpark('streaming', 'status.api.v1.streaming'),
    'spark-mllib_': inSpark('ml', 'mllib', 'sql.ml'),
    'spark-mllib-local_': inSpark('ml'),
    'spark-graphx_': inSpark('graphx'),
    'spark-unsafe_': inSpark('unsafe', 'sql.catalyst'),
    'spark-tags_': inSpark('annotation'),
    'spark-sketch_': inSpark('util.sketch'),
    'spark-kvstore_': inSpark('util.kvstore'),
    'spark-launcher_': inSpark('launcher'),
    'spark-network-common_': `${inSpark('network')} org.sparkproject.guava`,
    'spark-network-shuffle_': inSpark('network')
  }),
  ...modules(
    SPARK,
    { 'spark-common-utils_': SPARK, 'spark-sql-api_': inSpark('sql') },
    '3.5'
  ),
  ...modules(SPARK, { 'spark-variant_': inSpark('types.variant') }, '4.0'),
  ...modules(SPARK, { 'spark-common-utils-java_': SPARK }, '4.1')
];

export const SCALA_MODULES = modules('org.scala-lang', {
  'scala-library': 'scala',
  'scala-reflect': 'scala.reflect'
});

/** Those that count only where the cluster's list of jars names them. */
export const OTHER_MODULES: readonly IKnownModule[] = [
  ...modules('org.apache.hadoop', {
    'hadoop-client-api': 'org.apache.hadoop',
    'hadoop-common': 'org.apache.hadoop',
    'hadoop-mapreduce-client-core':
      'org.apache.hadoop.mapred org.apache.hadoop.mapreduce',
    'hadoop-aws': 'org.apache.hadoop.fs.s3a',
    'hadoop-azure': 'org.apache.hadoop.fs.azure org.apache.hadoop.fs.azurebfs'
  }),
  ...modules('com.fasterxml.jackson.core', {
    'jackson-annotations': 'com.fasterxml.jackson.annotation',
    'jackson-core': 'com.fasterxml.jackson.core',
    'jackson-databind': 'com.fasterxml.jackson.databind'
  }),
  ...modules('com.fasterxml.jackson.module', {
    'jackson-module-scala_': 'com.fasterxml.jackson.module.scala'
  }),
  ...modules('org.json4s', {
    'json4s-ast_': 'org.json4s',
    'json4s-core_': 'org.json4s',
    'json4s-jackson_': 'org.json4s.jackson'
  }),
  ...modules('io.netty', {
    'netty-all': 'io.netty',
    'netty-buffer': 'io.netty.buffer',
    'netty-codec': 'io.netty.handler.codec',
    'netty-codec-http': 'io.netty.handler.codec',
    'netty-codec-http2': 'io.netty.handler.codec.http2',
    'netty-common': 'io.netty.util',
    'netty-handler': 'io.netty.handler',
    'netty-resolver': 'io.netty.resolver',
    'netty-transport': 'io.netty.channel io.netty.bootstrap'
  }),
  ...modules('org.apache.avro', {
    avro: 'org.apache.avro',
    'avro-mapred':
      'org.apache.avro.mapred org.apache.avro.mapreduce org.apache.avro.hadoop'
  }),
  ...modules('org.apache.parquet', {
    'parquet-column': 'org.apache.parquet',
    'parquet-common': 'org.apache.parquet',
    'parquet-hadoop': 'org.apache.parquet'
  }),
  ...modules('org.apache.commons', {
    'commons-compress': 'org.apache.commons.compress',
    'commons-lang3': 'org.apache.commons.lang3',
    'commons-math3': 'org.apache.commons.math3',
    'commons-text': 'org.apache.commons.text'
  }),
  ...modules('commons-codec', { 'commons-codec': 'org.apache.commons.codec' }),
  ...modules('commons-io', { 'commons-io': 'org.apache.commons.io' }),
  ...modules('com.google.guava', { guava: 'com.google.common' }),
  ...modules('com.google.code.gson', { gson: 'com.google.gson' }),
  ...modules('com.google.protobuf', { 'protobuf-java': 'com.google.protobuf' }),
  ...modules('com.squareup.okhttp3', { okhttp: 'okhttp3' }),
  ...modules('com.squareup.okio', { okio: 'okio' }),
  ...modules('org.apache.httpcomponents', {
    httpclient: 'org.apache.http',
    httpcore: 'org.apache.http'
  }),
  ...modules('org.antlr', { 'antlr4-runtime': 'org.antlr.v4.runtime' }),
  ...modules('org.slf4j', { 'slf4j-api': 'org.slf4j' }),
  ...modules('org.yaml', { snakeyaml: 'org.yaml.snakeyaml' }),
  ...modules('joda-time', { 'joda-time': 'org.joda.time' })
];
