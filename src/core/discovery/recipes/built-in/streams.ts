import type { ITrans } from '../../../model';
import type { IRecipe } from '../recipe';
import { HOSTS, secretSetting } from './fields';

/** Collects a stream in the driver's memory, to be looked at with SQL. */
const toMemory = (name: string, column: string): string => `(
    ${name}.selectExpr("CAST(${column} AS STRING)")
    .writeStream.format("memory").queryName("${name}").start()
)`;

const kafkaSource = (reader: string): string => `(
    spark.${reader}.format("kafka")
    .option("kafka.bootstrap.servers", {{servers}})
    .option("subscribe", {{topic}})
    .load()
)`;

const SHOW_MESSAGES =
  'messages.selectExpr("CAST(key AS STRING)", "CAST(value AS STRING)").show()';

export const kafka = (trans: ITrans): IRecipe => ({
  version: 1,
  id: 'kafka',
  name: 'Kafka',
  description: trans.__('Topics as DataFrames and streams.'),
  source:
    'https://spark.apache.org/docs/latest/structured-streaming-kafka-integration.html',
  fields: [
    {
      id: 'servers',
      label: trans.__('Brokers'),
      example: 'broker1:9092,broker2:9092',
      pattern: HOSTS
    },
    {
      id: 'topic',
      label: trans.__('Topic'),
      example: 'events',
      pattern: '[\\w.,-]+'
    }
  ],
  dependencies: [{ item: 'org.apache.spark:spark-sql-kafka-0-10' }],
  examples: [
    {
      title: trans.__('Read a topic'),
      python: `messages = ${kafkaSource('read')}\n${SHOW_MESSAGES}`,
      scala: `val messages = ${kafkaSource('read')}\n${SHOW_MESSAGES}`
    },
    {
      title: trans.__('Stream a topic'),
      python: `messages = ${kafkaSource('readStream')}
# Look with spark.table("messages").show(), and end it with query.stop().
query = ${toMemory('messages', 'value')}`,
      scala: `val messages = ${kafkaSource('readStream')}
// Look with spark.table("messages").show(), and end it with query.stop().
val query = ${toMemory('messages', 'value')}`
    }
  ]
});

export const eventHubs = (trans: ITrans): IRecipe => ({
  version: 1,
  id: 'event-hubs',
  name: 'Azure Event Hubs',
  description: trans.__('Event hubs as streams.'),
  source: 'https://github.com/Azure/azure-event-hubs-spark/tree/master/docs',
  fields: [
    secretSetting(
      trans.__('Setting that holds the connection string, with its EntityPath'),
      'spark.eventhubs.secret',
      trans
    ),
    {
      id: 'group',
      label: trans.__('Consumer group'),
      default: '$Default'
    }
  ],
  dependencies: [{ item: 'com.microsoft.azure:azure-eventhubs-spark' }],
  examples: [
    {
      title: trans.__('Stream events'),
      python: `# The connector takes the connection string only in its own encoding.
encode = spark._jvm.org.apache.spark.eventhubs.EventHubsUtils.encrypt
events = (
    spark.readStream.format("eventhubs")
    .option("eventhubs.connectionString", encode(spark.conf.get({{secretSetting}})))
    .option("eventhubs.consumerGroup", {{group}})
    .load()
)
# Look with spark.table("events").show(), and end it with query.stop().
query = ${toMemory('events', 'body')}`,
      scala: `import org.apache.spark.eventhubs.EventHubsConf

val events = (
    spark.readStream.format("eventhubs")
    .options(EventHubsConf(spark.conf.get({{secretSetting}})).setConsumerGroup({{group}}).toMap)
    .load()
)
// Look with spark.table("events").show(), and end it with query.stop().
val query = ${toMemory('events', 'body')}`
    }
  ]
});
