import type { Dimension } from '../../../platform/compatibility/claims';
import { PROVIDERS } from './providers';
import type { IProvider } from './providers/provider';

/** Where a class comes from, as far as its name tells. */
export type ClassHome =
  | { type: 'platform'; dimension: Dimension }
  /** Spark ships it. With `followsSpark`, connectors are built for Spark's copy. */
  | { type: 'built-in'; library: string; followsSpark: boolean }
  | { type: 'library'; provider: IProvider }
  | { type: 'unknown' };

/** The source of a pattern with one group: a class, with dots or slashes. */
export const CLASS = String.raw`(\[*[\w$]{1,100}(?:[./][\w$]{1,200}){1,30})`;

const PLATFORM: Readonly<Record<Dimension, readonly string[]>> = {
  scala: ['scala'],
  spark: ['org.apache.spark', 'org.sparkproject', 'org.spark_project'],
  hadoop: ['org.apache.hadoop'],
  java: [
    ...['java', 'jdk', 'sun', 'com.sun.xml.internal'],
    ...['javax.xml.bind', 'javax.activation']
  ]
};

/** From the `jars` folder of Apache's downloads of Spark 2.4 to 4.1. */
const BUILT_IN: Readonly<Record<string, readonly string[]>> = {
  Guava: ['com.google.common'],
  Gson: ['com.google.gson'],
  Protobuf: ['com.google.protobuf'],
  Jackson: ['com.fasterxml.jackson', 'org.codehaus.jackson'],
  Netty: ['io.netty'],
  OkHttp: ['okhttp3', 'okio'],
  HttpClient: ['org.apache.http'],
  'commons-codec': ['org.apache.commons.codec'],
  'commons-compress': ['org.apache.commons.compress'],
  'commons-io': ['org.apache.commons.io'],
  'commons-lang3': ['org.apache.commons.lang3'],
  'commons-text': ['org.apache.commons.text'],
  Log4j: ['org.apache.log4j', 'org.apache.logging.log4j'],
  SLF4J: ['org.slf4j'],
  SnakeYAML: ['org.yaml.snakeyaml'],
  Kryo: ['com.esotericsoftware.kryo'],
  Metrics: ['com.codahale.metrics'],
  'Joda-Time': ['org.joda.time'],
  Thrift: ['org.apache.thrift'],
  Jersey: ['org.glassfish.jersey', 'javax.ws.rs', 'javax.servlet'],
  Avro: ['org.apache.avro'],
  Arrow: ['org.apache.arrow'],
  Hive: ['org.apache.hadoop.hive'],
  Snappy: ['org.xerial.snappy'],
  LZ4: ['net.jpountz'],
  Zstandard: ['com.github.luben.zstd'],
  Shapeless: ['shapeless'],
  Cats: ['cats.kernel']
};

const FOLLOWING_SPARK: Readonly<Record<string, readonly string[]>> = {
  json4s: ['org.json4s'],
  Parquet: ['org.apache.parquet'],
  ORC: ['org.apache.orc'],
  ANTLR: ['org.antlr.v4'],
  Breeze: ['breeze'],
  Janino: ['org.codehaus.janino', 'org.codehaus.commons.compiler']
};

/** Separate artifacts under another's packages. */
const FOREIGN = [
  ...['util', 'cql', 'types'].map(
    name => `com.datastax.spark.connector.${name}`
  ),
  ...['scala.collection.compat', 'scala.compat.java8', 'scala.pickling'],
  ...['com.amazonaws.glue', 'com.amazonaws.emr'],
  ...['org.apache.hadoop.hbase', 'org.apache.hadoop.ozone'],
  ...['com.google.common.flogger', 'com.google.common.geometry'],
  ...['com.fasterxml.jackson.dataformat', 'org.apache.http.nio']
];

const HOMES = new Map<string, ClassHome>();
const register = (prefixes: readonly string[], home: ClassHome): void =>
  prefixes.forEach(prefix => HOMES.set(prefix, home));

for (const dimension of Object.keys(PLATFORM) as Dimension[]) {
  register(PLATFORM[dimension], { type: 'platform', dimension });
}
for (const table of [BUILT_IN, FOLLOWING_SPARK]) {
  for (const [library, prefixes] of Object.entries(table)) {
    const followsSpark = table === FOLLOWING_SPARK;
    register(prefixes, { type: 'built-in', library, followsSpark });
  }
}
register(FOREIGN, { type: 'unknown' });
for (const provider of PROVIDERS) {
  register(
    (provider.needs ?? []).filter(name => isWithin(name, 'org.apache.spark')),
    { type: 'unknown' }
  );
  register(provider.classes ?? [], { type: 'library', provider });
}

/** Takes a dotted name, of a class or a package. */
export function homeOfClass(name: string): ClassHome {
  const outer = name.split('$', 1)[0]!;
  for (let prefix = outer; prefix; prefix = dottedPackageOf(prefix)) {
    const home = HOMES.get(prefix);
    if (home) {
      return home;
    }
  }
  return { type: 'unknown' };
}

export function dottedPackageOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('.')));
}

export function isWithin(name: string, prefix: string): boolean {
  return prefix !== '' && `${name}.`.startsWith(`${prefix}.`);
}

/** The JVM writes slashes in some messages, and array types as `[La.B;`. */
export function classNameInLog(name: string): string {
  return name
    .replace(/^\[*L(?=[a-z]+[./])/, '')
    .replaceAll('/', '.')
    .replace(/\.+$/, '');
}
