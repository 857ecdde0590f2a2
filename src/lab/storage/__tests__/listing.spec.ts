import { StorageError } from '../../../core/platform';
import {
  memorySource,
  root
} from '../../../core/platform/storage/__tests__/memory';
import { StorageClient } from '../client';
import { Listing } from '../listing';

const top = { root: root('gs://b/'), path: '' };
const many = Array.from({ length: 120 }, (_, index) => `f${1000 + index}.jar`);
const paths = (listing: Listing) =>
  listing.state.get().entries.map(({ path }) => path);

describe('Listing', () => {
  it('pauses after a screenful, and goes on to the end', async () => {
    const listing = new Listing(memorySource(many), top, '');
    await listing.loadMore();
    expect(listing.state.get().status).toBe('paused');
    await listing.loadMore();
    await listing.loadMore();
    expect(listing.state.get().status).toBe('complete');
    expect(paths(listing)).toEqual(many);
  });

  it('shows a folder once, though two pages name it', async () => {
    const listing = new Listing(memorySource(['a/1', 'a/2', 'a/3']), top, '');
    await listing.loadMore();
    expect(paths(listing)).toEqual(['a/']);
  });

  it('searches through pages without a match', async () => {
    const listing = new Listing(
      memorySource([...many, 'z/Avro.jar']),
      top,
      'avro'
    );
    await listing.loadMore();
    expect(paths(listing)).toEqual(['z/Avro.jar']);
    expect(listing.state.get()).toMatchObject({
      status: 'complete',
      scanned: 121
    });
  });

  it('loses and repeats nothing over a stop and a failure', async () => {
    const source = memorySource(many.slice(0, 10));
    let calls = 0;
    const list: typeof source.list = async request => {
      if (++calls === 3) {
        listing.stop();
      } else if (calls === 5) {
        throw new StorageError({ reason: 'timeout' });
      }
      return source.list(request);
    };
    const listing = new Listing({ ...source, list }, top, '');
    for (const [status, count] of [
      ['stopped', 2],
      ['failed', 4],
      ['complete', 10]
    ] as const) {
      await listing.loadMore();
      expect(listing.state.get().status).toBe(status);
      expect(paths(listing)).toEqual(many.slice(0, count));
    }
  });
});

describe('StorageClient', () => {
  it('is unchecked while the server extension is down, then fresh and batched', async () => {
    const uris = Array.from(
      { length: 450 },
      (_, index) => `gs://b/${index}.jar`
    );
    const json = jest.fn(async (route: string, { body }: any): Promise<any> =>
      route === 'storage/roots'
        ? { roots: [top.root], canAdd: false }
        : {
            results: body.files.map(({ path }: any) => ({
              entry: { path, size: 1, modified: 2 }
            }))
          }
    );
    const client = new StorageClient({ json });
    json.mockRejectedValueOnce(new Error('Down'));
    expect((await client.describe(uris)).get(uris[0])).toEqual({
      status: 'unchecked',
      failure: { reason: 'failed', detail: 'Down' }
    });

    await client.describe(uris);
    expect((await client.describe(uris)).get(uris[449])).toEqual({
      status: 'found',
      files: [{ uri: uris[449], size: 1, modified: 2 }]
    });
    expect(json.mock.calls.map(([route]) => route.slice(8))).toEqual([
      'roots',
      'roots',
      ...Array(6).fill('stat')
    ]);
  });
});
