import { execFile } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { release } from '../../core/maven/resolve/__tests__/repository';
import { buildCommand } from './building';

const FILES = {
  ...release('g:a:1', ['g:b:1', 'g:c:1', 's:scala-library:2']),
  ...release('g:b:1', ['g:c:2']),
  ...release('g:c:1')
};

const folder = fs.mkdtempSync(join(tmpdir(), 'spark-deps-'));
const command = join(folder, 'spark-deps.cjs');
const config = join(folder, 'config.json');

const server = createServer(({ url }, response) => {
  const [, behaviour, ...rest] = url.split('/');
  const text = FILES[rest.join('/')];
  if (behaviour === 'throttling') {
    response.writeHead(429).end();
  } else if (behaviour === 'html') {
    response.end('<html>Sign in</html>');
  } else if (behaviour === 'cutting') {
    response.end(text.slice(0, 30));
  } else if (behaviour === 'sound') {
    const headers = { 'Content-Length': text?.length ?? 0 };
    response.writeHead(text ? 200 : 404, headers).end(text);
  }
});

beforeAll(async () => {
  buildCommand(command);
  fs.writeFileSync(config, JSON.stringify({ version: 1, timeoutSeconds: 5 }));
  await once(server.listen(0, '127.0.0.1'), 'listening');
});
afterAll(() => {
  server.close().closeAllConnections();
  fs.rmSync(folder, { recursive: true });
});

function run(behaviour: string, ...args: string[]): Promise<any> {
  const url = `http://127.0.0.1:${(server.address() as any).port}/${behaviour}`;
  const options = ['--repository', url, '--cache', folder, '--config', config];
  return new Promise(done =>
    execFile(
      process.execPath,
      [command, 'resolve', ...args, ...options],
      (error, stdout) =>
        done({
          status: error?.code ?? 0,
          stdout,
          ...(stdout.startsWith('{') && JSON.parse(stdout))
        })
    )
  );
}

it('prints the tree, and again from the cache when offline', async () => {
  const online = await run('sound', 'g:a:1');
  expect(online.stdout).toBe(`g:a:1  (3 B)
  g:b:1  (3 B)
    g:c:2  (evicted by 1)
  g:c:1  (3 B)
  s:scala-library:2  (part of Spark)
3 jars, 9 B
`);
  expect(await run('sound', 'g:a:1', '--offline')).toEqual(online);
});

it('prints the class path as JSON, without what is excluded', async () => {
  expect(await run('sound', 'g:a:1', '--exclude', 'g:c', '--json')).toEqual({
    status: 0,
    stdout: expect.any(String),
    artifacts: [
      { group: 'g', artifact: 'a', version: '1' },
      { group: 'g', artifact: 'b', version: '1' }
    ],
    findings: []
  });
});

it('fails on a module that the named repository lacks', async () => {
  expect(await run('sound', 'g:b:1', '--json')).toMatchObject({
    status: 1,
    findings: [{ kind: 'unresolved', severity: 'error', subject: 'g:b:1' }]
  });
});

it('asks the repositories of the cluster’s own setting too', async () => {
  const url = `http://127.0.0.1:${(server.address() as any).port}`;
  const defaults = { 'spark.jars.repositories': `${url}/sound` };
  const file = join(folder, 'prod.json');
  fs.writeFileSync(
    file,
    JSON.stringify({
      version: 1,
      repositories: [{ url: `file://${folder}/empty` }],
      cluster: 'prod',
      profiles: [{ version: 1, id: 'prod', name: 'Production', defaults }]
    })
  );
  const args = ['resolve', 'g:c:1', '--config', file, '--cache', folder];
  const { stdout } = await promisify(execFile)(process.execPath, [
    command,
    ...args
  ]);
  expect(stdout).toBe('g:c:1  (3 B)\n1 jar, 3 B\n');
});

it.each(['hanging', 'throttling', 'html', 'cutting'])(
  'calls a %s repository unchecked',
  async behaviour => {
    expect(await run(behaviour, 'g:a:1', '--json')).toMatchObject({
      status: 0,
      findings: [{ kind: 'unchecked' }]
    });
  }
);
