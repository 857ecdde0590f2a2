import fc from 'fast-check';
import { compileSegment, expandBraces, isGlob, unescapeGlob } from '../glob';
import { parseLocation } from '../location';
import { nameHazard } from '../names';
import { readPasted } from '../pasted';
import { clusterUri, findRoot } from '../roots';
import { nameMatcher } from '../search';
import { formatSize } from '../size';
import { AZURE, root } from './memory';

const GEN2 = 'abfss://lake@acct.dfs.core.windows.net';

describe('clusterUri', () => {
  it.each([
    ['wasb://c@a.blob.core.windows.net/', {}, undefined, 'wasbs'],
    [
      'wasb://c@a.blob.core.windows.net/',
      { httpsOnly: false },
      undefined,
      'wasb'
    ],
    ['abfs://c@a.dfs.core.windows.net/', {}, 'hdinsight', 'abfss'],
    ['s3://b/', {}, undefined, 's3a'],
    ['s3://b/', {}, 'dataproc', 's3a'],
    ['s3a://b/', {}, 'emr', 's3'],
    ['s3a://b/', {}, 'glue', 's3'],
    ['hdfs://nn:8020/', {}, 'emr', 'hdfs']
  ] as const)('writes %s %j on %s as %s', (uri, more, platform, scheme) => {
    expect(clusterUri({ root: root(uri, more), path: 'a.jar' }, platform)).toBe(
      `${uri.replace(/^\w+/, scheme)}a.jar`
    );
  });

  it.each([
    ['a b.jar', 'a%20b.jar'],
    ['a%20b.jar', 'a%2520b.jar'],
    ['a#b.jar', 'a%23b.jar'],
    ['a+b.jar', 'a+b.jar'],
    ['a*.jar', 'a%5C*.jar'],
    ['{a}.jar', '%5C%7Ba%5C%7D.jar'],
    ['é.jar', '%C3%A9.jar']
  ])('writes %s as %s', (path, written) => {
    expect(clusterUri({ root: root('file:///x/'), path }, undefined)).toBe(
      `file:///x/${written}`
    );
  });

  it('writes every name as one legal URI that means just that file', () => {
    const names = fc
      .oneof(fc.string(), fc.string({ unit: 'grapheme' }))
      .map(name => `${name.replaceAll('/', '')}.jar`);
    fc.assert(
      fc.property(names, path => {
        const uri = clusterUri({ root: root(`${AZURE}/`), path }, undefined);
        expect(uri).toMatch(/^([\w/.~!$&'()*+;=:@-]|%[\dA-F]{2})+$/);
        const read = parseLocation(uri)!.path;
        expect([isGlob(read), unescapeGlob(read)]).toEqual([false, path]);
      }),
      { seed: 1, numRuns: 500 }
    );
  });
});

it.each([
  ['a,b.jar', 'file', 'session'],
  ['a[1].jar', 'gs', 'session'],
  ['12:00/a.jar', 's3a', 'session'],
  ['a b.jar', 'wasbs', 'executors'],
  ['a b.jar', 'file', undefined],
  ['é+(1).jar', 'wasbs', undefined]
])('%s under %s breaks: %s', (path, scheme, breaks) => {
  expect(nameHazard(path, scheme)?.breaks).toBe(breaks);
});

it.each([
  [`${AZURE}/lib/a.jar`, 'a.jar'],
  ['abfs://box@ACCT.dfs.core.windows.net/lib//x/../a.jar', 'a.jar'],
  [`${AZURE}/lib/deep/a.jar`, 'a.jar'],
  [`${AZURE}/lib-private/a.jar`, undefined],
  [`${AZURE}/lib/%2e%2e/a.jar`, undefined],
  ['wasbs:///lib/a.jar', undefined],
  ['/lib/a.jar', undefined]
])('finds %s in a root as %s', (uri, path) => {
  const roots = [root(`${AZURE}/lib/`), root(`${AZURE}/lib/deep/`)];
  expect(findRoot(parseLocation(uri)!, roots)?.path).toBe(path);
});

describe('readPasted', () => {
  const read = (text: string, platform?: 'emr' | 'apache') =>
    readPasted(text, { roots: [root(`${GEN2}/`)], platform });

  it.each([
    ['https://acct.blob.core.windows.net/box/a%20b.jar', `${AZURE}/a%20b.jar`],
    ['https://acct.blob.core.windows.net/lake/a.jar', `${GEN2}/a.jar`],
    [
      'https://x.dfs.core.chinacloudapi.cn/c/a.jar',
      'abfss://c@x.dfs.core.chinacloudapi.cn/a.jar'
    ],
    [
      'https://my.b.s3.eu-west-1.amazonaws.com/a+b%2B.jar',
      's3a://my.b/a%20b+.jar'
    ],
    ['https://s3-us-west-2.amazonaws.com/b/k/a.jar', 's3a://b/k/a.jar'],
    ['https://storage.googleapis.com/b/a.jar', 'gs://b/a.jar'],
    [
      'https://host.example/a%2Fb.jar?v=1',
      'https://host.example/a%2Fb.jar?v=1'
    ],
    ['wasb:///lib/*.jar', 'wasb:///lib/*.jar'],
    [
      'adl://a.azuredatalakestore.net/a.jar',
      'adl://a.azuredatalakestore.net/a.jar'
    ],
    [' "file:/my jars/100%.jar#b.jar" ', 'file:///my%20jars/100%25.jar#b.jar'],
    ['s3://b/{a,b}.jar', 's3://b/a.jar s3://b/b.jar'],
    ['gs://b/a.jar, hdfs:///b.jar\ngs://b/a.jar', 'gs://b/a.jar hdfs:///b.jar']
  ])('reads %s', (text, uris) => {
    expect(read(text)).toEqual({ uris: uris.split(' '), droppedSecret: false });
  });

  it.each([
    [
      'https://acct.blob.core.windows.net/box/a.jar?sv=1&sig=x',
      `${AZURE}/a.jar`
    ],
    [`${AZURE}/a.jar?sig=x`, `${AZURE}/a.jar`],
    ['https://b.s3.amazonaws.com/a.jar?X-Amz-Signature=x', 's3a://b/a.jar'],
    ['s3a://id:se/cret@b/a.jar', 's3a://b/a.jar'],
    ['https://token@host.example/a.jar', 'https://host.example/a.jar'],
    ['https://me@corp:x@host.example/a.jar', 'https://host.example/a.jar'],
    ['https://me:secret@host.example/a.jar', 'https://host.example/a.jar']
  ])('drops the secret of %s', (text, uri) => {
    expect(read(text)).toEqual({ uris: [uri], droppedSecret: true });
  });

  it('does not take a port and a later @ for a password', () => {
    expect(read('hdfs://nn:8020/me@corp/a.jar')?.uris).toEqual([
      'hdfs://nn:8020/me@corp/a.jar'
    ]);
  });

  it('writes S3 as the platform needs it', () => {
    expect(read('s3a://b/a.jar', 'emr')?.uris).toEqual(['s3://b/a.jar']);
    expect(read('s3://b/a.jar', 'apache')?.uris).toEqual(['s3a://b/a.jar']);
  });

  it.each(['', 'avro', 'lib/a.jar', '*.jar', 'g:a:1'])(
    'leaves %j alone',
    text => {
      expect(read(text)).toBeNull();
    }
  );
});

describe('globs', () => {
  it.each([
    ['*.jar', '.hidden.jar', true],
    ['*.jar', 'a.jar.sha1', false],
    ['a?c', 'a😀c', true],
    ['[a-c]x', 'bx', true],
    ['[!a]x', 'ax', false],
    ['[^a]x', 'bx', true],
    ['a\\*', 'ab', false],
    ['a.+(b)', 'a.+(b)', true],
    ['*a*b', 'xaxbxb', true],
    [`${'*a'.repeat(40)}b`, 'a'.repeat(200), false]
  ])('%s on %s is %s', (glob, name, matches) => {
    expect(compileSegment(glob)!.matches(name)).toBe(matches);
  });

  it.each(['[a', '[z-a]', 'a\\'])('refuses %s', glob => {
    expect(compileSegment(glob)).toBeNull();
  });

  it('expands nested braces, up to a limit', () => {
    expect(expandBraces('{a,b/{c,}}\\{x,y')).toEqual([
      'a\\{x,y',
      'b/c\\{x,y',
      'b/\\{x,y'
    ]);
    expect(expandBraces('{a,b')).toBeNull();
    expect(expandBraces('{a,b}'.repeat(40))).toBeNull();
  });
});

it('searches names by words and by wildcards', () => {
  const names = ['Spark-Avro.jar', 'avro.zip', 'spark.jar'];
  expect(names.filter(nameMatcher('avro SPARK'))).toEqual(['Spark-Avro.jar']);
  expect(names.filter(nameMatcher('a*.zip'))).toEqual(['avro.zip']);
});

it('formats sizes', () => {
  expect([0, 999, 1000, 9_960, 999_600, 41_200_000].map(formatSize)).toEqual([
    '0 B',
    '999 B',
    '1.0 kB',
    '10 kB',
    '1.0 MB',
    '41 MB'
  ]);
});
