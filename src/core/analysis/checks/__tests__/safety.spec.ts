import { EMPTY_SPEC } from '../../../model';
import { EMPTY_CELL_METADATA } from '../cell-metadata';
import { safetyOf } from '../safety';
import { settingsLeftBehind } from '../settings/left-behind';

const key = 'spark.sql.extensions';
const value = 'io.delta.sql.DeltaSparkSessionExtension';
const metadata = { ...EMPTY_CELL_METADATA, addedSettings: [{ key, value }] };
const DELTA = 'io.delta:delta-spark_2.12:3.2.0';

it.each([
  ['nothing', {}, {}, 'safe'],
  ['a driver', { packages: ['org.postgresql:postgresql:42.7.3'] }, {}, 'safe'],
  ['a glob', { jars: ['hdfs:///libs/delta/*.jar'] }, {}, 'manual'],
  ['an assembly', { jars: ['hdfs:///etl-assembly-1.0.jar'] }, {}, 'manual'],
  ['an unknown package', { packages: ['com.acme:etl:1'] }, {}, 'manual'],
  [
    'a class path',
    { conf: { 'spark.driver.extraClassPath': '/opt/*' } },
    {},
    'manual'
  ],
  [
    'the cluster’s package',
    {},
    { defaults: { 'spark.jars.packages': DELTA } },
    'manual'
  ],
  ['the cluster’s jar', {}, { jars: ['delta-spark_2.12-3.2.0.jar'] }, 'manual']
])('dropping Delta’s settings beside %s', (_, listed: any, cluster, safety) => {
  const conf = { ...listed.conf, [key]: value };
  const spec = { ...EMPTY_SPEC, ...listed, conf };
  const finding = settingsLeftBehind(spec, metadata, cluster);
  expect(safetyOf(finding.fixes[0], finding, [finding])).toBe(safety);
});
