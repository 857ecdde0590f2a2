import { dependencyTree } from '../tree';
import { whyIsItHere } from '../why';
import { dependency, release, resolveIn, stem, tags } from './repository';

const parent = (coordinate: string) => `<parent>${tags(coordinate)}</parent>`;
const chain = (length: number) =>
  Array.from({ length }, (_, index) =>
    release(`g:m${index}:1`, index + 1 < length ? [`g:m${index + 1}:1`] : [])
  );
const problemsOf = async (...args: Parameters<typeof resolveIn>) =>
  (await resolveIn(...args)).problems;

it('resolves a chain of 5,000 modules, and refuses one more', async () => {
  const resolution = await resolveIn(chain(5000), 'g:m0:1');
  expect(resolution.artifacts).toHaveLength(5000);
  expect(dependencyTree(resolution).at(-1)?.depth).toBe(4999);
  expect(whyIsItHere(resolution, 'g:m4999:1')[0]).toHaveLength(5000);
  expect(await problemsOf(chain(5001), 'g:m0:1')).toEqual([
    { type: 'limit', limit: 'modules', at: 5000, module: 'g:m5000:1' }
  ]);
});

it('follows 64 parents, and no more', async () => {
  const lineage = (parents: number) =>
    Array.from({ length: parents + 1 }, (_, index) =>
      release(
        `g:p${index}:1`,
        [],
        index < parents ? parent(`g:p${index + 1}:1`) : ''
      )
    );
  expect(await problemsOf(lineage(64), 'g:p0:1')).toEqual([]);
  expect(await problemsOf(lineage(65), 'g:p0:1')).toMatchObject([
    { type: 'limit', limit: 'parentDepth' }
  ]);
});

it('refuses a POM that is too large', async () => {
  const options = { limits: { pomBytes: 50 } };
  expect(await problemsOf(chain(1), 'g:m0:1', {}, options)).toMatchObject([
    { type: 'limit', limit: 'pomBytes', at: 50 }
  ]);
});

const properties = (values: string[]) => [
  release(
    'g:a:1',
    ['g:b:${p0}'],
    `<properties>${values.map((value, index) => `<p${index}>${value}</p${index}>`).join('')}</properties>`
  ),
  release('g:b:1')
];
const doubling = (last: string) => [
  ...Array.from({ length: 60 }, (_, index) => `\${p${index + 1}}`.repeat(2)),
  last
];
const written = (text: string) => [{ [`${stem('g:a:1')}.pom`]: text }];
const bom = (coordinate: string) =>
  `<dependencyManagement><dependencies>${dependency(coordinate, '<scope>import</scope>')}</dependencies></dependencyManagement>`;

it.each([
  ['property-cycle', properties(['${p1}', '${p0}'])],
  ['property-cycle', properties(doubling('x'))],
  [
    'parent-cycle',
    [release('g:a:1', [], parent('g:b:1')), release('g:b:1', [], bom('g:a:1'))]
  ],
  [
    'doctype',
    written(
      `<?xml version="1.0"?><!-- a --><!DOCTYPE project [<!ENTITY e SYSTEM "notes.txt">]><project>${tags('g:a:1')}<name>&e;</name></project>`
    )
  ],
  ['not-xml', written('<project><name>a & b</name></project>')],
  ['not-xml', written(`<project>${'<a>'.repeat(100_000)}</project>`)],
  ['other-coordinate', written(`<project>${tags('g:a:2')}</project>`)]
])('names the fault of a POM: %s', async (reason, releases) => {
  expect(await problemsOf(releases, 'g:a:1')).toMatchObject([
    { type: 'unreadable-pom', module: 'g:a:1', reason }
  ]);
});

it('expands each property once', async () => {
  expect(await problemsOf(properties(doubling('')), 'g:a:1')).toMatchObject([
    { type: 'impossible-name', module: 'g:b:' }
  ]);
});
