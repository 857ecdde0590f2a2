import type { ILibrary } from '../library';
import { sparkModule } from '../platform-releases';
import { sparkPackages } from '../settings';

export const FILE_FORMATS: readonly ILibrary[] = [
  {
    name: 'Avro',
    description: 'Reads and writes Avro files; from_avro and to_avro.',
    keywords: ['avro', 'format'],
    source: 'https://spark.apache.org/docs/latest/sql-data-sources-avro.html',
    releases: [
      ...sparkModule('spark-avro', '2.4'),
      'com.databricks:spark-avro_2.11:4.0.0'
    ],
    rules: [{ module: /^com\.databricks:/, spark: '2.0..2.3' }],
    classes: [
      'org.apache.spark.sql.avro',
      'org.apache.spark.sql.v2.avro',
      'com.databricks.spark.avro'
    ],
    dataSources: ['avro'],
    python: { import: 'pyspark.sql.avro' },
    firstUse: { read: { format: 'avro', path: '<path>' } },
    variants: [
      {
        module: /^com\.databricks:/,
        firstUse: {
          read: { format: 'com.databricks.spark.avro', path: '<path>' }
        }
      }
    ]
  },
  {
    name: 'Protobuf',
    description: 'from_protobuf and to_protobuf.',
    keywords: ['protobuf', 'proto', 'format'],
    source:
      'https://spark.apache.org/docs/latest/sql-data-sources-protobuf.html',
    releases: sparkModule('spark-protobuf', '3.4'),
    classes: ['org.apache.spark.sql.protobuf'],
    python: { import: 'pyspark.sql.protobuf' },
    firstUse: {
      scala: ['org.apache.spark.sql.protobuf.functions._'],
      python: [
        'from pyspark.sql.protobuf.functions import from_protobuf, to_protobuf'
      ]
    }
  },
  {
    name: 'Excel',
    description: 'Reads and writes Excel workbooks.',
    keywords: ['excel', 'xlsx', 'xls', 'spreadsheet', 'poi', 'format'],
    source: 'https://github.com/nightscape/spark-excel',
    releases: [
      'dev.mauch:spark-excel_2.13:4.0.0_0.31.2',
      'dev.mauch:spark-excel_{2.12,2.13}:{3.3.4,3.4.4,3.5.6}_0.31.2',
      'com.crealytics:spark-excel_{2.12,2.13}:{3.2.4,3.3.4,3.4.3,3.5.1}_0.20.4',
      'com.crealytics:spark-excel_2.12:{2.4.8,3.0.3,3.1.3}_0.20.4',
      'com.crealytics:spark-excel_2.12:{3.1.3,3.3.1}_0.18.7',
      'com.crealytics:spark-excel_{2.11,2.12}:0.13.7'
    ],
    rules: [
      { module: /_2\.11$/, versions: '..0.14', spark: '2' },
      { module: /_2\.12$/, versions: '..0.14', spark: '2.4..3.1' }
    ],
    dataSources: ['excel'],
    firstUse: {
      read: { format: 'excel', options: { header: 'true' }, path: '<path>' }
    },
    variants: [
      {
        module: /^com\.crealytics:/,
        classes: ['com.crealytics.spark'],
        dependencyClasses: [
          'org.apache.poi',
          'org.apache.xmlbeans',
          'org.openxmlformats',
          'shadeio',
          'spoiwo',
          'com.norbitltd'
        ]
      },
      {
        module: /^dev\.mauch:/,
        classes: ['dev.mauch.spark'],
        dependencyClasses: [
          'org.apache.poi',
          'org.apache.xmlbeans',
          'org.openxmlformats',
          'spoiwo'
        ]
      }
    ]
  },
  {
    name: 'XML',
    description: 'Reads and writes XML files; from_xml.',
    keywords: ['xml', 'xsd', 'format'],
    source: 'https://github.com/databricks/spark-xml',
    releases: [
      'com.databricks:spark-xml_{2.12,2.13}:{0.15.0,0.16.0,0.17.0,0.18.0}',
      'com.databricks:spark-xml_{2.11,2.12}:0.12.0'
    ],
    rules: [
      { versions: '..0.13', spark: '2..3' },
      { versions: '0.14..', spark: '3' }
    ],
    builtIntoSpark: '4..',
    classes: ['com.databricks.spark.xml'],
    dependencyClasses: ['com.sun.xml.txw2', 'org.apache.ws.commons.schema'],
    dataSources: ['xml'],
    firstUse: {
      read: { format: 'xml', options: { rowTag: '<element>' }, path: '<path>' }
    }
  },
  {
    name: 'CSV for Spark 1',
    description: 'The CSV data source, from before Spark had its own.',
    keywords: ['csv', 'tsv', 'format'],
    source: 'https://github.com/databricks/spark-csv',
    releases: ['com.databricks:spark-csv_{2.10,2.11}:{1.4.0,1.5.0}'],
    builtIntoSpark: '2..',
    classes: ['com.databricks.spark.csv'],
    dependencyClasses: ['org.apache.commons.csv']
  },
  {
    name: 'SAS',
    description: 'Reads sas7bdat files. From Spark Packages.',
    keywords: ['sas', 'sas7bdat', 'format'],
    source: 'https://github.com/saurfang/spark-sas7bdat',
    releases: [
      'saurfang:spark-sas7bdat:{2.1.0-s_2.11,3.0.0-s_2.11,3.0.0-s_2.12}'
    ],
    settings: [sparkPackages()],
    classes: ['com.github.saurfang.sas'],
    dependencyClasses: ['com.epam.parso'],
    firstUse: {
      read: { format: 'com.github.saurfang.sas.spark', path: '<path>' }
    }
  },
  {
    name: 'TFRecord',
    description: "Reads and writes TensorFlow's record files.",
    keywords: ['tfrecord', 'tensorflow', 'format'],
    source: 'https://github.com/linkedin/spark-tfrecord',
    releases: [
      'com.linkedin.sparktfrecord:spark-tfrecord_2.12:{0.3.0,0.4.0,0.6.0,0.7.0}',
      'com.linkedin.sparktfrecord:spark-tfrecord_2.11:0.2.4'
    ],
    rules: [
      { versions: '0.1', spark: '2.3' },
      { versions: '0.2', spark: '2.4' },
      { versions: '0.3', spark: '3.0..3.1' },
      { versions: '0.4..0.5', spark: '3.2..3.3' },
      { versions: '0.6', spark: '3.4' },
      { versions: '0.7', spark: '3.5' }
    ],
    classes: ['com.linkedin.spark.datasources.tfrecord'],
    dependencyClasses: ['org.tensorflow'],
    dataSources: ['tfrecord'],
    firstUse: { read: { format: 'tfrecord', path: '<path>' } }
  },
  {
    name: 'Cobrix',
    description: 'Reads mainframe files by their COBOL copybooks.',
    keywords: ['cobol', 'ebcdic', 'copybook', 'mainframe', 'format'],
    source: 'https://github.com/AbsaOSS/cobrix',
    releases: [
      'za.co.absa.cobrix:spark-cobol_{2.11,2.12,2.13}:{2.6.9,2.9.2,2.9.7}'
    ],
    classes: ['za.co.absa.cobrix.spark'],
    dependencyClasses: ['za.co.absa.cobrix.cobol', 'scodec'],
    dataSources: ['cobol'],
    firstUse: {
      read: {
        format: 'cobol',
        options: { copybook: '<copybook>' },
        path: '<path>'
      }
    }
  },
  {
    name: 'SFTP',
    description: 'Reads and writes files on an SFTP server.',
    keywords: ['sftp', 'ftp', 'ssh'],
    source: 'https://github.com/springml/spark-sftp',
    releases: ['com.springml:spark-sftp_2.11:{1.1.3,1.1.5}'],
    classes: ['com.springml.spark.sftp'],
    dependencyClasses: ['com.springml.sftp', 'com.jcraft.jsch']
  }
];
