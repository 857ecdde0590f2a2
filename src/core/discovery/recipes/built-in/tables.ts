import type { ITrans } from '../../../model';
import type { IField, IRecipe } from '../recipe';
import { EXAMPLE_FOLDER, IDENTIFIER, LOCATION } from './fields';

// The examples write with the mode "ignore", which leaves an existing table alone.

function tableFolder(folder: string, trans: ITrans): IField {
  return {
    id: 'folder',
    label: trans.__('Table’s folder'),
    default: folder,
    example: `${EXAMPLE_FOLDER}/events`,
    pattern: LOCATION
  };
}

export const delta = (trans: ITrans): IRecipe => ({
  version: 1,
  id: 'delta',
  name: 'Delta Lake',
  description: trans.__('Tables with transactions and time travel.'),
  source: 'https://docs.delta.io/latest/quick-start.html',
  fields: [tableFolder('/tmp/delta-example', trans)],
  dependencies: [{ item: 'io.delta:delta-spark' }],
  examples: [
    {
      title: trans.__('Write and read a table'),
      python: `folder = {{folder}}
spark.range(5).write.format("delta").mode("ignore").save(folder)
spark.read.format("delta").load(folder).show()`,
      scala: `val folder = {{folder}}
spark.range(5).write.format("delta").mode("ignore").save(folder)
spark.read.format("delta").load(folder).show()`
    }
  ]
});

export const iceberg = (trans: ITrans): IRecipe => ({
  version: 1,
  id: 'iceberg',
  name: 'Apache Iceberg',
  description: trans.__('A catalog of tables with snapshots.'),
  source: 'https://iceberg.apache.org/docs/latest/spark-configuration/',
  spark: '3..',
  fields: [
    {
      id: 'catalog',
      label: trans.__('Catalog name'),
      default: 'lake',
      example: 'lake',
      // Spark's own catalog takes another class.
      pattern: `(?!spark_catalog$)${IDENTIFIER}`
    },
    {
      id: 'type',
      label: trans.__('Tables are listed in'),
      choices: [
        { value: 'hadoop', label: trans.__('A folder') },
        { value: 'hive', label: trans.__('The Hive metastore') }
      ]
    },
    {
      id: 'warehouse',
      label: trans.__('Warehouse folder'),
      example: `${EXAMPLE_FOLDER}/warehouse`,
      pattern: LOCATION,
      when: { type: 'hadoop' }
    },
    {
      id: 'table',
      label: trans.__('Table'),
      default: '{{catalog}}.default.example',
      example: 'lake.default.example',
      pattern: `${IDENTIFIER}(?:\\.${IDENTIFIER})+`
    }
  ],
  dependencies: [{ item: 'org.apache.iceberg:iceberg-spark-runtime' }],
  settings: [
    {
      key: 'spark.sql.catalog.{{catalog}}',
      value: 'org.apache.iceberg.spark.SparkCatalog'
    },
    { key: 'spark.sql.catalog.{{catalog}}.type', value: '{{type}}' },
    {
      key: 'spark.sql.catalog.{{catalog}}.warehouse',
      value: '{{warehouse}}',
      when: { type: 'hadoop' }
    }
  ],
  examples: [
    {
      title: trans.__('Write and read a table'),
      python: `table = {{table}}
spark.range(5).write.format("iceberg").mode("ignore").saveAsTable(table)
spark.table(table).show()`,
      scala: `val table = {{table}}
spark.range(5).write.format("iceberg").mode("ignore").saveAsTable(table)
spark.table(table).show()`
    }
  ]
});

const HUDI_WRITE = `(
    spark.range(5).selectExpr("id", "id * 10 AS ts")
    .write.format("hudi")
    .option("hoodie.table.name", "example")
    .option("hoodie.datasource.write.recordkey.field", "id")
    .option("hoodie.datasource.write.precombine.field", "ts")
    .option("hoodie.datasource.write.partitionpath.field", "")
    .option("hoodie.datasource.write.keygenerator.class", "org.apache.hudi.keygen.NonpartitionedKeyGenerator")
    .mode("ignore")
    .save(folder)
)
spark.read.format("hudi").load(folder).select("id", "ts").show()`;

export const hudi = (trans: ITrans): IRecipe => ({
  version: 1,
  id: 'hudi',
  name: 'Apache Hudi',
  description: trans.__('Tables with upserts.'),
  source: 'https://hudi.apache.org/docs/quick-start-guide',
  fields: [tableFolder('/tmp/hudi-example', trans)],
  dependencies: [{ item: 'org.apache.hudi:hudi-spark3.5-bundle' }],
  examples: [
    {
      title: trans.__('Write and read a table'),
      python: `folder = {{folder}}\n${HUDI_WRITE}`,
      scala: `val folder = {{folder}}\n${HUDI_WRITE}`
    }
  ]
});
