import { check, specOf, verdicts } from './helpers';

const CLUSTERS = {
  '2.4.0': { scala: '2.11', hadoop: '2.7.3' },
  '3.1.2': { scala: '2.12', hadoop: '3.2.0' },
  '3.3.1': { scala: '2.12', hadoop: '3.3.2' },
  '3.5.1': { scala: '2.12', hadoop: '3.3.4' }
};

const findingsOn = (spark: string, item: string) =>
  check(specOf([item]), { spark, java: 11, ...CLUSTERS[spark] });

const SCALA = 'scala-version';
const SPARK = 'spark-version';

test.each([
  ['elasticsearch-hadoop-7.13.2.jar', '3.1.2', [`warning ${SCALA}`]],
  ['elasticsearch-hadoop-7.13.2.jar', '2.4.0', []],
  ['elasticsearch-hadoop-9.0.0.jar', '3.5.1', []],
  [
    'spark-bigquery-latest.jar',
    '3.1.2',
    [`warning ${SCALA}`, `warning ${SPARK}`]
  ],
  ['spark-bigquery-latest_2.12.jar', '3.1.2', []],
  ['spark-3.3-bigquery-latest.jar', '3.5.1', []],
  [
    'ml.dmlc:xgboost4j-spark:0.82',
    '3.1.2',
    [`error ${SCALA}`, `warning ${SPARK}`]
  ],
  ['ml.dmlc:xgboost4j-spark:0.82', '2.4.0', []],
  ['Azure:mmlspark:0.15', '3.1.2', [`error ${SCALA}`, `warning ${SPARK}`]],
  ['Azure:mmlspark:0.15', '2.4.0', []],
  [
    'phoenix-spark-5.0.0-HBase-2.0.jar',
    '3.1.2',
    [`warning ${SCALA}`, `warning ${SPARK}`]
  ],
  [
    'com.redislabs:spark-redis:2.4.0',
    '3.1.2',
    [`error ${SCALA}`, `warning ${SPARK}`]
  ],
  [
    'org.apache.hudi:hudi-spark3-bundle_2.12:0.9.0',
    '3.1.2',
    [`warning ${SPARK}`]
  ],
  ['org.apache.hudi:hudi-spark3-bundle_2.12:0.10.0', '3.1.2', []],
  ['spark-redshift_2.12-4.1.1.jar', '3.1.2', [`warning ${SPARK}`]],
  ['spark-redshift_2.12-5.0.3.jar', '3.1.2', []],
  ['spark-redshift_2.12-5.1.0.jar', '3.5.1', [`warning ${SPARK}`]],
  ['sedona-python-adapter-3.0_2.12-1.4.0.jar', '3.5.1', [`warning ${SPARK}`]],
  ['sedona-python-adapter-3.0_2.12-1.4.0.jar', '3.3.1', []],
  ['azure-eventhubs-spark_2.12-2.3.14.1.jar', '3.1.2', [`warning ${SPARK}`]],
  ['azure-eventhubs-spark_2.12-2.3.15.jar', '3.1.2', []],
  ['iceberg-spark3-runtime-0.11.1.jar', '3.1.2', [`warning ${SPARK}`]],
  ['iceberg-spark3-runtime-0.12.0.jar', '3.1.2', []],
  ['gcs-connector-3.0.0-shaded.jar', '3.5.1', ['warning hadoop-version']],
  ['gcs-connector-hadoop2-2.1.1.jar', '2.4.0', ['warning hadoop-version']],
  ['gcs-connector-hadoop2-2.0.1.jar', '2.4.0', []],
  ['io.delta:delta-core_2.11:0.6.1', '2.4.0', [`warning ${SPARK}`]],
  ['io.delta:delta-core_2.12:0.6.1', '3.1.2', [`error ${SPARK}`]],
  ['io.delta:delta-core_2.12:0.8.0', '3.1.2', [`warning ${SPARK}`]],
  ['io.delta:delta-core_2.12:0.8.0', '3.3.1', [`error ${SPARK}`]]
])('%s on Spark %s: %j', (item, spark, expected) => {
  const findings = findingsOn(spark, item.replace(/^[^:]*$/, '/libs/$&'));
  expect(verdicts(findings).filter(v => v.endsWith('-version'))).toEqual(
    expected
  );
});

test.each([
  [
    'org.apache.sedona:sedona-python-adapter-3.0_2.12:1.4.0',
    'SedonaSqlExtensions'
  ],
  ['org.apache.sedona:sedona-spark-3.3_2.12:1.7.1', 'SedonaSqlExtensions'],
  [
    'org.apache.iceberg:iceberg-spark-extensions-3.3_2.12:1.4.3',
    'IcebergSparkSessionExtensions'
  ]
])('%s needs %s', (item, extension) => {
  const findings = findingsOn('3.3.1', item);
  expect(verdicts(findings)).toEqual(['warning missing-setting']);
  expect(findings[0].fixed[0].conf['spark.sql.extensions']).toContain(
    extension
  );
});

test('an alias is replaced by a build under a listed name', () => {
  const [{ fixed }] = findingsOn(
    '3.1.2',
    'org.elasticsearch:elasticsearch-hadoop:7.15.0'
  );
  expect(fixed.at(-1).packages).toEqual([
    'org.elasticsearch:elasticsearch-spark-30_2.12:7.15.0'
  ]);
});
