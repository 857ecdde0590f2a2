import { parseQuery } from '../../../core/discovery';
import { Store } from '../../store';
import { RemoteSearch } from '../remote';
import { publishedVersions } from '../versions';

const found = (value: string) => ({ status: 'found', value });
const FAILED = { status: 'failed', reason: 'timeout' };
const MISSING = { status: 'missing' };
const hits = (artifact: string) =>
  found(
    JSON.stringify({
      response: {
        numFound: 99,
        docs: [{ g: 'g', a: artifact, latestVersion: '1' }]
      }
    })
  );
const metadata = (version: string) =>
  found(
    `<metadata><versioning><versions><version>${version}</version></versions></versioning></metadata>`
  );

/** Services whose hosts and repositories give the replies in `replies`. */
function fakeServices(replies: Record<string, unknown>) {
  const asked: string[] = [];
  const reply = async (url: string) => {
    asked.push(url);
    return replies[url];
  };
  const services: any = {
    config: new Store({
      repositories: ['first', 'second'],
      searchHosts: [
        { url: 'portal', type: 'central-portal' },
        { url: 'old', type: 'central' }
      ]
    }),
    server: { json: (_: string, { query }: any) => reply(query.host) },
    repositories: { read: reply }
  };
  return { services, asked };
}

async function search(services: any, text: string) {
  const remote = new RemoteSearch(services, parseQuery(text, {}));
  remote.start();
  await jest.advanceTimersByTimeAsync(1000);
  return remote;
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

describe('RemoteSearch', () => {
  test.each([FAILED, found('{}'), found('<html>')])(
    'after %j, fails over, reports once and skips the host for five minutes',
    async failure => {
      const { services, asked } = fakeServices({
        portal: failure,
        old: hits('a')
      });
      const states = [];
      for (const minutes of [0, 4, 1]) {
        jest.advanceTimersByTime(minutes * 60_000);
        states.push((await search(services, 'avro')).state.get());
      }
      expect(asked).toEqual(['portal', 'old', 'old', 'portal', 'old']);
      expect(states.map(state => state.deadHosts.length)).toEqual([1, 0, 1]);
      expect(states.map(state => state.pages.length)).toEqual([1, 1, 1]);
      expect(jest.getTimerCount()).toBe(0);
    }
  );

  test('asks nothing for a query that is typed over, or complete', async () => {
    const { services, asked } = fakeServices({});
    const remote = new RemoteSearch(services, parseQuery('avro', {}));
    remote.start();
    remote.stop();
    await search(services, 'a:b:1');
    expect(asked).toEqual([]);
  });

  test('does not take a stopped request for a dead host', async () => {
    const { services } = fakeServices({});
    services.server.json = (_: string, { signal }: any) =>
      new Promise((_, reject) => signal.addEventListener('abort', reject));
    const remote = await search(services, 'avro');
    expect(remote.state.get().busy).toBe(true);
    remote.stop();
    await jest.advanceTimersByTimeAsync(0);
    expect(remote.state.get()).toMatchObject({ busy: false, deadHosts: [] });
  });

  test('takes a query that the server extension withheld for no hits', async () => {
    const { services, asked } = fakeServices({ portal: MISSING });
    const { state } = await search(services, 'com.acme:');
    expect(state.get()).toMatchObject({ pages: [[]], deadHosts: [] });
    expect(asked).toEqual(['portal']);
  });

  test.each([
    [100, [['own', 'a']]],
    [4000, [['own'], ['a']]]
  ])('with Central %i ms behind Artifactory, gives %j', async (ms, lists) => {
    const results = [{ path: 'g/own/1', name: 'own-1.jar' }];
    const { services } = fakeServices({
      ours: found(JSON.stringify({ results })),
      portal: new Promise(done => setTimeout(done, 300 + ms, hits('a')))
    });
    services.config
      .get()
      .searchHosts.push({ url: 'ours', type: 'artifactory' });
    const { state } = await search(services, 'own');
    await jest.advanceTimersByTimeAsync(100);
    const names = () => state.get().pages.map(p => p.map(hit => hit.artifact));
    expect(names()).toEqual(lists.slice(0, 1));
    await jest.advanceTimersByTimeAsync(ms);
    expect(names()).toEqual(lists);
    expect(state.get()).toMatchObject({ busy: false, hasMore: true });
  });

  test('keeps earlier pages', async () => {
    const replies = { portal: hits('a') };
    const remote = await search(fakeServices(replies).services, 'avro');
    replies.portal = hits('b');
    await remote.loadMore();
    const { pages, hasMore } = remote.state.get();
    expect(pages.flat().map(hit => hit.artifact)).toEqual(['a', 'b']);
    expect(hasMore).toBe(false);
  });
});

describe('publishedVersions', () => {
  const JTDS = { group: 'net.sourceforge.jtds', artifact: 'jtds' };

  test('merges the repositories, and asks each once', async () => {
    const { services, asked } = fakeServices({
      first: metadata('1.9'),
      second: metadata('1.10')
    });
    await publishedVersions(services, JTDS);
    expect(await publishedVersions(services, JTDS)).toMatchObject({
      status: 'found',
      versions: ['1.10', '1.9']
    });
    expect(asked).toEqual(['first', 'second']);
  });

  test('falls back on the catalogue, and asks again after a failure', async () => {
    const replies: any = { first: FAILED, second: MISSING };
    const { services } = fakeServices(replies);
    expect(await publishedVersions(services, JTDS)).toMatchObject({
      status: 'failed',
      versions: ['1.3.1']
    });
    replies.first = MISSING;
    expect((await publishedVersions(services, JTDS)).status).toBe('missing');
  });
});
