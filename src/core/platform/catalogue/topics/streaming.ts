import { REPOSITORIES_SETTING } from '../../../model';
import type { ILibrary } from '../library';
import { sparkModule } from '../platform-releases';
import { required } from '../settings';

const SPARK_DOCS = 'https://spark.apache.org/docs/latest';

export const STREAMING: readonly ILibrary[] = [
  {
    name: 'Kafka',
    description:
      'Kafka topics as DataFrames, for Structured Streaming and batch.',
    keywords: ['kafka', 'streaming', 'structured', 'msk', 'redpanda'],
    source: `${SPARK_DOCS}/structured-streaming-kafka-integration.html`,
    releases: sparkModule('spark-sql-kafka-0-10'),
    classes: ['org.apache.spark.sql.kafka010'],
    dependencyClasses: [
      'org.apache.kafka',
      'org.apache.spark.kafka010',
      'org.apache.commons.pool2'
    ],
    dataSources: ['kafka'],
    firstUse: {
      read: {
        format: 'kafka',
        stream: true,
        options: {
          'kafka.bootstrap.servers': '<host>:9092',
          subscribe: '<topic>'
        }
      }
    }
  },
  {
    name: 'Kafka for DStreams',
    description: 'Kafka for the older Spark Streaming API.',
    keywords: ['dstream', 'streaming'],
    source: `${SPARK_DOCS}/streaming-kafka-0-10-integration.html`,
    releases: sparkModule('spark-streaming-kafka-0-10'),
    classes: ['org.apache.spark.streaming.kafka010'],
    dependencyClasses: ['org.apache.kafka', 'org.apache.spark.kafka010']
  },
  {
    name: 'Kinesis for DStreams',
    description: 'Amazon Kinesis for the older Spark Streaming API.',
    keywords: ['kinesis', 'aws', 'amazon', 'streaming'],
    source: `${SPARK_DOCS}/streaming-kinesis-integration.html`,
    releases: sparkModule('spark-streaming-kinesis-asl'),
    classes: ['org.apache.spark.streaming.kinesis'],
    dependencyClasses: ['com.amazonaws']
  },
  {
    name: 'Amazon MSK IAM',
    description: 'Signs in to Amazon MSK with an IAM role.',
    keywords: ['msk', 'iam'],
    source: 'https://github.com/aws/aws-msk-iam-auth',
    releases: ['software.amazon.msk:aws-msk-iam-auth:2.3.2'],
    rules: [{ versions: '..2.3', java: 8 }],
    classes: ['software.amazon.msk.auth.iam']
  },
  {
    name: 'ABRiS',
    description: "Avro messages with Confluent's Schema Registry.",
    keywords: ['abris', 'confluent', 'schema', 'registry', 'avro', 'kafka'],
    source: 'https://github.com/AbsaOSS/ABRiS',
    releases: [
      'za.co.absa:abris_{2.12,2.13}:{6.1.1,6.3.0,6.4.0,6.4.1}',
      'za.co.absa:abris_{2.11,2.12}:5.1.1'
    ],
    rules: [
      { versions: '3..5', spark: '2.4..3.1' },
      { versions: '6.0..6.1', spark: '3.2.0' },
      { versions: '6.2..6', spark: '3.2.1..3.5' }
    ],
    settings: [
      required(REPOSITORIES_SETTING, 'https://packages.confluent.io/maven')
    ],
    classes: ['za.co.absa.abris'],
    dependencyClasses: ['io.confluent'],
    firstUse: { scala: ['za.co.absa.abris.avro.functions._'] }
  },
  {
    name: 'Apache Pulsar',
    description: 'Pulsar topics for Structured Streaming and batch.',
    keywords: ['pulsar', 'streaming'],
    source: 'https://github.com/streamnative/pulsar-spark',
    releases: [
      'io.streamnative.connectors:pulsar-spark-connector_2.12:{3.1.1.4,3.2.0.2,3.4.0.4}'
    ],
    rules: [
      { versions: '3.1', spark: '3.1' },
      { versions: '3.2', spark: '3.2' },
      { versions: '3.3', spark: '3.3' },
      { versions: '3.4', spark: '3.4' }
    ],
    classes: ['org.apache.spark.sql.pulsar'],
    dependencyClasses: ['org.apache.pulsar'],
    dataSources: ['pulsar']
  },
  {
    name: 'MQTT',
    description:
      'MQTT for Structured Streaming, from the retired Apache Bahir.',
    keywords: ['mqtt', 'bahir', 'streaming'],
    source: 'https://github.com/apache/bahir',
    releases: ['org.apache.bahir:spark-sql-streaming-mqtt_2.11:{2.3.1,2.4.0}'],
    rules: [
      { versions: '2.3', spark: '2.3' },
      { versions: '2.4', spark: '2.4' }
    ],
    classes: ['org.apache.bahir.sql.streaming.mqtt'],
    dependencyClasses: ['org.eclipse.paho'],
    dataSources: ['mqtt']
  }
];
