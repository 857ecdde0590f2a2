import { listJars } from '../../../analysis';
import { contentsOf } from '../../../analysis/jars/contents';
import {
  CENTRAL,
  release,
  resolveIn
} from '../../../maven/resolve/__tests__/repository';
import { wordCaveats } from '../../../messages';
import { EMPTY_SPEC, english } from '../../../model';
import { findClashes } from '../clashes';
import { describeFolder } from '../folder';
import { listPromotion } from '../promotion';
import { pythonPathFor } from '../settings';

const FOLDER = 'wasbs://libs@a.blob.core.windows.net/team';
const CLUSTER = {
  jars: [
    'guava-14.0.1.jar',
    'gson-2.2.4.jar',
    'snakeyaml-2.0.jar',
    'annotations-17.0.0.jar'
  ]
};

const found = (...uris): any => ({
  status: 'found',
  files: uris.map(uri => ({ uri, size: 1, modified: null }))
});

function promote(spec, files = new Map(), resolution = null) {
  const resolved = { spec: { ...EMPTY_SPEC, ...spec }, files, resolution };
  return listPromotion(resolved, CLUSTER);
}

async function promotePackages(...packages) {
  const releases = [
    release('acme:app:1', ['com.google.guava:guava:33', 'acme:util:1']),
    release('acme:util:1'),
    release('com.google.guava:guava:33'),
    release('com.google.code.gson:gson:2.11')
  ];
  return promote(
    { packages },
    new Map(),
    await resolveIn(releases, packages.join())
  );
}

test('a dependency that the cluster ships is left out, and a listed one is not', async () => {
  const { files, refusals } = await promotePackages(
    'acme:app:1',
    'com.google.code.gson:gson:2.11'
  );
  expect(refusals).toEqual([]);
  expect(files.map(it => [it.name, it.replaces, it.recommended])).toEqual([
    ['acme_app-1.jar', undefined, true],
    ['com.google.code.gson_gson-2.11.jar', '2.2.4', true],
    ['com.google.guava_guava-33.jar', '14.0.1', false],
    ['acme_util-1.jar', undefined, true]
  ]);
  expect(files[0].source).toEqual({
    by: 'curl',
    url: `${CENTRAL}/acme/app/1/app-1.jar`
  });
});

test('a shipped jar is known by its name, unless many have that name', async () => {
  const modules = ['org.yaml:snakeyaml:1.26', 'acme:annotations:1'];
  const releases = [
    release('acme:app:1', modules),
    ...modules.map(it => release(it))
  ];
  const resolution = await resolveIn(releases, 'acme:app:1');
  const { files } = promote(
    { packages: ['acme:app:1'] },
    new Map(),
    resolution
  );
  expect(files.filter(it => !it.recommended)).toMatchObject([
    { name: 'org.yaml_snakeyaml-1.26.jar', replaces: '2.0' }
  ]);
  expect(files).toHaveLength(3);
  expect(wordCaveats(files, english).join()).not.toContain('is unknown');

  const spec = { ...EMPTY_SPEC, packages: ['acme:app:1'] };
  const blind = listPromotion({ spec, resolution, files: new Map() }, {}).files;
  expect(blind.flatMap(it => it.unlessShipped ?? [])).toEqual(['snakeyaml']);
  expect(wordCaveats(blind, english).join()).toContain('each node leaves out');
});

test.each([
  ['org.yaml_snakeyaml-1.26.jar', false],
  ['snakeyaml-1.26.jar', false],
  ['snakeyaml-2.2.jar', true],
  ['com.google.guava_guava-33.0-jre.jar', false],
  ['commons-io_commons-io-2.99.jar', false],
  ['com.zaxxer_HikariCP-5.0.jar', false],
  ['org.apache.logging.log4j_log4j-1.2-api-2.99.0.jar', false],
  ['com.google.code.gson_gson-2.11.jar', true],
  ['acme_util-1.jar', true]
])('after a freeze, %s is ticked: %s', (name, recommended) => {
  const spec = { ...EMPTY_SPEC, jars: [`${FOLDER}/${name}`] };
  const more = ['commons-io-2.16.1', 'HikariCP-2.5.1', 'log4j-1.2-api-2.20.0'];
  const { files } = listPromotion(
    { spec, resolution: null, files: new Map() },
    { jars: [...CLUSTER.jars, ...more.map(it => `${it}.jar`)] },
    { frozenPackages: ['com.google.code.gson:gson:2.11'] }
  );
  expect(files).toMatchObject([{ recommended }]);
});

describe('Python in a jar goes on PYTHONPATH', () => {
  const pathFor = (resolved, ...contents) => {
    const opened = contents.map((entries, index) => ({
      ...listJars(resolved)[index],
      ...contentsOf(entries)
    }));
    return pythonPathFor(listPromotion(resolved, CLUSTER, { opened }).files);
  };

  test('for a package, also one that could not be read', async () => {
    const packages = ['acme:delta:1', 'acme:plain:1', 'acme:unread:1'];
    const releases = packages.map(it => release(it));
    const resolution = await resolveIn(releases, packages.join());
    const spec = { ...EMPTY_SPEC, packages };
    const resolved = { spec, resolution, files: new Map() };
    expect(pathFor(resolved, ['delta/__init__.py'], ['A.class'])).toEqual([
      '/usr/libs/sparklibs/acme_delta-1.jar',
      '/usr/libs/sparklibs/acme_unread-1.jar'
    ]);
  });

  test.each([
    [[], 'sparklibs'],
    [[`${FOLDER}/delta.jar`], 'pylibs']
  ])('once for a stored jar, with pyFiles %j', (pyFiles, folder) => {
    const uri = `${FOLDER}/delta.jar`;
    const spec = { ...EMPTY_SPEC, jars: [uri], pyFiles };
    const resolved = { spec, files: new Map([[uri, found(uri)]]) };
    expect(pathFor(resolved, ['delta/__init__.py'])).toEqual([
      `/usr/libs/${folder}/delta.jar`
    ]);
  });
});

test('what did not resolve is refused', async () => {
  const refusals = [{ type: 'unresolved', item: 'acme:absent:1' }];
  expect(await promotePackages('acme:absent:1')).toMatchObject({ refusals });
  expect(promote({ packages: ['acme:absent:1'] })).toMatchObject({ refusals });
});

test.each([
  [`${FOLDER}/a%20b.jar`, { by: 'hadoop', path: `${FOLDER}/a b.jar` }],
  [`${FOLDER}/*.jar`, { by: 'hadoop', path: `${FOLDER}/*.jar` }],
  ['/apps/a.jar', { by: 'hadoop', path: '/apps/a.jar' }],
  ['local:/opt/a.jar', { by: 'hadoop', path: 'file:///opt/a.jar' }],
  ['https://h.example/a.jar', { by: 'curl', url: 'https://h.example/a.jar' }]
])('the nodes fetch %s', (uri, source) => {
  expect(promote({ jars: [uri] }).files).toMatchObject([{ source }]);
});

test.each([
  'https://h.example/a.jar?sig=s3cret',
  'https://me:s3cret@h.example/a.jar',
  `${FOLDER}/a.jar#b.jar`,
  `${FOLDER}/`,
  'a.jar'
])('%s goes into no script', uri => {
  const { files, refusals } = promote({ jars: [uri] });
  expect(files).toEqual([]);
  expect(refusals).toMatchObject([{ type: 'not-copyable' }]);
  expect(refusals[0].item).not.toContain('s3cret');
});

test('a folder gives the very files that were listed', async () => {
  const listing = new Map([
    [`${FOLDER}/*.jar`, found(`${FOLDER}/guava-33.0.jar`)],
    [`${FOLDER}/*.py`, found(`${FOLDER}/util.py`)],
    [`${FOLDER}/*.zip`, { status: 'missing' }]
  ]);
  const resolved = await describeFolder(`${FOLDER}/`, async () => listing);
  expect(listPromotion(resolved, CLUSTER).files).toMatchObject([
    { list: 'jars', name: 'guava-33.0.jar', replaces: '14.0.1' },
    { list: 'pyFiles', name: 'util.py', jar: undefined }
  ]);
});

test('beside a jar that cannot be read, a clash is no certain error', async () => {
  const [seen, unseen] = [`${FOLDER}/a.jar`, 'hdfs:///b.jar'];
  const severity = async (...jars) => {
    const { files } = promote({ jars }, new Map([[seen, found(seen)]]));
    const link = async (): Promise<any> => [{ severity: 'error' }];
    return (await findClashes(files, link))[0].severity;
  };
  expect(await severity(seen)).toBe('error');
  expect(await severity(seen, unseen)).toBe('warning');
});
