import { EVERY_BUILD, type IProvider } from './provider';

export const FORMATS: readonly IProvider[] = [
  {
    library: 'Delta Lake',
    classes: [
      'io.delta.sql',
      'io.delta.tables',
      'io.delta.implicits',
      'io.delta.exceptions',
      'org.apache.spark.sql.delta'
    ],
    needs: ['io.delta.storage'],
    dataSources: ['delta'],
    python: ['delta'],
    pythonInJar: EVERY_BUILD
  },
  {
    library: 'Apache Iceberg',
    classes: ['org.apache.iceberg'],
    dataSources: ['iceberg']
  },
  {
    library: 'Apache Hudi',
    classes: ['org.apache.hudi', 'org.apache.spark.sql.hudi'],
    dataSources: ['hudi']
  },
  {
    library: 'Apache Hudi',
    classes: ['org.apache.spark.HoodieSparkKryoRegistrar'],
    versions: '0.13..'
  },
  {
    library: 'Apache Paimon',
    classes: ['org.apache.paimon'],
    dataSources: ['paimon']
  },
  {
    library: 'Delta Sharing',
    classes: ['io.delta.sharing'],
    dataSources: ['deltasharing']
  },
  { library: 'Iceberg AWS bundle', classes: ['software.amazon.awssdk'] },
  {
    library: 'Iceberg Azure bundle',
    classes: ['com.azure.storage.file.datalake']
  },
  { library: 'Project Nessie', classes: ['org.projectnessie'] },
  { library: 'Unity Catalog', classes: ['io.unitycatalog'] },
  {
    library: 'Kafka',
    classes: ['org.apache.spark.sql.kafka010'],
    needs: [
      'org.apache.kafka',
      'org.apache.spark.kafka010',
      'org.apache.commons.pool2'
    ],
    dataSources: ['kafka']
  },
  {
    library: 'Kafka for DStreams',
    classes: ['org.apache.spark.streaming.kafka010'],
    needs: ['org.apache.kafka', 'org.apache.spark.kafka010']
  },
  {
    library: 'Kinesis for DStreams',
    classes: ['org.apache.spark.streaming.kinesis'],
    needs: ['com.amazonaws']
  },
  { library: 'Amazon MSK IAM', classes: ['software.amazon.msk.auth.iam'] },
  { library: 'ABRiS', classes: ['za.co.absa.abris'], needs: ['io.confluent'] },
  {
    library: 'Apache Pulsar',
    classes: ['org.apache.spark.sql.pulsar'],
    needs: ['org.apache.pulsar'],
    dataSources: ['pulsar']
  },
  {
    library: 'MQTT',
    classes: ['org.apache.bahir.sql.streaming.mqtt'],
    needs: ['org.eclipse.paho'],
    dataSources: ['mqtt']
  },
  {
    library: 'Avro',
    classes: [
      'org.apache.spark.sql.avro',
      'org.apache.spark.sql.v2.avro',
      'com.databricks.spark.avro'
    ],
    dataSources: ['avro'],
    python: ['pyspark.sql.avro']
  },
  {
    library: 'Protobuf',
    classes: ['org.apache.spark.sql.protobuf'],
    python: ['pyspark.sql.protobuf']
  },
  {
    library: 'Excel',
    classes: ['com.crealytics.spark'],
    needs: [
      'org.apache.poi',
      'org.apache.xmlbeans',
      'org.openxmlformats',
      'shadeio',
      'spoiwo',
      'com.norbitltd'
    ],
    module: /^com\.crealytics:/
  },
  {
    library: 'Excel',
    classes: ['dev.mauch.spark'],
    needs: [
      'org.apache.poi',
      'org.apache.xmlbeans',
      'org.openxmlformats',
      'spoiwo'
    ],
    module: /^dev\.mauch:/
  },
  { library: 'Excel', dataSources: ['excel'] },
  {
    library: 'XML',
    classes: ['com.databricks.spark.xml'],
    needs: ['com.sun.xml.txw2', 'org.apache.ws.commons.schema'],
    dataSources: ['xml']
  },
  {
    library: 'CSV for Spark 1',
    classes: ['com.databricks.spark.csv'],
    needs: ['org.apache.commons.csv']
  },
  {
    library: 'SAS',
    classes: ['com.github.saurfang.sas'],
    needs: ['com.epam.parso']
  },
  {
    library: 'TFRecord',
    classes: ['com.linkedin.spark.datasources.tfrecord'],
    needs: ['org.tensorflow'],
    dataSources: ['tfrecord']
  },
  {
    library: 'Cobrix',
    classes: ['za.co.absa.cobrix.spark'],
    needs: ['za.co.absa.cobrix.cobol', 'scodec'],
    dataSources: ['cobol']
  },
  {
    library: 'SFTP',
    classes: ['com.springml.spark.sftp'],
    needs: ['com.springml.sftp', 'com.jcraft.jsch']
  }
];
