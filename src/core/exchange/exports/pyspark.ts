import { quotePython } from '../../model';
import type { Exporter } from './export';
import { asSparkSettings } from './spark-settings';

/** Python that builds a session, for a kernel that runs Spark itself. */
export const pyspark: Exporter = spec => {
  const { settings, notes } = asSparkSettings(spec);
  const lines = [
    'from pyspark.sql import SparkSession',
    '',
    'spark = (',
    '    SparkSession.builder',
    ...[...settings].map(
      ([key, value]) =>
        `    .config(${quotePython(key)}, ${quotePython(value)})`
    ),
    '    .getOrCreate()',
    ')'
  ];
  return {
    text: lines.join('\n'),
    notes: [{ type: 'before-spark-starts' }, ...notes]
  };
};
