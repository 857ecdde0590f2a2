import type { IRepositoryClient } from '../../repository/client';
import type { IResolution } from '../resolution';
import { resolve, type IResolveOptions } from '../resolve';

export const CENTRAL = 'https://central.example/maven';

export type Files = Record<string, string>;

/** A client over files in memory, by repository. It lists what it was asked. */
export function memoryClient(repositories: Record<string, Files>) {
  const requests: string[] = [];
  const answer = async (verb, repository, path, read) => {
    requests.push(`${verb} ${repository}/${path}`);
    const text = repositories[repository]?.[path];
    return text === undefined
      ? { status: 'missing' as const }
      : { status: 'found' as const, value: read(text) };
  };
  const client: IRepositoryClient = {
    read: (repository, path) => answer('read', repository, path, text => text),
    size: (repository, path) =>
      answer('size', repository, path, text => text.length)
  };
  return { ...client, requests };
}

export function tags(coordinate: string): string {
  const [group, artifact, version] = coordinate.split(':');
  return (
    `<groupId>${group}</groupId><artifactId>${artifact}</artifactId>` +
    (version ? `<version>${version}</version>` : '')
  );
}

export function dependency(coordinate: string, extra = ''): string {
  return `<dependency>${tags(coordinate)}${extra}</dependency>`;
}

export function excluding(module: string): string {
  return `<exclusions><exclusion>${tags(module)}</exclusion></exclusions>`;
}

export function stem(coordinate: string): string {
  const [group, artifact, version] = coordinate.split(':');
  return `${group.replaceAll('.', '/')}/${artifact}/${version}/${artifact}-${version}`;
}

/** A POM and its jar. A dependency is a coordinate, or XML. */
export function release(
  coordinate: string,
  dependencies: string[] = [],
  extra = ''
): Files {
  const list = dependencies
    .map(each => (each.startsWith('<') ? each : dependency(each)))
    .join('');
  return {
    [`${stem(coordinate)}.pom`]: `<project>${tags(coordinate)}<dependencies>${list}</dependencies>${extra}</project>`,
    [`${stem(coordinate)}.jar`]: 'jar'
  };
}

export function resolveIn(
  releases: Files[],
  packages: string,
  request = {},
  options: IResolveOptions = {}
): Promise<IResolution> {
  const files = Object.fromEntries(releases.flatMap(Object.entries));
  return resolve(
    { packages, excludes: '', repositories: [CENTRAL], ...request },
    memoryClient({ [CENTRAL]: files }),
    options
  );
}

/** As Spark names the files. */
export function jarNames({ artifacts }: IResolution): string[] {
  return artifacts.map(
    ({ group, artifact, version, classifier }) =>
      `${group}_${artifact}-${version}${classifier ? `-${classifier}` : ''}.jar`
  );
}
