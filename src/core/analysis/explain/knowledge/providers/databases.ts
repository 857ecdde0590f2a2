import type { IProvider } from './provider';

export const DATABASES: readonly IProvider[] = [
  {
    library: 'PostgreSQL',
    classes: ['org.postgresql'],
    jdbc: { protocol: 'postgresql', driver: 'org.postgresql.Driver' }
  },
  {
    library: 'SQL Server',
    classes: ['com.microsoft.sqlserver.jdbc'],
    needs: ['com.microsoft.aad'],
    jdbc: {
      protocol: 'sqlserver',
      driver: 'com.microsoft.sqlserver.jdbc.SQLServerDriver'
    }
  },
  {
    library: 'MySQL',
    classes: ['com.mysql'],
    jdbc: { protocol: 'mysql', driver: 'com.mysql.cj.jdbc.Driver' }
  },
  {
    library: 'Oracle Database',
    classes: ['oracle.jdbc'],
    jdbc: { protocol: 'oracle', driver: 'oracle.jdbc.OracleDriver' }
  },
  {
    library: 'MariaDB',
    classes: ['org.mariadb.jdbc'],
    jdbc: { protocol: 'mariadb', driver: 'org.mariadb.jdbc.Driver' }
  },
  {
    library: 'IBM Db2',
    classes: ['com.ibm.db2.jcc'],
    jdbc: { protocol: 'db2', driver: 'com.ibm.db2.jcc.DB2Driver' }
  },
  {
    library: 'Teradata',
    classes: ['com.teradata.jdbc'],
    jdbc: { protocol: 'teradata', driver: 'com.teradata.jdbc.TeraDriver' }
  },
  {
    library: 'SAP HANA',
    classes: ['com.sap.db.jdbc'],
    jdbc: { protocol: 'sap', driver: 'com.sap.db.jdbc.Driver' }
  },
  {
    library: 'SQLite',
    classes: ['org.sqlite'],
    jdbc: { protocol: 'sqlite', driver: 'org.sqlite.JDBC' }
  },
  {
    library: 'DuckDB',
    classes: ['org.duckdb'],
    jdbc: { protocol: 'duckdb', driver: 'org.duckdb.DuckDBDriver' }
  },
  {
    library: 'H2',
    classes: ['org.h2'],
    jdbc: { protocol: 'h2', driver: 'org.h2.Driver' }
  },
  {
    library: 'Snowflake JDBC',
    classes: ['net.snowflake.client'],
    jdbc: {
      protocol: 'snowflake',
      driver: 'net.snowflake.client.jdbc.SnowflakeDriver'
    }
  },
  {
    library: 'Redshift JDBC',
    classes: ['com.amazon.redshift'],
    jdbc: { protocol: 'redshift', driver: 'com.amazon.redshift.Driver' }
  },
  {
    library: 'ClickHouse JDBC',
    classes: ['com.clickhouse.jdbc'],
    needs: ['com.clickhouse.client', 'com.clickhouse.data'],
    jdbc: {
      protocol: 'clickhouse',
      driver: 'com.clickhouse.jdbc.ClickHouseDriver'
    }
  },
  {
    library: 'Databricks SQL',
    classes: ['com.databricks.client.jdbc'],
    jdbc: {
      protocol: 'databricks',
      driver: 'com.databricks.client.jdbc.Driver'
    }
  },
  {
    library: 'Trino',
    classes: ['io.trino.jdbc'],
    jdbc: { protocol: 'trino', driver: 'io.trino.jdbc.TrinoDriver' }
  },
  {
    library: 'jTDS',
    classes: ['net.sourceforge.jtds'],
    jdbc: { protocol: 'jtds', driver: 'net.sourceforge.jtds.jdbc.Driver' }
  },
  {
    library: 'Vertica',
    classes: ['com.vertica.jdbc'],
    jdbc: { protocol: 'vertica', driver: 'com.vertica.jdbc.Driver' }
  },
  {
    library: 'Informix',
    classes: ['com.informix.jdbc'],
    jdbc: { protocol: 'informix-sqli', driver: 'com.informix.jdbc.IfxDriver' }
  },
  {
    library: 'IBM i',
    classes: ['com.ibm.as400'],
    jdbc: { protocol: 'as400', driver: 'com.ibm.as400.access.AS400JDBCDriver' }
  },
  {
    library: 'MongoDB',
    classes: ['com.mongodb.spark.sql.connector'],
    needs: ['com.mongodb', 'org.bson'],
    dataSources: ['mongodb'],
    versions: '10..'
  },
  {
    library: 'MongoDB',
    classes: [
      'com.mongodb.spark.sql.DefaultSource',
      'com.mongodb.spark.MongoSpark',
      'com.mongodb.spark.config'
    ],
    needs: ['com.mongodb', 'org.bson'],
    dataSources: ['mongo'],
    versions: '..3'
  },
  {
    library: 'MongoDB',
    classes: ['com.mongodb.spark'],
    needs: ['com.mongodb', 'org.bson']
  },
  {
    library: 'Apache Cassandra',
    classes: ['com.datastax.spark.connector', 'org.apache.spark.sql.cassandra'],
    needs: [
      'com.datastax',
      'com.typesafe.config',
      'com.twitter.jsr166e',
      'jnr',
      'org.reactivestreams'
    ],
    dataSources: ['cassandra']
  },
  {
    library: 'Elasticsearch',
    classes: ['org.elasticsearch.spark', 'org.elasticsearch.hadoop'],
    needs: ['org.apache.commons.httpclient'],
    dataSources: ['es']
  },
  {
    library: 'OpenSearch',
    classes: ['org.opensearch.spark', 'org.opensearch.hadoop'],
    dataSources: ['opensearch']
  },
  {
    library: 'Redis',
    classes: ['org.apache.spark.sql.redis', 'com.redislabs.provider'],
    needs: ['redis.clients', 'org.apache.commons.pool2']
  },
  { library: 'Neo4j', classes: ['org.neo4j.spark'], needs: ['org.neo4j'] },
  {
    library: 'Apache HBase',
    classes: ['org.apache.hadoop.hbase.spark'],
    needs: ['org.apache.hadoop.hbase']
  },
  {
    library: 'Apache Phoenix',
    classes: ['org.apache.phoenix.spark'],
    needs: ['org.apache.phoenix', 'org.apache.hadoop.hbase'],
    dataSources: ['phoenix']
  },
  {
    library: 'Couchbase',
    classes: ['com.couchbase.spark'],
    needs: ['com.couchbase.client'],
    dataSources: ['couchbase.query', 'couchbase.kv', 'couchbase.analytics']
  },
  {
    library: 'Snowflake',
    classes: ['net.snowflake.spark.snowflake'],
    needs: ['net.snowflake.client', 'net.snowflake.ingest'],
    dataSources: ['snowflake']
  },
  {
    library: 'Google BigQuery',
    classes: ['com.google.cloud.spark.bigquery'],
    dataSources: ['bigquery']
  },
  {
    library: 'Amazon Redshift',
    classes: [
      'io.github.spark_redshift_community',
      'com.databricks.spark.redshift'
    ],
    needs: ['com.amazonaws', 'com.eclipsesource.json']
  },
  {
    library: 'ClickHouse',
    classes: ['com.clickhouse.spark'],
    needs: ['com.clickhouse'],
    dataSources: ['clickhouse']
  },
  {
    library: 'SingleStore',
    classes: ['com.singlestore.spark'],
    needs: ['com.singlestore.jdbc', 'org.apache.commons.dbcp2', 'spray.json'],
    dataSources: ['singlestore']
  },
  {
    library: 'Apache Kudu',
    classes: ['org.apache.kudu'],
    dataSources: ['kudu']
  },
  {
    library: 'Salesforce',
    classes: ['com.springml.spark.salesforce'],
    needs: ['com.springml.salesforce', 'com.sforce']
  }
];
