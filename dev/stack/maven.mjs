import { dirname, join } from 'node:path';
import { STACK, findProgram, write } from './paths.mjs';
import { run } from './processes.mjs';
import { unlessCurrent } from './stamps.mjs';

/** The real artifacts that tests can load, each with its dependencies. */
const ARTIFACTS = [
  'org.apache.spark:spark-avro_2.12:3.5.5',
  'org.apache.spark:spark-avro_2.12:3.5.1',
  'org.apache.spark:spark-avro_2.13:3.5.6',
  'org.postgresql:postgresql:42.7.4',
  'com.github.ua-parser:uap-java:1.5.2',
  'com.github.ua-parser:uap-java:1.6.1',
  'com.google.guava:guava:20.0',
  'com.google.guava:guava:33.5.0-jre',
  'io.delta:delta-spark_2.12:3.3.2',
  'org.apache.iceberg:iceberg-spark-runtime-3.5_2.12:1.12.0'
];

const REPOSITORY = join(STACK, 'repository');

/** Fills the tests' Maven repository, and returns its folder. */
export function fillRepository() {
  ARTIFACTS.forEach(fetchArtifact);
  return REPOSITORY;
}

/** Puts an artifact and its dependencies in the repository, once. */
export function fetchArtifact(coordinate) {
  unlessCurrent(dirname(jarOf(coordinate)), [coordinate], () => {
    if (!findProgram('mvn')) {
      throw new Error(
        `Maven is needed to download ${coordinate}. Install it with ` +
          '"sudo apt-get install maven" or "brew install maven".'
      );
    }
    console.log(`Fetching ${coordinate}`);
    const pom = join(STACK, 'pom.xml');
    write(pom, project(coordinate));
    run('mvn', [
      ...['--batch-mode', '--quiet', '--file', pom],
      `-Dmaven.repo.local=${REPOSITORY}`,
      'dependency:resolve'
    ]);
  });
}

/** Where the repository keeps an artifact's jar. */
export function jarOf(coordinate) {
  const [group, artifact, version] = coordinate.split(':');
  const file = `${artifact}-${version}.jar`;
  return join(REPOSITORY, ...group.split('.'), artifact, version, file);
}

/**
 * A project with one dependency. It never reads the user's own Maven cache,
 * whose files may have no checksum: the tests would differ between machines.
 */
function project(coordinate) {
  const [group, artifact, version] = coordinate.split(':');
  return `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId><artifactId>stack</artifactId><version>0</version>
  <dependencies><dependency>
    <groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>
  </dependency></dependencies>
</project>`;
}
