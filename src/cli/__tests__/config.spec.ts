import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import { dirname, join } from 'node:path';
import { sparkPackages } from '../../../jupyterlab_spark_deps/public_hosts.json';
import { DEFAULT_LIMITS } from '../../core/model';
import { chooseRepositories, loadConfig } from '../config';
import { UsageError } from '../report';

const NEXUS = {
  url: 'http://127.0.0.1/nexus',
  username: 'u',
  password: 's3cret'
};
let home: string;

function write(name: string, content: unknown): string {
  const file = join(home, name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(
    file,
    typeof content === 'string' ? content : JSON.stringify(content)
  );
  return file;
}

const load = (keys = {}) =>
  loadConfig(write('spark-deps.json', { version: 1, ...keys }));

beforeEach(() => {
  home = mkdtempSync(join(os.tmpdir(), 'spark-deps-config-'));
  jest.spyOn(os, 'homedir').mockReturnValue(home);
  jest.replaceProperty(process, 'env', {});
});

afterEach(() => {
  jest.restoreAllMocks();
  rmSync(home, { recursive: true });
});

describe('loadConfig', () => {
  it('reads profiles and paths relative to the file', async () => {
    const profile = { version: 1, id: 'prod', name: 'Production', java: 8 };
    write('profiles/prod.json', profile);
    const config = await load({
      profiles: ['profiles/prod.json', { ...profile, id: 'test' }],
      cache: { directory: 'downloads' },
      limits: { modules: 9 }
    });
    expect(config).toMatchObject({
      profiles: [profile, { id: 'test' }],
      cacheDirectory: join(home, 'downloads'),
      limits: { ...DEFAULT_LIMITS, modules: 9 }
    });
  });

  it("prefers SPARK_DEPS_CONFIG to Jupyter's folder", async () => {
    write('.jupyter/spark-deps.json', { version: 1, cluster: 'jupyter' });
    expect((await loadConfig()).cluster).toBe('jupyter');
    process.env.SPARK_DEPS_CONFIG = write('named.json', {
      version: 1,
      cluster: 'named'
    });
    expect((await loadConfig()).cluster).toBe('named');
  });

  it.each([
    [{ version: 2 }, 'version must be 1'],
    [{ repositores: [NEXUS] }, 'repositores is not a known key'],
    [
      { repositories: [{ password: 's3cret' }] },
      'repositories[0].url is required'
    ],
    [
      { repositories: [{ url: 'http://u:s3cret@127.0.0.1' }] },
      'repositories[0].url must be an http'
    ],
    [
      { profiles: [{ version: 1, id: 'a', name: 'a', java: '8' }] },
      'profiles[0].java must be integer'
    ],
    [{ profiles: ['absent.json'] }, 'absent.json cannot be read']
  ])('names the mistake in %j', async (keys, message) => {
    const error = await load(keys).catch(thrown => thrown);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toContain(message);
    expect(error.message).not.toContain('s3cret');
  });

  it('reads a configuration and a profile that PowerShell saved', async () => {
    const save = (name: string, content: object) =>
      writeFileSync(
        join(home, name),
        `\uFEFF${JSON.stringify(content)}\r\n`,
        'utf16le'
      );
    const profile = { version: 1, id: 'prod', name: 'Zürich' };
    save('prod.json', profile);
    save('config.json', { version: 1, profiles: ['prod.json'] });
    const { profiles } = await loadConfig(join(home, 'config.json'));
    expect(profiles).toMatchObject([profile]);
  });

  it('names a merge conflict', async () => {
    const file = write('merged.json', '{\n<<<<<<< HEAD\n=======\n>>>>>>> b\n}');
    await expect(loadConfig(file)).rejects.toThrow('merge conflict at line 2');
  });

  it('does not quote a file that is not JSON', async () => {
    const file = write('broken.json', '{"password": s3cret}');
    await expect(loadConfig(file)).rejects.toThrow(
      new UsageError(`${file} is not valid JSON at line 1, column 14`)
    );
  });
});

describe('chooseRepositories', () => {
  const defaults = async (keys = {}) =>
    (await chooseRepositories(await load(keys))).repositories;
  const mirror = (id: string, of: string) =>
    `<mirror><id>${id}</id><mirrorOf>${of}</mirrorOf><url>http://127.0.0.1/${id}</url></mirror>`;

  it("prefers named ones to the admin's, whose login they keep", async () => {
    const config = await load({ repositories: [{ url: 'file:///m2' }, NEXUS] });
    expect(await chooseRepositories(config)).toEqual({
      repositories: config.repositories,
      known: true
    });
    expect(
      await chooseRepositories(config, [NEXUS.url, 'http://a:b%40@127.0.0.1/x'])
    ).toEqual({
      repositories: [
        NEXUS,
        { url: 'http://127.0.0.1/x', username: 'a', password: 'b@' }
      ],
      known: true
    });
    await expect(chooseRepositories(config, ['nexus'])).rejects.toThrow(
      UsageError
    );
  });

  it('defaults to Central, then Spark Packages', async () => {
    expect(await chooseRepositories(await load())).toEqual({
      repositories: [
        { url: expect.stringMatching(/^https:\/\/[^/]+\/maven2$/) },
        { url: sparkPackages }
      ],
      known: false
    });
  });

  it('replaces both by DEFAULT_ARTIFACT_REPOSITORY', async () => {
    process.env.DEFAULT_ARTIFACT_REPOSITORY = 'http://u:s3cret@127.0.0.1/nexus';
    expect(await defaults()).toEqual([NEXUS]);
  });

  it("replaces Central by Maven's mirror of it", async () => {
    process.env.TOKEN = 's3cret';
    write(
      '.m2/settings.xml',
      `<settings><mirrors>${mirror('other', '*,!central')}${mirror('nexus', 'external:*')}</mirrors>
      <servers><server><id>nexus</id><username>u</username><password>\${env.TOKEN}</password></server></servers></settings>`
    );
    expect(await defaults()).toEqual([NEXUS, { url: sparkPackages }]);
  });

  it("replaces both by the Spark home's Ivy settings", async () => {
    const ivy = write(
      'ivy.xml',
      `<ivysettings><resolvers><ibiblio root="${NEXUS.url}"/></resolvers></ivysettings>`
    );
    write(
      'spark/conf/spark-defaults.conf',
      `spark.jars.ivySettings file://${ivy}\n`
    );
    expect(await defaults({ sparkHome: 'spark' })).toEqual([
      { url: NEXUS.url }
    ]);
  });
});
