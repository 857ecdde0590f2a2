import { dependencyTree } from '../tree';
import { whyIsItHere } from '../why';
import {
  dependency,
  excluding,
  jarNames,
  release,
  resolveIn,
  tags
} from './repository';

const RELEASES = [
  release('g:a:1', [
    dependency('g:b:1', excluding('g:cut')),
    'org.scala-lang:scala-library:2.12.18',
    dependency(
      'org.apache.spark:spark-sql_2.12:3.3.1',
      '<scope>provided</scope>'
    )
  ]),
  release('g:b:1', ['g:cut:1', 'g:x:1', 'g:unwanted:1']),
  release('g:c:1', ['g:x:2']),
  release('g:x:1', ['g:old:1']),
  release('g:x:2'),
  release('g:old:1')
];
const resolved = () =>
  resolveIn(RELEASES, 'g:a:1,g:c:1', { excludes: 'g:unw*' });

it('gives plain data, with the jars in class-path order', async () => {
  const resolution = await resolved();
  expect(JSON.parse(JSON.stringify(resolution))).toEqual(resolution);
  expect(jarNames(resolution).join(' ')).toBe(
    'g_a-1.jar g_c-1.jar g_b-1.jar g_x-2.jar'
  );
  expect(resolution.modules['g:old:1'].state).toBe('orphaned');
});

it('shows every edge with its outcome, and opens each release once', async () => {
  const rows = dependencyTree(await resolved()).map(row => [
    `${' '.repeat(row.depth)}${row.edge.artifact}`,
    row.edge.outcome,
    row.artifacts.length
  ]);
  expect(rows).toEqual([
    ['a', { type: 'kept', module: 'g:a:1' }, 1],
    [' b', { type: 'kept', module: 'g:b:1' }, 1],
    ['  cut', { type: 'excluded-by-pom', by: 'g:a:1' }, 0],
    ['  x', { type: 'evicted', module: 'g:x:1', to: 'g:x:2' }, 0],
    ['  unwanted', { type: 'excluded-by-setting', pattern: 'g:unw*' }, 0],
    [' scala-library', { type: 'left-out-by-spark' }, 0],
    ['c', { type: 'kept', module: 'g:c:1' }, 1],
    [' x', { type: 'kept', module: 'g:x:2' }, 1]
  ]);
});

it('says why a release is there, for each listed package', async () => {
  const routes = whyIsItHere(await resolved(), 'g:x:2').map(route =>
    route.map(edge => `${edge.artifact}:${edge.version}`).join(' ')
  );
  expect(routes).toEqual(['a:1 b:1 x:1', 'c:1 x:2']);
});

it('says what a package is built against', async () => {
  expect((await resolved()).modules['g:a:1'].builtAgainst).toMatchObject([
    { artifact: 'scala-library', version: '2.12.18', scope: 'compile' },
    { artifact: 'spark-sql_2.12', version: '3.3.1', scope: 'provided' }
  ]);
});

it('lets only the first child override a parent’s property', async () => {
  const child = (coordinate: string) =>
    release(
      coordinate,
      [],
      `<parent>${tags('g:parent:1')}</parent><properties><v>2</v></properties>`
    );
  const { modules } = await resolveIn(
    [
      release('g:parent:1', ['g:x:${v}'], '<properties><v>1</v></properties>'),
      ...['g:a:1', 'g:b:1'].map(child),
      ...['g:x:1', 'g:x:2'].map(each => release(each))
    ],
    'g:a:1,g:b:1'
  );
  expect(modules['g:a:1'].dependencies).toMatchObject([{ version: '2' }]);
  expect(modules['g:b:1'].dependencies).toMatchObject([{ version: '1' }]);
});

describe('the cluster’s versions', () => {
  const profiled = [
    release(
      'g:a:1',
      [],
      `<profiles><profile><activation><jdk>[11,)</jdk></activation><dependencies>${dependency('g:b:1')}</dependencies></profile></profiles>`
    ),
    release('g:b:1')
  ];

  it.each([
    [{ spark: '3.3.1', java: 11 }, 2],
    [{ spark: '3.3.1', java: 8 }, 1],
    [{ spark: '3.1.3', java: 11 }, 1]
  ])('decide on profiles: %j', async (cluster, jars) => {
    const { artifacts } = await resolveIn(profiled, 'g:a:1', cluster);
    expect(artifacts).toHaveLength(jars);
  });
});
