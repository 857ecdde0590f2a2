/** What shows only in a process of its own: TLS settings, and that it exits. */
import { buildSync } from 'esbuild';
import { execFile, execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:https';
import {
  connect,
  createServer as createTcpServer,
  type AddressInfo,
  type Server
} from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import {
  hang,
  POM,
  reply,
  startHost
} from '../../../core/maven/repository/__tests__/server';

const folder = mkdtempSync(join(tmpdir(), 'spark-deps-process-'));
const script = join(folder, 'read.cjs');

beforeAll(() => {
  const contents = `
    import { RepositoryClient } from '..';
    const [url, cacheDirectory, seconds] = process.argv.slice(2);
    const client = new RepositoryClient({ repositories: [{ url }], cacheDirectory, timeoutSeconds: +seconds });
    client.read(url, 'ahead.pom');
    client.read(url, 'a.pom').then(answer => { console.log(JSON.stringify(answer)); client.close(); });`;
  buildSync({
    stdin: { contents, resolveDir: __dirname },
    bundle: true,
    platform: 'node',
    outfile: script
  });
});

afterAll(() => rmSync(folder, { recursive: true }));

async function read(url: string, env = {}, seconds = 600) {
  const args = [
    script,
    url,
    mkdtempSync(join(folder, 'cache-')),
    String(seconds)
  ];
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    env,
    timeout: 30_000
  });
  return JSON.parse(stdout);
}

async function listen(server: Server): Promise<number> {
  await new Promise<void>(resolve =>
    server.unref().listen(0, '127.0.0.1', resolve)
  );
  return (server.address() as AddressInfo).port;
}

it('exits when closed, though a request still hangs', async () => {
  const host = await startHost();
  host.routes.set('/ahead.pom', hang).set('/a.pom', reply(200, POM));
  expect(await read(host.url).finally(host.stop)).toEqual({
    status: 'found',
    value: POM
  });
});

it('exits after a proxy that never opens its tunnel', async () => {
  const port = await listen(
    createTcpServer(socket => socket.on('error', () => {}).resume())
  );
  const env = { HTTPS_PROXY: `127.0.0.1:${port}` };
  expect(await read(`https://127.0.0.1:${port}`, env, 0.5)).toEqual({
    status: 'failed',
    reason: 'timeout'
  });
});

it.each([404, 407])(
  'does not take a proxy’s %i for the repository’s answer',
  async status => {
    const port = await listen(
      createTcpServer(socket =>
        socket
          .on('error', () => {})
          .once('data', () =>
            socket.end(`HTTP/1.1 ${status} No\r\nContent-Length: 0\r\n\r\n`)
          )
      )
    );
    const env = { HTTPS_PROXY: `127.0.0.1:${port}` };
    expect(await read(`https://127.0.0.1:${port}`, env)).toEqual({
      status: 'failed',
      reason: 'unreachable'
    });
  }
);

it('checks certificates, directly and through a tunnel', async () => {
  const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const request =
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync(
    'openssl',
    [...request.split(' '), '-keyout', key, '-out', cert],
    { stdio: 'ignore' }
  );
  const tls = { key: readFileSync(key), cert: readFileSync(cert) };
  const port = await listen(
    createServer(tls, (_, response) => response.end(POM))
  );
  let tunnels = 0;
  const proxyPort = await listen(
    createTcpServer(socket =>
      socket.once('data', () => {
        tunnels++;
        socket.write('HTTP/1.1 200 OK\r\n\r\n');
        const upstream = connect(port, '127.0.0.1').on('error', () => {});
        socket
          .on('error', () => {})
          .pipe(upstream)
          .pipe(socket);
      })
    )
  );

  const url = `https://127.0.0.1:${port}`;
  const trusting = { NODE_EXTRA_CA_CERTS: cert };
  expect(await read(url)).toEqual({ status: 'failed', reason: 'unreachable' });
  expect(await read(url, trusting)).toEqual({ status: 'found', value: POM });
  expect(tunnels).toBe(0);
  const proxied = { ...trusting, https_proxy: `http://127.0.0.1:${proxyPort}` };
  expect(await read(url, proxied)).toEqual({ status: 'found', value: POM });
  expect(tunnels).toBeGreaterThan(0);
  // The proxy leads to the same server, whose certificate lacks this name.
  expect(await read(`https://localhost:${port}`, proxied)).toEqual({
    status: 'failed',
    reason: 'unreachable'
  });
});
