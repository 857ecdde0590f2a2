import { parseXml } from '@rgrove/parse-xml';
import { parseQuery, Search } from '../../../discovery';
import { readJarName } from '../../../platform';
import { adoptEntries } from '..';
import { ivySettings } from '../ivy-settings';

const LEDGER = {
  name: 'Ledger',
  description: 'Reads the books.',
  keywords: ['Accounts'],
  releases: ['com.acme:ledger_2.12:{1.4,2.0}'],
  rules: [
    { versions: '1', spark: '3.3' },
    { versions: '2', spark: '3.5' }
  ]
};
const RECIPE = { version: 1, id: 'books', name: 'Books', description: 'Ours.' };

afterEach(() => adoptEntries({}));

test('a company’s library is found, matched to the cluster and recognised in a jar’s name', async () => {
  const jar = '/libs/ledger_2.12-1.4.jar';
  expect(readJarName(jar)?.group).toBe('');
  await adoptEntries({ catalogue: [LEDGER] });
  expect(readJarName(jar)?.group).toBe('com.acme');
  const { shown } = new Search({ spark: '3.3.1' }).results(
    parseQuery('accounts', {}),
    { pages: [], listed: [] }
  );
  expect(shown[0].coordinate.version).toBe('1.4');
});

test.each([
  [{ releases: ['com.acme:x'] }, 'catalogue[Other].releases[0]'],
  [
    { releases: ['io.delta:delta-core_2.13:9'] },
    'catalogue[Other].releases[0]'
  ],
  [{ releases: LEDGER.releases }, 'catalogue[Other].releases[0]'],
  [{ aliases: ['io.delta:delta-core'] }, 'catalogue[Other].aliases[0]'],
  [{ formerNames: ['com.acme:ledger'] }, 'catalogue[Other].formerNames[0]'],
  [{ rules: [{ module: '(' }] }, 'catalogue[Other].rules[0].module'],
  [{ variants: [{ build: '[' }] }, 'catalogue[Other].variants[0].build'],
  [
    { firstUse: { read: { format: 'b', options: { password: 'hunter2' } } } },
    'catalogue[Other].firstUse'
  ],
  [
    { jdbc: { protocol: 'b', driver: 'b.D', address: '//h;password=hunter2' } },
    'catalogue[Other].jdbc'
  ],
  [{ name: 'Ledger' }, 'catalogue[Ledger].name'],
  [
    { settings: [{ key: 'spark.acme.password', value: 'hunter2' }] },
    'catalogue[Other].settings[0]'
  ]
])('a library with %j is refused as %s', async (change, key) => {
  const other = { ...LEDGER, name: 'Other', releases: ['a:b:1'], ...change };
  const { mistakes } = await adoptEntries({ catalogue: [LEDGER, other] });
  expect(mistakes.map(mistake => mistake.key)).toEqual([key]);
  expect(readJarName('/b-1.jar')?.group).toBe('');
});

test.each([
  [{ name: undefined }, 'recipes[1].name'],
  [{ nmae: 'x' }, 'recipes[1].nmae'],
  [{ id: 'books' }, 'recipes[1].id'],
  [{ dependencies: [{ item: 'a:b' }] }, 'recipes[1].dependencies[0]'],
  [{ settings: [{ key: 'k', value: '{{x}}' }] }, 'recipes[1].settings[0]']
])('a recipe with %j is refused as %s', async (change, key) => {
  const sound = { ...RECIPE, dependencies: [{ item: 'com.acme:ledger' }] };
  const { recipes, mistakes } = await adoptEntries({
    catalogue: [LEDGER],
    recipes: [sound, { ...RECIPE, id: 'other', ...change }]
  });
  expect(mistakes.map(mistake => mistake.key)).toEqual([key]);
  expect(recipes).toEqual([sound]);
});

test('Ivy settings are XML whatever the URLs, with one login for a host', () => {
  const own = { hasLogin: true, isPublic: false };
  const xml = ivySettings({
    resolvers: [
      { ...own, url: 'https://xn--bcher-kva.example/repository/a&b' },
      { url: 'https://public.example/m2', hasLogin: false, isPublic: true },
      { ...own, url: 'https://xn--bcher-kva.example:8443/other' }
    ],
    privateGroups: ['com.acme']
  });
  expect(parseXml(xml).root?.name).toBe('ivysettings');
  expect(xml.match(/<credentials /g)).toHaveLength(1);
  expect(xml).toContain('.realm=Sonatype Nexus Repository Manager\n');
  expect(xml.match(/(?<=ref=")[^"]+/g)).toEqual([
    'repository-1',
    'repository-3'
  ]);
});
