import type { ITrans } from '../../../model';
import { findLibrary, moduleIn } from '../../../platform';
import type { IRecipe } from '../recipe';
import { secretSetting } from './fields';

const READ_CONTAINER = `items = (
    spark.read.format("cosmos.oltp")
    .option("spark.cosmos.accountEndpoint", {{endpoint}})
    .option("spark.cosmos.accountKey", spark.conf.get({{secretSetting}}))
    .option("spark.cosmos.database", {{database}})
    .option("spark.cosmos.container", {{container}})
    .option("spark.cosmos.read.inferSchema.enabled", "true")
    .load()
)
items.show()`;

export const cosmos = (trans: ITrans): IRecipe => ({
  version: 1,
  id: 'cosmos-db',
  name: 'Azure Cosmos DB',
  description: trans.__('Containers of the API for NoSQL.'),
  source:
    'https://learn.microsoft.com/azure/cosmos-db/nosql/tutorial-spark-connector',
  spark: '3.1..',
  fields: [
    {
      id: 'endpoint',
      label: trans.__('Endpoint'),
      example: 'https://account.documents.azure.com:443/',
      pattern: 'https://[\\w.-]+(?::\\d+)?/?'
    },
    { id: 'database', label: trans.__('Database') },
    { id: 'container', label: trans.__('Container') },
    secretSetting(
      trans.__('Setting that holds the account’s key'),
      'spark.cosmos.secret',
      trans
    )
  ],
  dependencies: [{ item: 'com.azure.cosmos.spark:azure-cosmos-spark' }],
  examples: [
    {
      title: trans.__('Read a container'),
      python: READ_CONTAINER,
      scala: `val ${READ_CONTAINER}`
    }
  ]
});

const DRIVERS = Object.entries({
  PostgreSQL: 'org.postgresql:postgresql',
  'SQL Server, Azure SQL': 'com.microsoft.sqlserver:mssql-jdbc',
  MySQL: 'com.mysql:mysql-connector-j',
  MariaDB: 'org.mariadb.jdbc:mariadb-java-client',
  Oracle: 'com.oracle.database.jdbc:ojdbc8',
  'IBM Db2': 'com.ibm.db2:jcc'
}).flatMap(([label, item]) => {
  const driver = findLibrary(moduleIn(item))?.jdbc?.driver;
  return driver ? { label, item, driver } : [];
});

// Java's DriverManager does not see a session's jars, so the class is named.
const READ_TABLE = `rows = (
    spark.read.format("jdbc")
    .option("driver", {{driver}})
    .option("url", {{url}})
    .option("dbtable", {{table}})
    .option("user", {{user}})
    .option("password", spark.conf.get({{secretSetting}}))
    .load()
)
rows.show()`;

export const jdbc = (trans: ITrans): IRecipe => ({
  version: 1,
  id: 'jdbc',
  name: 'JDBC',
  description: trans.__('PostgreSQL, SQL Server, MySQL and others.'),
  source: 'https://spark.apache.org/docs/latest/sql-data-sources-jdbc.html',
  fields: [
    {
      id: 'driver',
      label: trans.__('Database'),
      choices: DRIVERS.map(({ label, driver }) => ({ value: driver, label }))
    },
    {
      id: 'url',
      label: trans.__('JDBC URL'),
      example: 'jdbc:postgresql://host:5432/sales',
      pattern: 'jdbc:\\w+:.+'
    },
    { id: 'table', label: trans.__('Table'), example: 'public.orders' },
    { id: 'user', label: trans.__('User') },
    secretSetting(
      trans.__('Setting that holds the password'),
      'spark.jdbc.password',
      trans
    )
  ],
  dependencies: DRIVERS.map(({ driver, item }) => ({ item, when: { driver } })),
  examples: [
    {
      title: trans.__('Read a table'),
      python: READ_TABLE,
      scala: `val ${READ_TABLE}`
    }
  ]
});
