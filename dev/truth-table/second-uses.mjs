// Runs other uses of the libraries that get a linkage finding although their
// first job works, and records each. A text picks by pair or by job.
// node dev/truth-table/second-uses.mjs [TEXT...]
import { serveDelayed } from '../../bench/support/delayed-repository.mjs';
import { readRealFile } from '../oracle/real-repository.mjs';
import { outcomeOf } from './outcome.mjs';
import { PAIRS, SETTINGS, matching, nameOf } from './pairs.mjs';
import { resultsIn } from './results.mjs';

/** For each job in `jobs/`, the feature that it uses, and then its pairs. */
const TABLE = {
  DeltaConvert: ['CONVERT TO DELTA', 'delta-core_2.12:2.3.0 on 3.3.1'],
  DeltaPurge: ['REORG TABLE APPLY (PURGE)', 'delta-spark_2.13:4.0.0 on 4.0.1'],
  IcebergVariant: [
    'reading a variant column through the Java API',
    'iceberg-spark-runtime-3.5_2.12:1.10.0 on 3.5.1',
    'iceberg-spark-runtime-3.5_2.12:1.9.2 on 3.5.5'
  ],
  DeequDistinct: [
    'an approximate count of distinct values',
    'deequ:2.0.7-spark-3.5 on 3.3.1',
    'deequ:2.0.7-spark-3.3 on 3.5.5'
  ],
  DeequAnomaly: [
    'anomaly detection',
    'deequ:2.0.7-spark-3.5 on 3.3.1',
    'deequ:2.0.7-spark-3.3 on 3.5.5'
  ],
  GoogleJsonFloat: [
    'writing a float',
    'google-http-client-gson:1.47.1 on 3.5.5'
  ],
  GraphTriangles: [
    'counting triangles',
    'graphframes-spark3_2.12:0.11.0 on 3.3.1'
  ],
  VelocityMethod: [
    'a method call in a template',
    'velocity-engine-core:2.4.1 on 3.3.1',
    'velocity-engine-core:2.4.1 on 3.5.5'
  ],
  AvroV2: [
    'the v2 reader',
    'spark-avro_2.13:4.1.1 on 4.0.1',
    'spark-avro_2.13:4.2.0 on 4.0.1'
  ],
  KafkaStream: [
    'a streaming read',
    'spark-sql-kafka-0-10_2.13:4.1.4 on 4.0.1',
    'spark-sql-kafka-0-10_2.13:4.2.0 on 4.0.1'
  ],
  HudiIndex: ['CREATE INDEX', 'hudi-spark3.5-bundle_2.12:0.15.0 on 3.5.1'],
  FhirPretty: ['pretty-printed JSON', 'hapi-fhir-structures-r4:8.8.0 on 3.5.5'],
  CoreNlpProtobuf: [
    'saving annotations as Protobuf',
    'stanford-corenlp:4.5.10 on 3.3.1'
  ],
  JenaJsonResults: [
    'reading SPARQL results from JSON',
    'jena-arq:5.2.0 on 3.3.1',
    'jena-arq:5.2.0 on 3.5.5'
  ],
  OpenApiReference: [
    'an OpenAPI 3.1 reference to another YAML file',
    'swagger-parser:2.1.37 on 3.3.1'
  ]
};

/** A use runs with the settings of its pair's first job. */
const USES = Object.entries(TABLE).flatMap(([job, [feature, ...names]]) =>
  matching(PAIRS, names).map(pair => ({
    ...pair,
    job,
    feature,
    conf: SETTINGS[pair.job]
  }))
);

const titleOf = use => `${nameOf(use)}, ${use.job}`;
const { recordResult } = resultsIn('second-uses.jsonl', USES, titleOf);
const texts = process.argv.slice(2);
const chosen = USES.filter(
  use => texts.length === 0 || texts.some(text => titleOf(use).includes(text))
);

const repository = await serveDelayed(readRealFile, 0);
for (const use of chosen) {
  await runUse(use).catch(error => {
    console.error(`not run: ${titleOf(use)}\n  ${error.message}`);
    process.exitCode = 1;
  });
}
await repository.stop();

async function runUse(use) {
  const { library, spark, job, feature } = use;
  const { outcome, error } = await outcomeOf(use, repository.url);
  recordResult({ library, spark, job, feature, outcome, error });
  console.log(`${outcome}: ${titleOf(use)} ${error ?? ''}`);
}
