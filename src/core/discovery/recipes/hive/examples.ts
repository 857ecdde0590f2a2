import type { ITrans } from '../../../model';
import type { IExample } from '../recipe';

const CONNECTOR = 'com.hortonworks.spark.sql.hive.llap.HiveWarehouseConnector';
const STREAM_SINK =
  'com.hortonworks.spark.sql.hive.llap.streaming.HiveStreamingDataSource';

const QUERY = 'hive.executeQuery({{query}}).show()';

const CREATE = `(
    hive.createTable({{table}})
    .ifNotExists()
    .column("id", "bigint")
    .column("name", "string")
    .create()
)`;

const WRITE = `(
    spark.range(5).selectExpr("id", "concat('row ', id) AS name")
    .write.format("${CONNECTOR}")
    .mode("append")
    .option("table", {{database}} + "." + {{table}})
    .save()
)
hive.table({{table}}).show()`;

const STREAM = `query = (
    spark.readStream.format("rate").load()
    .selectExpr("value AS id", "CAST(timestamp AS STRING) AS name")
    .writeStream.format("${STREAM_SINK}")
    .option("database", {{database}})
    .option("table", {{table}})
    .option("metastoreUri", spark.conf.get("spark.datasource.hive.warehouse.metastoreUri"))
    .option("checkpointLocation", "/tmp/checkpoints/" + {{database}} + "." + {{table}})
    .start()
)`;

const STREAM_ADVICE = [
  'The sink needs "database" and "metastoreUri" as options (SPARK-25460).',
  'It adds a row each second, until query.stop().'
];

export const hiveExamples = (trans: ITrans): IExample[] => [
  {
    title: trans.__('Build the session'),
    python: `from pyspark_llap import HiveWarehouseSession

hive = HiveWarehouseSession.session(spark).build()
hive.setDatabase({{database}})
hive.showTables().show()`,
    scala: `import com.hortonworks.hwc.HiveWarehouseSession

val hive = HiveWarehouseSession.session(spark).build()
hive.setDatabase({{database}})
hive.showTables().show()`
  },
  { title: trans.__('Query'), python: QUERY, scala: QUERY },
  { title: trans.__('Create a table'), python: CREATE, scala: CREATE },
  { title: trans.__('Write a DataFrame'), python: WRITE, scala: WRITE },
  {
    title: trans.__('Stream to Hive'),
    python: [...STREAM_ADVICE.map(line => `# ${line}`), STREAM].join('\n'),
    scala: [...STREAM_ADVICE.map(line => `// ${line}`), `val ${STREAM}`].join(
      '\n'
    )
  }
];
