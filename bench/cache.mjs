// The server extension is killed while it downloads a jar, and then made to outgrow its cache.
import { randomBytes } from 'node:crypto';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { serve } from '../dev/stack/processes.mjs';
import { startServer } from './support/server.mjs';

const MB = 1_000_000;
const JAR_BYTES = 12 * MB;
const MAX_BYTES = 30 * MB;
const CHUNK_BYTES = 100_000;
/** How much of a jar has been sent when the server extension dies. */
const KILLS = [0.13, 0.5, 0.97];
const MORE_JARS = 8;

const folder = mkdtempSync(join(tmpdir(), 'spark-deps-cache-'));
const jars = new Map();
let sent = 0;
let onChunk = () => undefined;

const repository = await serve(async ({ method, url, headers }, response) => {
  const jar = jars.get(url.slice(1));
  const [from, to] = headers.range?.match(/\d+/g).map(Number) ?? [
    0,
    JAR_BYTES - 1
  ];
  response.writeHead(headers.range ? 206 : 200, {
    'Content-Length': to + 1 - from,
    'Content-Range': `bytes ${from}-${to}/${JAR_BYTES}`
  });
  const body = method === 'HEAD' ? [] : jar.subarray(from, to + 1);
  for (let at = 0; at < body.length && !response.destroyed; at += CHUNK_BYTES) {
    const chunk = body.subarray(at, at + CHUNK_BYTES);
    response.write(chunk);
    sent += chunk.length;
    await Promise.all([onChunk(), sleep(2)]);
  }
  response.end();
});

const start = () =>
  startServer(folder, {
    repositories: [{ url: repository.url }],
    maxBytes: MAX_BYTES
  });

/** Whether every byte that the server extension gives is the jar's. */
async function readsTruly(server, name) {
  const path = `example/${name}/1/${name}-1.jar`;
  jars.set(path, jars.get(path) ?? randomBytes(JAR_BYTES));
  const address = { from: 'repository', repository: repository.url, path };
  const fetcher = server.openTab().jars;
  const { value: stat } = await fetcher.stat(address);
  const whole = { start: 0, length: JAR_BYTES };
  const { value: parts } = await fetcher.read(address, stat, [whole]);
  return parts !== undefined && jars.get(path).equals(parts[0]);
}

function cacheBytes() {
  const cache = join(folder, 'cache');
  try {
    return readdirSync(cache, { recursive: true })
      .map(name => statSync(join(cache, name), { throwIfNoEntry: false }))
      .reduce((sum, status) => sum + (status?.blocks ?? 0) * 512, 0);
  } catch {
    // A jar's folder went while it was listed.
    return 0;
  }
}

let server = await start();
try {
  let isSound = true;
  for (const share of KILLS) {
    const name = `killed-${share}`;
    sent = 0;
    let death;
    onChunk = () => sent >= JAR_BYTES * share && (death ??= server.kill());
    const finished = await readsTruly(server, name);
    await death;
    onChunk = () => undefined;
    server = await start();
    sent = 0;
    const isTrue = await readsTruly(server, name);
    isSound &&= !finished && isTrue && sent < JAR_BYTES;
    console.log(
      `Killed at ${share * 100}% of a ${JAR_BYTES / MB} MB jar: it then reads ${isTrue ? 'truly' : 'WRONGLY'}, after fetching ${(sent / MB).toFixed(1)} MB more`
    );
  }

  let peak = 0;
  onChunk = () => (peak = Math.max(peak, cacheBytes()));
  for (let index = 0; index < MORE_JARS; index++) {
    isSound &&= await readsTruly(server, `more-${index}`);
  }
  console.log(
    `While ${(MORE_JARS * JAR_BYTES) / MB} MB more are read, the cache takes at most ${(peak / MB).toFixed(1)} MB of the disk (cap: ${MAX_BYTES / MB})`
  );
  process.exitCode = isSound && peak > 0 && peak <= MAX_BYTES ? 0 : 1;
} finally {
  await Promise.all([server.stop(), repository.stop()]);
  rmSync(folder, { recursive: true });
}
