import { EVERY_BUILD, type IProvider } from './provider';

export const CLOUDS: readonly IProvider[] = [
  {
    library: 'Azure Cosmos DB',
    classes: ['com.azure.cosmos.spark'],
    dataSources: ['cosmos.oltp', 'cosmos.oltp.changefeed'],
    module: /^com\.azure\./
  },
  {
    library: 'Azure Cosmos DB',
    classes: ['com.microsoft.azure.cosmosdb.spark'],
    needs: [
      'com.microsoft.azure.documentdb',
      'com.microsoft.azure.cosmosdb',
      'rx'
    ],
    module: /cosmosdb-spark/
  },
  {
    library: 'Azure Event Hubs',
    classes: [
      'org.apache.spark.eventhubs',
      'org.apache.spark.sql.eventhubs',
      'org.apache.spark.streaming.eventhubs'
    ],
    needs: ['com.microsoft.azure.eventhubs', 'org.apache.qpid'],
    dataSources: ['eventhubs']
  },
  {
    library: 'Azure Data Explorer',
    classes: ['com.microsoft.kusto.spark'],
    needs: ['com.microsoft.azure.kusto']
  },
  {
    library: 'SQL Server connector',
    classes: ['com.microsoft.sqlserver.jdbc.spark'],
    needs: ['com.microsoft.sqlserver.jdbc'],
    module: /mssql/
  },
  {
    library: 'SQL Server connector',
    classes: ['com.microsoft.azure.sqldb.spark'],
    needs: ['com.microsoft.sqlserver.jdbc'],
    module: /sqldb/
  },
  {
    library: 'SynapseML',
    classes: ['com.microsoft.azure.synapse.ml'],
    needs: ['com.microsoft.ml.lightgbm', 'spray.json'],
    python: ['synapse.ml'],
    pythonInJar: EVERY_BUILD,
    module: /synapseml/
  },
  {
    library: 'SynapseML',
    classes: ['com.microsoft.ml.spark'],
    needs: ['com.microsoft.ml.lightgbm', 'spray.json'],
    python: ['mmlspark'],
    pythonInJar: EVERY_BUILD,
    module: /mmlspark/
  },
  {
    library: 'Spark HBase Connector (SHC)',
    classes: ['org.apache.spark.sql.execution.datasources.hbase'],
    needs: ['org.apache.hadoop.hbase']
  },
  {
    library: 'Microsoft Authentication Library',
    classes: ['com.microsoft.aad.msal4j'],
    needs: ['com.nimbusds']
  },
  {
    library: 'Azure Active Directory Authentication Library',
    classes: ['com.microsoft.aad.adal4j']
  },
  {
    library: 'Azure Identity',
    classes: ['com.azure.identity'],
    needs: ['com.azure.core', 'com.microsoft.aad.msal4j', 'reactor']
  },
  {
    library: 'Amazon S3',
    classes: ['org.apache.hadoop.fs.s3a', 'org.apache.hadoop.fs.s3native'],
    needs: ['com.amazonaws', 'software.amazon.awssdk', 'org.jets3t'],
    schemes: ['s3a', 's3n']
  },
  {
    library: 'Azure Blob Storage and ADLS Gen2',
    classes: ['org.apache.hadoop.fs.azure', 'org.apache.hadoop.fs.azurebfs'],
    needs: [
      'com.microsoft.azure.storage',
      'org.eclipse.jetty.util',
      'org.mortbay.util',
      'org.wildfly.openssl'
    ],
    schemes: ['wasb', 'wasbs', 'abfs', 'abfss']
  },
  {
    library: 'Azure Data Lake Storage Gen1',
    classes: ['org.apache.hadoop.fs.adl'],
    needs: ['com.microsoft.azure.datalake'],
    schemes: ['adl']
  },
  {
    library: 'Google Cloud Storage',
    classes: ['com.google.cloud.hadoop.fs.gcs'],
    needs: [
      'com.google.api',
      'com.google.auth',
      'com.google.cloud.hadoop',
      'com.google.common.flogger'
    ],
    schemes: ['gs']
  },
  {
    library: 'Alibaba Cloud OSS',
    classes: ['org.apache.hadoop.fs.aliyun'],
    needs: ['com.aliyun'],
    schemes: ['oss']
  },
  {
    library: 'Spark cloud integration',
    classes: ['org.apache.spark.internal.io.cloud']
  },
  { library: 'AWS SDK bundle', classes: ['com.amazonaws'] }
];
