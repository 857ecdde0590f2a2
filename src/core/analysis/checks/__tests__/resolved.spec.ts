import { resolve } from '../../../maven';
import {
  CENTRAL,
  dependency,
  memoryClient,
  release
} from '../../../maven/resolve/__tests__/repository';
import { lookUpReleases } from '../releases';
import { modulesToLookUp, resolveRequestFor } from '../requests';
import { check, SPARK_3_3, specOf, verdicts } from './helpers';

const provided = (coordinate: string) =>
  dependency(coordinate, '<scope>provided</scope>');
const sparkSql = (version: string, scala = '2.12') =>
  provided(`org.apache.spark:spark-sql_${scala}:${version}`);

/** Publishes a module's versions, each with its dependencies. */
function published(module: string, versions: Record<string, string[]>) {
  const list = Object.keys(versions)
    .map(version => `<version>${version}</version>`)
    .join('');
  return Object.assign(
    {
      [`${module.replace(/\.(?=.*:)|:/g, '/')}/maven-metadata.xml`]: `<metadata><versioning><versions>${list}</versions></versioning></metadata>`
    },
    ...Object.entries(versions).map(([version, needs]) =>
      release(`${module}:${version}`, needs)
    )
  );
}

async function checkResolved(
  item: string,
  files: object,
  cluster: object = SPARK_3_3
) {
  const spec = specOf([item]);
  const client = memoryClient({ [CENTRAL]: { ...files } });
  const repositories = [CENTRAL];
  const resolution = await resolve(
    resolveRequestFor(spec, cluster, repositories),
    client
  );
  const modules = modulesToLookUp(spec, cluster, resolution);
  return check(spec, cluster, {
    resolution,
    published: await lookUpReleases(modules, cluster, { client, repositories }),
    repositoriesKnown: true
  });
}

describe('a library that the catalogue does not know', () => {
  const GEO = published('com.acme:geo_2.12', {
    '1.0': [sparkSql('3.1.2')],
    '1.1': [sparkSql('3.3.0')],
    '2.0': [sparkSql('3.4.1')],
    '2.1': [sparkSql('3.5.0')]
  });

  it('is judged by its POM, and fixed by the newest POM that fits', async () => {
    const findings = await checkResolved('com.acme:geo_2.12:2.1', GEO);
    expect(verdicts(findings)).toEqual(['warning spark-version']);
    expect(findings[0].fixed[0].packages).toEqual(['com.acme:geo_2.12:1.1']);
    expect(await checkResolved('com.acme:geo_2.12:1.1', GEO)).toEqual([]);
    expect(verdicts(await checkResolved('com.acme:geo_2.12:1.0', GEO))).toEqual(
      ['info spark-version']
    );
  });

  it('gets no build for the right Scala that is for the wrong Spark', async () => {
    const files = { ...GEO, ...release('com.acme:geo_2.13:2.1') };
    const [{ fixed }] = await checkResolved('com.acme:geo_2.13:2.1', files);
    expect(fixed.map(({ packages }) => packages)).toEqual([
      ['com.acme:geo_2.12:1.1']
    ]);
  });

  it.each([
    [['org.scala-lang:scala-library:2.11.12'], ['error scala-version']],
    [[sparkSql('3.3.0', '2.13')], ['warning scala-version']],
    [['com.acme:json_2.11:1'], ['warning scala-version']],
    [
      [provided('org.apache.hadoop:hadoop-common:4.0.0')],
      ['warning hadoop-version']
    ],
    [[provided('org.apache.hadoop:hadoop-common:2.7.3')], []]
  ])('with no suffix and %j gets %j', async (needs, expected) => {
    const files = {
      ...release('com.acme:plain:1', needs),
      ...release('com.acme:json_2.11:1')
    };
    expect(verdicts(await checkResolved('com.acme:plain:1', files))).toEqual(
      expected
    );
  });
});

describe('one cause', () => {
  const ABRIS = 'za.co.absa:abris_2.12:6.4.0';
  const REGISTRY = 'io.confluent:registry:7.0';

  it('makes one finding for a missing repository, and none behind a mirror', async () => {
    const files = release(ABRIS, [REGISTRY]);
    expect(verdicts(await checkResolved(ABRIS, files))).toEqual([
      'error unresolved'
    ]);
    expect(
      await checkResolved(ABRIS, { ...files, ...release(REGISTRY) })
    ).toEqual([]);
  });

  it('makes one finding for a module that the cluster ships', async () => {
    const item = 'org.apache.hadoop:hadoop-aws:3.4.1';
    const cluster = { ...SPARK_3_3, jars: ['hadoop-aws-3.3.4.jar'] };
    expect(verdicts(await checkResolved(item, release(item), cluster))).toEqual(
      ['warning hadoop-version']
    );
  });
});

it('leaves a module out where its repository does not answer', async () => {
  const fail = async () => ({ status: 'failed', reason: 'timeout' }) as const;
  const options = {
    client: { read: fail, size: fail },
    repositories: [CENTRAL]
  };
  expect(
    await lookUpReleases([{ group: 'a', artifact: 'b' }], {}, options)
  ).toEqual([]);
});

it('resolves with the cluster’s defaults where the cell sets none', () => {
  const defaults = {
    'spark.jars.packages': 'a:b:1',
    'spark.jars.excludes': 'c:d',
    'spark.jars.repositories': 'https://admin.example/m2'
  };
  expect(resolveRequestFor(specOf([]), { defaults }, [CENTRAL])).toEqual({
    packages: 'a:b:1',
    excludes: 'c:d',
    repositories: [CENTRAL, 'https://admin.example/m2']
  });
  const conf = {
    'spark.jars.excludes': '',
    'spark.jars.repositories': `https://me:pw@own.example/m2/,${CENTRAL}/`
  };
  expect(
    resolveRequestFor(specOf(['e:f:2', 'broken'], conf), { defaults }, [
      CENTRAL
    ])
  ).toEqual({
    packages: 'e:f:2',
    excludes: '',
    repositories: [CENTRAL, 'https://own.example/m2']
  });
});
