import fc from 'fast-check';
import { parseQuery } from '../query';
import { SEARCH_SERVICES, type SearchHostType } from '../services';

const ask = (text: string, host: SearchHostType = 'central', cursor?: string) =>
  SEARCH_SERVICES[host].parameters(parseQuery(text, {}), cursor);
const read = (host: SearchHostType, reply: unknown, text = 'ledger') =>
  SEARCH_SERVICES[host].read(reply, parseQuery(text, {}));

test.each(Object.keys(SEARCH_SERVICES) as SearchHostType[])(
  '%s refuses a reply of another shape',
  host => {
    for (const reply of [null, 1, { response: {}, items: 1, results: {} }]) {
      expect(read(host, reply)).toBeNull();
    }
  }
);

describe('Solr', () => {
  test('pages by row on the old host, and by page on the portal', () => {
    expect(ask('avro', 'central', '2')).toEqual({
      q: 'avro',
      rows: '50',
      start: '100'
    });
    expect(ask('avro', 'central-portal', '2')?.start).toBe('2');
  });

  test('asks for a module by field, and never for a full coordinate', () => {
    expect(ask('io.delta:delta')?.q).toBe('g:io.delta AND a:delta*');
    expect(ask('io.delta:delta', 'central-portal')?.q).toBe('g:io.delta');
    expect(ask('io.delta:delta-core_2.12:2.3.0')).toBeNull();
  });

  test('no text becomes an operator', () => {
    const piece = fc.constantFrom(
      ...'a B OR NOT - + * " ( ) { ! \\ : / ~ && ^ ['.split(' '),
      ' '
    );
    fc.assert(
      fc.property(fc.array(piece), pieces => {
        expect(ask(pieces.join(''))?.q ?? 'a').toMatch(
          /^([a-z][a-z-]*( [a-z][a-z-]*)*|g:\w[\w-]*( AND a:[\w-]+\*)?)$/
        );
      }),
      { seed: 1, numRuns: 2000 }
    );
  });

  test("reads both hosts' rows, and drops what is no jar or no name", () => {
    const docs = [
      {
        g: 'a',
        a: 'old',
        latestVersion: '1',
        p: 'jar',
        ec: ['.jar'],
        versionCount: 9
      },
      {
        g: 'a',
        a: 'portal',
        latestVersion: '2',
        p: 'pom',
        ec: ['jar'],
        versionCount: 0
      },
      { g: 'a', a: 'parent', latestVersion: '1', p: 'pom', ec: ['.pom'] },
      { g: 'a', a: 'x,evil:y', latestVersion: '1' },
      null
    ];
    const page = read('central', { response: { numFound: 51, docs } });
    expect(page?.hits.map(hit => hit.artifact)).toEqual(['old', 'portal']);
    expect(page?.next).toBe('1');
  });
});

describe('Nexus', () => {
  const item = (name: string, version: string, end = '.jar') => ({
    group: 'com.acme',
    name,
    version,
    assets: [{ path: `com/acme/${name}/any/${name}-${version}${end}` }]
  });

  test.each([
    ['acme ledger connector', { q: 'ledger*' }],
    ['xz', { q: 'xz' }],
    ['com.acme:led', { group: 'com.acme', name: 'led*' }],
    ['com.acme:le', { group: 'com.acme' }],
    ['com.acme:ledger:1.0', null]
  ])('is asked for %s by %j', (text, parameters) =>
    expect(ask(text, 'nexus')).toEqual(parameters)
  );

  test('folds releases, and drops those without a jar or a word', () => {
    const items = [
      item('ledger', '1.9'),
      item('ledger', '1.10'),
      item('ledger', '2.0-20250101.120000-3'),
      item('ledger-parent', '1', '.pom'),
      { ...item('ledger', '1'), group: 'org.other' },
      item('ledger,evil:x', '1'),
      null
    ];
    const reply = { items, continuationToken: 'abc' };
    expect(read('nexus', reply, 'acme ledger')).toEqual({
      hits: [
        {
          group: 'com.acme',
          artifact: 'ledger',
          versions: ['2.0-SNAPSHOT', '1.10', '1.9'],
          versionCount: 3
        }
      ],
      next: 'abc'
    });
  });
});

describe('Artifactory', () => {
  const file = (version: string, end = `${version}.jar`) => ({
    path: `com/acme/ledger/${version}`,
    name: `ledger-${end}`
  });

  test.each([
    ['acme-ledger_2.12 connector', '*acme* *ledger*'],
    ['com.acme:led', 'com/acme/led*'],
    ['x', undefined]
  ])('is asked for %s by %s', (text, q) =>
    expect(ask(text, 'artifactory')?.q).toBe(q)
  );

  test('counts only main jars in Maven’s layout', () => {
    const results = [
      file('1.0'),
      file('1.1', '1.1-tests.jar'),
      file('2.0-SNAPSHOT', '2.0-20250101.120000-3.jar'),
      { path: '.', name: 'ledger.jar' }
    ];
    const page = read('artifactory', { results });
    expect(page?.hits.map(hit => hit.versions)).toEqual([
      ['2.0-SNAPSHOT', '1.0']
    ]);
    expect(page?.next).toBeUndefined();
  });

  test('goes on after a full page', () => {
    const results = Array.from({ length: 1000 }, (_, i) => file(`1.${i}`));
    const next = read('artifactory', { results })?.next;
    expect(ask('ledger', 'artifactory', next)?.start).toBe('1000');
  });
});
