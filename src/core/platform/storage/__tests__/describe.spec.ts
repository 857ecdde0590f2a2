import { completeUri } from '../complete';
import { describeUris } from '../describe';
import { StorageError } from '../source';
import { AZURE, memorySource, root } from './memory';

const LIB = `${AZURE}/lib/`;
const roots = [root(LIB)];
const source = memorySource([
  'a b.jar',
  'a*.jar',
  'a,c.jar',
  'notes.txt',
  'v1/deep/z.jar',
  'v1/x.jar',
  'v1/y.txt',
  'v2.jar/x.jar'
]);

async function describeOne(path: string, from = source) {
  const uri = LIB + path;
  return (await describeUris([uri], { source: from, roots })).get(uri);
}

describe('describeUris', () => {
  it.each([
    ['a%20b.jar', ['a%20b.jar']],
    ['a%5C*.jar', ['a%5C*.jar']],
    ['v1/x.jar#renamed.jar', ['v1/x.jar']],
    ['*.jar', ['a%20b.jar', 'a%5C*.jar', 'a%2Cc.jar']],
    ['**/*.jar', ['v1/x.jar', 'v2.jar/x.jar']],
    ['v?/[x-z].*', ['v1/x.jar', 'v1/y.txt']],
    ['*/deep/z.jar', ['v1/deep/z.jar']],
    ['{v1/x,v1/*,gone/x}.jar', ['v1/x.jar']]
  ])('finds %s', async (path, files) => {
    expect(await describeOne(path)).toMatchObject({
      status: 'found',
      files: files.map(file => ({ uri: LIB + file, modified: 1 }))
    });
  });

  it.each([
    ['gone.jar', { status: 'missing' }],
    ['gone/*.jar', { status: 'missing' }],
    ['v1', { status: 'missing', isFolder: true }],
    [
      '../*/a.jar',
      { status: 'unchecked', failure: { reason: 'outside-roots' } }
    ],
    ['[a.jar', { status: 'unchecked', failure: { reason: 'bad-glob' } }]
  ])('answers %s with %j', async (path, description) => {
    expect(await describeOne(path)).toEqual(description);
  });

  it.each(['a.jar', '*.jar'])(
    'never calls %s missing when storage fails',
    async path => {
      const fail = () =>
        Promise.reject(new StorageError({ reason: 'timeout' }));
      expect(await describeOne(path, { list: fail, stat: fail })).toEqual({
        status: 'unchecked',
        failure: { reason: 'timeout' }
      });
    }
  );

  it('gives up on a listing without an end', async () => {
    const list = async () => ({ entries: [], marker: 'more' });
    expect(await describeOne('*.jar', { ...source, list })).toMatchObject({
      failure: { reason: 'too-many-files' }
    });
  });

  it('rejects when it is aborted', async () => {
    const signal = AbortSignal.abort();
    await expect(
      describeUris([`${LIB}*.jar`], { source, roots, signal })
    ).rejects.toBe(signal.reason);
  });
});

describe('completeUri', () => {
  const complete = (typed: string) => completeUri(typed, { source, roots });

  it('offers roots, then what is in them', async () => {
    expect(await complete('was')).toEqual([{ uri: LIB }]);
    expect(await complete('gs://')).toEqual([]);
    expect(await complete(`${LIB}v1/`)).toEqual([
      { uri: `${LIB}v1/deep/` },
      { uri: `${LIB}v1/x.jar`, size: 8 },
      { uri: `${LIB}v1/y.txt`, size: 8 }
    ]);
  });

  it('leaves out what Spark can’t load', async () => {
    expect((await complete(`${LIB}a`)).map(({ uri }) => uri)).toEqual([
      `${LIB}a%20b.jar`,
      `${LIB}a%5C*.jar`
    ]);
  });
});
