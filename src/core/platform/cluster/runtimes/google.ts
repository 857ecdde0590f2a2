import { presetsOf } from './runtime';

/**
 * Sources: GoogleCloudDataproc/initialization-actions and the image matrix of
 * spark-bigquery-connector. Spark's patch changes within an image version.
 */
export const DATAPROC = presetsOf('dataproc', 'Dataproc', [
  ['2.3', { spark: '3.5', scala: '2.12' }],
  ['2.2', { spark: '3.5', scala: '2.12' }],
  ['2.1', { spark: '3.3', scala: '2.12' }],
  ['2.0', { spark: '3.1', scala: '2.12' }]
]);
