import { CATALOGUE } from '../../catalogue';
import { releasesOf } from '../../catalogue/lookup';
import { readJarName } from '../jar-name';
import {
  mergeBuiltFor,
  readArtifactName,
  readVersionName,
  renameArtifact
} from '../naming';

test.each([
  ['acme_2.12', '1.0', { scala: '2.12' }],
  ['acme_3', '1.0', { scala: '3' }],
  ['acme-spark_3-3_2-12', '4.1.0', { spark: '3.3', scala: '2.12' }],
  ['acme_2.3.0_2.11', '1.3.3', { spark: '2.3', scala: '2.11' }],
  ['acme-spark-runtime-3.5_2.13', '1.6.1', { spark: '3.5', scala: '2.13' }],
  ['acme-spark3.3-bundle_2.12', '0.14.1', { spark: '3.3', scala: '2.12' }],
  ['spark-3.4-acme', '0.45.0', { spark: '3.4' }],
  ['acme-spark4_2.13', '0.9.3', { spark: '4', scala: '2.13' }],
  ['acme-spark-30_2.12', '8.1.0', { spark: '3', scala: '2.12' }],
  ['acme-spark-35_2.12', '8.1.0', { spark: '3.5', scala: '2.12' }],
  ['acme', '0.8.3-spark3.5-s_2.12', { spark: '3.5', scala: '2.12' }],
  ['acme', '1.1.1-2.1-s_2.11', { spark: '2.1', scala: '2.11' }],
  ['acme', '2.16.0-spark_3.3', { spark: '3.3' }],
  ['acme', '2.0.7-spark-3.3', { spark: '3.3' }],
  ['acme', '1.1.0_spark-3.0-scala-2.12', { spark: '3.0', scala: '2.12' }],
  ['acme', '5.3.2_for_spark_3', { spark: '3' }],
  ['spark-acme', '3.3.1_0.18.7', { spark: '3.3' }],
  ['spark-acme', '2.15.0-3.5', { spark: '3.5' }],
  ['acme', '12.8.1.jre11', { java: 11 }],
  ['acme', 'hadoop3-2.2.5', { hadoop: '3' }],
  // Numbers that only look like Spark's.
  ['azure-eventhubs-spark', '2.3.22', {}],
  ['spark-sql-kafka-0-10', '1.0', {}],
  ['rapids-4-spark', '25.08.0', {}],
  ['play-acme_2.8_2.13', '3.0.0-2.8', { scala: '2.13' }],
  ['guava', '33.0.0-jre', {}]
])('%s:%s is built for %j', (artifact, version, expected) => {
  expect(
    mergeBuiltFor(
      readVersionName(artifact, version).builtFor,
      readArtifactName(artifact).builtFor
    )
  ).toEqual(expected);
});

test.each([
  ['acme_2.11', 'acme_2.13'],
  ['acme-spark_3-1_2-12', 'acme-spark_4-0_2-13'],
  ['acme-spark3.1-bundle_2.12', 'acme-spark4.0-bundle_2.13'],
  ['acme-spark3_2.12', 'acme-spark4_2.13'],
  ['acme-spark-30_2.12', 'acme-spark-40_2.13'],
  ['acme', 'acme']
])('renames %s to %s', (artifact, expected) => {
  expect(renameArtifact(artifact, { spark: '4.0.1', scala: '2.13.16' })).toBe(
    expected
  );
});

describe('readJarName', () => {
  test("reads back each of the catalogue's releases", () => {
    for (const { artifact, version } of CATALOGUE.flatMap(releasesOf)) {
      expect(
        readJarName(`hdfs:///libs/${artifact}-${version}.jar`)
      ).toMatchObject({ artifact, version });
    }
  });

  test.each([
    ['hadoop-aws-3.2.0.jar', 'org.apache.hadoop', 'hadoop-aws', '3.2.0'],
    ['spark-avro_2.11-4.0.0.jar', 'com.databricks', 'spark-avro_2.11', '4.0.0'],
    [
      'spark-avro_2.13-4.0.0.jar',
      'org.apache.spark',
      'spark-avro_2.13',
      '4.0.0'
    ],
    [
      'io.delta_delta-core_2.12-2.3.0.jar',
      'io.delta',
      'delta-core_2.12',
      '2.3.0'
    ],
    [
      'gcs-connector-hadoop3-2.2.5-shaded.jar',
      'com.google.cloud.bigdataoss',
      'gcs-connector',
      'hadoop3-2.2.5'
    ],
    [
      'https://x.test/ojdbc8.jar?a=b/c',
      'com.oracle.database.jdbc',
      'ojdbc8',
      ''
    ],
    ['acme-spark-3.3-1.0.jar', '', 'acme-spark-3.3', '1.0'],
    ['acme-spark-2.3.22.jar', '', 'acme-spark', '2.3.22'],
    ['acme-assembly_2.12.jar', '', 'acme-assembly_2.12', ''],
    ['spark_2.12-1.0.jar', '', 'spark_2.12', '1.0']
  ])('reads %s', (name, group, artifact, version) => {
    expect(readJarName(name)).toEqual({ group, artifact, version });
  });

  test.each(['s3a://b/*.jar', 's3a://b/lib.zip', 's3a://b/'])(
    'ignores %s',
    uri => expect(readJarName(uri)).toBeNull()
  );
});
