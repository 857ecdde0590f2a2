import { causesOf, listing } from '../../../analysis/explain/__tests__/helpers';
import { firstUseOf } from '../../../discovery';
import { parseCoordinate } from '../../../model';
import {
  findShipped,
  libraryKey,
  limitationsOf,
  neededSettings
} from '../../../platform';
import { adoptEntries } from '..';
import type { ILibraryEntry } from '../libraries';

const OLD = 'com.acme:ledger_2.12:1.4';
const NEW = 'com.acme:ledger_2.12:2.0';
const LEDGER: ILibraryEntry = {
  name: 'Ledger',
  description: 'Reads the books.',
  releases: [NEW, OLD],
  formerNames: ['com.acme:books_2.12'],
  rules: [{ spark: '3' }],
  classes: ['com.acme.ledger'],
  dependencyClasses: ['org.abacus'],
  dataSources: ['Ledger'],
  schemes: ['books'],
  jdbc: { protocol: 'ledger', driver: 'com.acme.ledger.Driver' },
  python: { import: 'ledger', distribution: 'acme-ledger' },
  firstUse: {
    read: { format: 'ledger', options: { quote: '"', password: '<password>' } }
  },
  variants: [{ build: '^1\\.', firstUse: { python: ['import ledger1'] } }],
  limitations: [
    {
      feature: 'Auditing',
      versions: '1',
      onSpark: '3.5',
      callers: ['com.acme.ledger.Audit.run'],
      target: 'a.B'
    }
  ],
  shippedBy: ['emr']
};

const at = (text: string) => parseCoordinate(text)!;
const firstUse = (item: string) =>
  firstUseOf({
    list: 'packages',
    item,
    language: 'python',
    jars: [],
    facts: []
  });

beforeEach(async () => {
  expect((await adoptEntries({ catalogue: [LEDGER] })).mistakes).toEqual([]);
});
afterEach(() => adoptEntries({}));

test.each([
  'Failed to find data source: ledger.',
  'java.lang.ClassNotFoundException: com.acme.ledger.Reader',
  'java.lang.ClassNotFoundException: org.abacus.Sum',
  'No FileSystem for scheme "books"',
  'No suitable driver found for jdbc:ledger://host'
])('a company’s library is offered for: %s', async log => {
  expect(causesOf(log)[0]).toMatchObject({
    subject: 'Ledger',
    fixes: [expect.stringContaining('ledger')]
  });
  await adoptEntries({});
  expect(causesOf(log)[0].type).toBe('provider-unknown');
});

test('a missing Python module is named as pip knows it', () => {
  const [{ problem }] = causesOf("No module named 'ledger'", {
    spec: listing(NEW)
  });
  expect(problem).toMatchObject({ distribution: 'acme-ledger' });
});

test('the first use is that of the build, and its values stay text', () => {
  expect(firstUse(OLD)).toBe('import ledger1');
  expect(firstUse(NEW)).toContain(String.raw`.option("quote", "\"")`);
});

test('former names, limitations and platforms count', () => {
  expect(libraryKey('com.acme:books_2.11:0.9')).toBe(libraryKey(NEW));
  const cluster = { spark: '3.5.5', platform: 'emr' } as const;
  expect(limitationsOf(at(OLD), cluster)).toMatchObject([
    { feature: 'Auditing' }
  ]);
  expect(limitationsOf(at(NEW), cluster)).toEqual([]);
  expect(findShipped(at(NEW), cluster)).toEqual({ by: 'platform' });
});

test('a configuration that changes only a pattern takes effect', async () => {
  const neededWith = async (module: string) => {
    const settings = [{ key: 'spark.ledger', value: 'on', module }];
    await adoptEntries({ catalogue: [{ ...LEDGER, settings }] });
    return neededSettings(at(NEW)).map(({ key }) => key);
  };
  expect(await neededWith('_2\\.12$')).toEqual(['spark.ledger']);
  expect(await neededWith('_2\\.13$')).toEqual([]);
});
