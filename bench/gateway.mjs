// Ten notebooks are checked at once through one server extension with an empty cache.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fillRepository } from '../dev/stack/maven.mjs';
import { pythonPackage, write } from '../dev/stack/paths.mjs';
import { serve } from '../dev/stack/processes.mjs';
import { answerFromFolder } from '../dev/stack/repository.mjs';
import { startServer } from './support/server.mjs';
import { layeredGraph } from './support/graphs.mjs';
import { probeLatency } from './support/latency-probe.mjs';

const NOTEBOOKS = 10;
const MODULES = 300;
const DELAY_MS = 30;
const TARGET_MS = 100;
const OTHER_ROUTES = ['api/status', 'api/contents', 'api/kernels'];
const REAL = [
  'io.delta:delta-spark_2.12:3.3.2',
  'org.apache.spark:spark-avro_2.12:3.5.5',
  'org.postgresql:postgresql:42.7.4'
];
const EMPTY_ZIP = `PK\x05\x06${'\0'.repeat(18)}`;

const folder = mkdtempSync(join(tmpdir(), 'spark-deps-bench-'));
const [real, madeUp] = [fillRepository(), join(folder, 'repository')];
const graph = layeredGraph(MODULES);
graph.files.forEach((text, path) =>
  write(join(madeUp, path), path.endsWith('.jar') ? EMPTY_ZIP : text)
);

const requests = [];
const repository = await serve(async (request, response) => {
  const { method, url, headers } = request;
  requests.push({ file: `${method} ${url}`, range: headers.range });
  await sleep(DELAY_MS);
  const source = url.startsWith('/example/') ? madeUp : real;
  answerFromFolder(source, [], request, response);
});
const server = await startServer(folder, {
  repositories: [{ url: repository.url }],
  sparkHome: pythonPackage('pyspark')
});

/** The notebooks overlap, as a team's do: each lacks another of the graph's roots. */
function packagesOf(index) {
  const roots = graph.packages.split(',');
  return [REAL[index % REAL.length], ...roots.toSpliced(index, 1)];
}

/** Classes of a JDK's own are never checked; any other gap means that a read failed. */
function isUnread({ kind, problem }) {
  return kind === 'unchecked' && problem.reason !== 'jdk-internals';
}

/** How many requests asked for a file, or for bytes of it, that an earlier one had. */
function countRepeats() {
  const spans = new Map();
  return requests.filter(({ file, range = '0-' }) => {
    const [from, to = Infinity] = range.match(/\d+/g).map(Number);
    const earlier = spans.get(file) ?? [];
    spans.set(file, [...earlier, [from, to]]);
    return earlier.some(([start, end]) => start <= to && from <= end);
  }).length;
}

try {
  const stopProbe = await probeLatency(OTHER_ROUTES.map(server.urlOf));
  const start = performance.now();
  const results = await Promise.all(
    Array.from({ length: NOTEBOOKS }, (_, index) =>
      server.openTab().check(packagesOf(index))
    )
  );
  const seconds = (performance.now() - start) / 1000;
  const times = (await stopProbe()).sort((a, b) => a - b);

  const errors = [
    ...results.flatMap(({ resolution, findings }) => [
      ...resolution.problems,
      ...findings.filter(isUnread)
    ]),
    ...(readFileSync(server.log, 'utf8').match(/^\[E .*|Traceback/gm) ?? [])
  ];
  const fewestJars = Math.min(...results.map(({ jars }) => jars));
  const repeats = countRepeats();
  const at = share => times[Math.floor((times.length - 1) * share)].toFixed(0);
  console.log(
    `${NOTEBOOKS} notebooks of at least ${fewestJars} jars, resolved and linked in ${seconds.toFixed(1)} s`
  );
  console.log(`Errors: ${errors.length} (target: 0)`, ...errors.slice(0, 3));
  console.log(
    `Fetched twice: ${repeats} of ${requests.length} upstream requests (target: 0)`
  );
  console.log(
    `Other routes, ${times.length} requests: median ${at(0.5)} ms, 99% within ${at(0.99)} ms, slowest ${at(1)} ms (target: under ${TARGET_MS})`
  );
  const isMet =
    errors.length + repeats === 0 &&
    fewestJars > MODULES / 2 &&
    times.at(-1) < TARGET_MS;
  process.exitCode = isMet ? 0 : 1;
} finally {
  await Promise.all([server.stop(), repository.stop()]);
  rmSync(folder, { recursive: true });
}
