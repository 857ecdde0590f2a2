export const SPARK_PACKAGES = 'https://repos.spark-packages.org';

/** Groups that publish outside Maven Central. A group covers those below it. */
const HOMES: Readonly<Record<string, readonly string[]>> = {
  'https://packages.confluent.io/maven': ['io.confluent'],
  [SPARK_PACKAGES]: ['graphframes', 'databricks', 'datastax', 'saurfang'],
  'https://artifacts.unidata.ucar.edu/repository/unidata-all': ['edu.ucar'],
  'https://repo.osgeo.org/repository/release': [
    'org.geotools',
    'it.geosolutions',
    'javax.media'
  ],
  'https://repository.cloudera.com/artifactory/cloudera-repos': [
    'com.cloudera',
    'com.hortonworks'
  ]
};

/** Where a group is known to publish, if not on Maven Central. */
export function homeOf(group: string): string | undefined {
  return Object.keys(HOMES).find(url =>
    HOMES[url]?.some(known => `${group}.`.startsWith(`${known}.`))
  );
}
