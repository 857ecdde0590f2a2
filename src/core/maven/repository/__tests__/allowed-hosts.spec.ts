/** Mirrors, the proxy, private groups, offline and the cache's cap, on both fetchers. */
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { IRepositoryClient } from '../client';
import { BASIC, failed, fetchers, found, LOGIN, MISSING } from './fetchers';
import {
  POM,
  redirect,
  reply,
  sleep,
  startHost,
  until,
  type Host
} from './server';

const OPEN = 'org/open/a/1/a-1.pom';
const SECRET = 'com/acme/billing/a/1/a-1.pom';
const VERSIONS = 'org/open/a/maven-metadata.xml';
const MAX_BYTES = 1_000_000;

describe.each(['command', 'gateway'] as const)('the %s', name => {
  let own: Host, outside: Host, mirrored: Host, proxy: Host, proxied: Host;
  let hosts: Host[];
  let cache: string;
  let fetcher: { connect(): IRepositoryClient; stop(): Promise<void> };

  const start = async (keys = {}) => {
    const config = {
      repositories: [
        { url: `${own.url}/m2` },
        { url: `${outside.url}/m2`, public: true },
        { url: mirrored.url, public: true, username: 'other' },
        { url: proxied.url }
      ],
      mirrors: [
        { url: `${own.url}/mirror`, of: [`${mirrored.url}/`], ...LOGIN }
      ],
      proxy: {
        url: proxy.url,
        ...LOGIN,
        except: [own, outside, mirrored].map(({ url }) => new URL(url).host)
      },
      privateGroups: ['com.acme'],
      cache: { directory: cache, maxBytes: MAX_BYTES },
      ...keys
    };
    const ignored = { http_proxy: mirrored.url, no_proxy: '*' };
    fetcher = await fetchers[name](config, ignored, [`${outside.url}/agreed`]);
  };
  const read = (repository: string, path: string) =>
    fetcher.connect().read(repository, path);
  const cached = () =>
    fs.readdirSync(join(cache, 'files')).map(it => join(cache, 'files', it));

  beforeAll(async () => {
    hosts = await Promise.all(Array.from({ length: 5 }, startHost));
    [own, outside, mirrored, proxy, proxied] = hosts;
    cache = fs.mkdtempSync(join(tmpdir(), 'spark-deps-reach-'));
    for (const path of [OPEN, SECRET, VERSIONS]) {
      own.routes.set(`/mirror/${path}`, reply(200, POM));
      own.routes.set(`/m2/${path}`, redirect(`${outside.url}/m2/${path}`));
      outside.routes.set(`/m2/${path}`, reply(200, POM));
    }
  });

  beforeEach(() => hosts.forEach(host => host.requests.splice(0)));

  afterAll(() => {
    hosts.forEach(host => host.stop());
    fs.rmSync(cache, { recursive: true });
  });

  describe('online', () => {
    beforeAll(() => start());
    afterAll(() => fetcher.stop());

    it("asks a mirror in its repository's place, with the mirror's login", async () => {
      expect(await read(mirrored.url, OPEN)).toEqual(found(POM));
      expect(own.requests[0].headers.authorization).toBe(BASIC);
      expect(mirrored.requests).toEqual([]);
    });

    it("prefers the file's proxy to the environment's", async () => {
      proxy.routes.set(`${proxied.url}/${OPEN}`, reply(200, POM));
      expect(await read(proxied.url, OPEN)).toEqual(found(POM));
      expect(proxy.requests[0].headers['proxy-authorization']).toBe(BASIC);
      expect(proxied.requests).toEqual([]);
    });

    it('names a private group to no public host, even after a redirect', async () => {
      const client = fetcher.connect();
      for (const path of [
        SECRET,
        'com/acme/maven-metadata.xml',
        'Com/Acme/a/1/a-1.jar'
      ]) {
        expect(await client.read(`${outside.url}/m2`, path)).toEqual(MISSING);
        expect(await client.size(`${outside.url}/m2`, path)).toEqual(MISSING);
        expect(await client.read(`${outside.url}/agreed`, path)).toEqual(
          failed('private')
        );
      }
      expect(await read(`${own.url}/m2`, SECRET)).toEqual(
        failed('not-allowed')
      );
      expect(outside.requests).toEqual([]);
      expect(await read(mirrored.url, SECRET)).toEqual(found(POM));
    });

    it('asks public hosts for other groups', async () => {
      expect(await read(`${own.url}/m2`, OPEN)).toEqual(found(POM));
      await read(`${outside.url}/m2`, 'com/acmecorp/a/1/a-1.pom');
      expect(outside.requests).toHaveLength(2);
    });

    it('keeps the cache under its cap, and in it what is in use', async () => {
      const strangers = [
        join(cache, 'jars', 'driver.jar'),
        join(cache, 'notes')
      ];
      const orphan = join(cache, 'jars', 'a'.repeat(64), 'killed.part');
      fs.mkdirSync(join(orphan, '..'), { recursive: true });
      for (const file of [...strangers, orphan]) {
        fs.writeFileSync(file, 'old');
        fs.utimesSync(file, 1, 1);
      }
      const large = `<project>${'x'.repeat(MAX_BYTES / 10)}</project>`;
      const path = (n: number) => `large/${n}.pom`;
      for (let n = 0; n < 30; n++) {
        own.routes.set(`/m2/${path(n)}`, reply(200, large));
        await read(`${own.url}/m2`, path(n));
        await sleep(15);
        await read(`${own.url}/m2`, path(0));
        const sizes = cached().map(
          it => fs.statSync(it, { throwIfNoEntry: false })?.size ?? 0
        );
        expect(sizes.reduce((a, b) => a + b)).toBeLessThanOrEqual(MAX_BYTES);
      }
      expect(own.requests).toHaveLength(30);
      expect(await read(`${own.url}/m2`, path(1))).toEqual(found(large));
      expect(own.requests).toHaveLength(31);
      expect(strangers.filter(fs.existsSync)).toEqual(strangers);
      expect(fs.existsSync(join(orphan, '..'))).toBe(false);
    });

    it('caches a public list of versions', async () => {
      await sleep(100);
      fs.rmSync(join(cache, 'files'), { recursive: true });
      fs.mkdirSync(join(cache, 'files'));
      expect(await read(`${outside.url}/m2`, VERSIONS)).toEqual(found(POM));
      await until(() => cached().some(file => /[0-9a-f]{64}$/.test(file)));
    });
  });

  describe('offline', () => {
    beforeAll(() => start({ offline: true }));
    afterAll(() => fetcher.stop());
    afterEach(() =>
      expect([outside.requests, mirrored.requests]).toEqual([[], []])
    );

    it('answers for a public host from the cache alone, however old', async () => {
      const [file] = cached();
      const entry = JSON.parse(String(gunzipSync(fs.readFileSync(file))));
      fs.writeFileSync(
        file,
        gzipSync(JSON.stringify({ ...entry, fetchedAt: 1 }))
      );
      expect(await read(`${outside.url}/m2`, VERSIONS)).toEqual(found(POM));
      expect(await read(`${outside.url}/m2`, OPEN)).toEqual(failed('offline'));
      expect(await read(`${outside.url}/agreed`, OPEN)).toEqual(
        failed('offline')
      );
    });

    it("asks the company's own hosts, and follows none of them outside", async () => {
      expect(await read(mirrored.url, OPEN)).toEqual(found(POM));
      expect(await read(`${own.url}/m2`, OPEN)).toEqual(failed('not-allowed'));
      expect(own.requests).toHaveLength(2);
    });
  });
});
