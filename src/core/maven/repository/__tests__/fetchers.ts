import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadConfig } from '../../../../cli/config';
import { RepositoryClient } from '../../../../cli/repository';
import { ServerRepositories } from '../../../../lab/server/repositories';
import { ServerClient } from '../../../../lab/server/request';
import { startJupyter } from './jupyter';

export const found = (value: unknown) => ({ status: 'found', value });
export const failed = (reason: string) => ({ status: 'failed', reason });
export const MISSING = { status: 'missing' };

export const LOGIN = { username: 'reader', password: 'p@ss:wörd' };
export const BASIC = `Basic ${Buffer.from('reader:p@ss:wörd').toString('base64')}`;

/** Each gives a maker of clients that share a disk cache, as two runs or two tabs do. */
export const fetchers = {
  /** `agreed` are repositories that the configuration does not list. */
  async command(config: object, env: object, agreed: string[] = []) {
    const folder = mkdtempSync(join(tmpdir(), 'spark-deps-config-'));
    const file = join(folder, 'spark-deps.json');
    writeFileSync(file, JSON.stringify({ version: 1, ...config }));
    const loaded = await loadConfig(file);
    rmSync(folder, { recursive: true });
    const restore = jest.replaceProperty(process, 'env', { ...env });
    return {
      connect: () =>
        new RepositoryClient({
          ...loaded,
          repositories: loaded.repositories!,
          unlisted: agreed.map(url => ({ url }))
        }),
      stop: async () => restore.restore()
    };
  },
  async gateway(config: object, env: object, agreed: string[] = []) {
    const jupyter = await startJupyter(config, env);
    const connect = () =>
      new ServerRepositories(new ServerClient(jupyter.settings));
    for (const url of agreed) {
      await connect().agree(url);
    }
    return {
      connect,
      async stop() {
        await jupyter.stop();
        expect(jupyter.log()).not.toMatch(/Traceback|Unclosed|p@ss|p%40ss/);
      }
    };
  }
};
