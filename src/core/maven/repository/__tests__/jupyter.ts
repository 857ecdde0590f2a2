import { ServerConnection } from '@jupyterlab/services';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { startHost, until } from './server';

const ROOT = resolve(__dirname, '../../../../..');

/** A real Jupyter server with this checkout's server extension alone, under a base URL. */
export async function startJupyter(config: object, env = {}) {
  const home = mkdtempSync(join(tmpdir(), 'spark-deps-jupyter-'));
  const file = join(home, 'spark-deps.json');
  writeFileSync(
    file,
    JSON.stringify({ version: 1, searchHosts: [], ...config })
  );
  const freePort = await startHost();
  freePort.stop();
  const token = 'contract';
  const server = spawn(
    join(ROOT, '.venv/bin/python'),
    [
      ...[
        '-m',
        'jupyter_server',
        '--allow-root',
        '--no-browser',
        '--ip=127.0.0.1'
      ],
      `--port=${new URL(freePort.url).port}`,
      '--ServerApp.base_url=/user/someone/',
      '--ServerApp.jpserver_extensions=jupyterlab_spark_deps=True',
      `--IdentityProvider.token=${token}`
    ],
    {
      cwd: home,
      env: {
        HOME: home,
        PYTHONPATH: ROOT,
        JUPYTER_NO_CONFIG: '1',
        SPARK_DEPS_CONFIG: file,
        ...env
      }
    }
  );
  let log = '';
  server.stderr.on('data', chunk => (log += chunk));
  const exited = once(server, 'exit');
  const baseUrl = `${freePort.url}/user/someone/`;
  await until(() => {
    if (server.exitCode !== null) {
      throw new Error(log);
    }
    return fetch(`${baseUrl}api`).then(
      response => response.json(),
      () => null
    );
  });
  return {
    settings: ServerConnection.makeSettings({ baseUrl, token }),
    log: () => log,
    async stop() {
      server.kill();
      await exited;
      rmSync(home, { recursive: true });
    }
  };
}
