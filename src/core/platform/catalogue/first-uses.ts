/** How a library is first used. Each follows the `source` of its library. */
export interface IFirstUse {
  /** The library's name in the catalogue. */
  readonly library: string;
  /** Tested against `group:artifact:version`. The first entry that fits is used. */
  readonly only?: RegExp;
  /** What follows `import`. */
  readonly scala?: readonly string[];
  /** Whole statements. */
  readonly python?: readonly string[];
  /** For a language that has nothing to import. */
  readonly read?: IRead;
}

/** A `DataFrameReader` call, with `<…>` for what the user fills in. */
export interface IRead {
  readonly format: string;
  readonly options?: Readonly<Record<string, string>>;
  readonly path?: string;
  readonly stream?: true;
}

const file = (
  library: string,
  format: string,
  options?: IRead['options']
): IFirstUse => ({ library, read: { format, options, path: '<path>' } });

const source = (
  library: string,
  format: string,
  options: IRead['options']
): IFirstUse => ({ library, read: { format, options } });

/** Spark finds no driver by its URL alone where the jar came with the session. */
const jdbc = (library: string, driver: string, url: string): IFirstUse =>
  source(library, 'jdbc', { driver, url: `jdbc:${url}`, dbtable: '<table>' });

export const FIRST_USES: readonly IFirstUse[] = [
  {
    library: 'Delta Lake',
    scala: ['io.delta.tables._'],
    python: ['from delta.tables import DeltaTable']
  },
  {
    library: 'Apache Iceberg',
    read: { format: 'iceberg', path: '<catalog>.<database>.<table>' }
  },
  file('Apache Hudi', 'hudi'),
  file('Apache Paimon', 'paimon'),
  {
    library: 'Kafka',
    read: {
      format: 'kafka',
      stream: true,
      options: {
        'kafka.bootstrap.servers': '<host>:9092',
        subscribe: '<topic>'
      }
    }
  },
  { library: 'ABRiS', scala: ['za.co.absa.abris.avro.functions._'] },
  {
    ...file('Avro', 'com.databricks.spark.avro'),
    only: /^com\.databricks:/
  },
  file('Avro', 'avro'),
  {
    library: 'Protobuf',
    scala: ['org.apache.spark.sql.protobuf.functions._'],
    python: [
      'from pyspark.sql.protobuf.functions import from_protobuf, to_protobuf'
    ]
  },
  file('Excel', 'excel', { header: 'true' }),
  file('XML', 'xml', { rowTag: '<element>' }),
  file('SAS', 'com.github.saurfang.sas.spark'),
  file('TFRecord', 'tfrecord'),
  file('Cobrix', 'cobol', { copybook: '<copybook>' }),
  {
    library: 'Azure Cosmos DB',
    only: /:azure-cosmosdb-spark/,
    scala: [
      'com.microsoft.azure.cosmosdb.spark._',
      'com.microsoft.azure.cosmosdb.spark.config.Config',
      'com.microsoft.azure.cosmosdb.spark.schema._'
    ],
    read: {
      format: 'com.microsoft.azure.cosmosdb.spark',
      options: {
        Endpoint: '<endpoint>',
        Masterkey: '<key>',
        Database: '<database>',
        Collection: '<collection>'
      }
    }
  },
  source('Azure Cosmos DB', 'cosmos.oltp', {
    'spark.cosmos.accountEndpoint': '<endpoint>',
    'spark.cosmos.accountKey': '<key>',
    'spark.cosmos.database': '<database>',
    'spark.cosmos.container': '<container>'
  }),
  { library: 'Azure Event Hubs', scala: ['org.apache.spark.eventhubs._'] },
  {
    ...source('SQL Server connector', 'com.microsoft.sqlserver.jdbc.spark', {
      url: 'jdbc:sqlserver://<host>:1433;databaseName=<database>',
      dbtable: '<table>'
    }),
    only: /:spark-mssql-connector/
  },
  {
    library: 'Amazon S3',
    read: { format: 'parquet', path: 's3a://<bucket>/<path>' }
  },
  {
    library: 'Azure Blob Storage and ADLS Gen2',
    read: {
      format: 'parquet',
      path: 'abfss://<container>@<account>.dfs.core.windows.net/<path>'
    }
  },
  {
    library: 'Google Cloud Storage',
    read: { format: 'parquet', path: 'gs://<bucket>/<path>' }
  },
  {
    ...source('MongoDB', 'mongo', {
      uri: 'mongodb://<host>/<database>.<collection>'
    }),
    only: /:[23]\.[^:]*$/
  },
  source('MongoDB', 'mongodb', {
    'connection.uri': 'mongodb://<host>',
    database: '<database>',
    collection: '<collection>'
  }),
  source('Apache Cassandra', 'org.apache.spark.sql.cassandra', {
    keyspace: '<keyspace>',
    table: '<table>'
  }),
  source('Elasticsearch', 'org.elasticsearch.spark.sql', {
    'es.nodes': '<host>',
    'es.resource': '<index>'
  }),
  source('Redis', 'org.apache.spark.sql.redis', { table: '<table>' }),
  source('Neo4j', 'org.neo4j.spark.DataSource', {
    url: 'neo4j://<host>:7687',
    labels: '<label>'
  }),
  source('Snowflake', 'net.snowflake.spark.snowflake', {
    sfURL: '<account>.snowflakecomputing.com',
    sfUser: '<user>',
    sfDatabase: '<database>',
    dbtable: '<table>'
  }),
  {
    library: 'Google BigQuery',
    read: { format: 'bigquery', path: '<project>.<dataset>.<table>' }
  },
  {
    library: 'GraphFrames',
    scala: ['org.graphframes._'],
    python: ['from graphframes import GraphFrame']
  },
  { library: 'Deequ', scala: ['com.amazon.deequ._'] },
  { library: 'Spark NLP', scala: ['com.johnsnowlabs.nlp._'] },
  { library: 'XGBoost', scala: ['ml.dmlc.xgboost4j.scala.spark._'] },
  jdbc(
    'PostgreSQL',
    'org.postgresql.Driver',
    'postgresql://<host>:5432/<database>'
  ),
  jdbc(
    'SQL Server',
    'com.microsoft.sqlserver.jdbc.SQLServerDriver',
    'sqlserver://<host>:1433;databaseName=<database>'
  ),
  {
    ...jdbc('MySQL', 'com.mysql.jdbc.Driver', 'mysql://<host>:3306/<database>'),
    only: /:5\.[^:]*$/
  },
  jdbc('MySQL', 'com.mysql.cj.jdbc.Driver', 'mysql://<host>:3306/<database>'),
  jdbc(
    'Oracle Database',
    'oracle.jdbc.OracleDriver',
    'oracle:thin:@//<host>:1521/<service>'
  ),
  jdbc(
    'MariaDB',
    'org.mariadb.jdbc.Driver',
    'mariadb://<host>:3306/<database>'
  ),
  jdbc('IBM Db2', 'com.ibm.db2.jcc.DB2Driver', 'db2://<host>:50000/<database>'),
  jdbc('Teradata', 'com.teradata.jdbc.TeraDriver', 'teradata://<host>'),
  jdbc('SAP HANA', 'com.sap.db.jdbc.Driver', 'sap://<host>:<port>'),
  jdbc('SQLite', 'org.sqlite.JDBC', 'sqlite:<path>'),
  jdbc('H2', 'org.h2.Driver', 'h2:<path>')
];
