// Supposes a single break in one method of a large library after another, and
// compares its severity with whether the library's job really runs that method.
// node dev/truth-table/side-roads.mjs [TEXT...]
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { serveDelayed } from '../../bench/support/delayed-repository.mjs';
import { resolveOnce } from '../oracle/product.mjs';
import * as real from '../oracle/real-repository.mjs';
import { STACK, write } from '../stack/paths.mjs';
import { PAIRS, SETTINGS, matching } from './pairs.mjs';
import { JAVA, loadLibrary } from './product.mjs';
import { sparkHome } from './spark-homes.mjs';
import { submit } from './submit.mjs';

/** One working pair for each large library among those that the rules were tuned on. */
const LARGE = [
  'delta-spark_2.12:3.2.0 on 3.5.5',
  'iceberg-spark-runtime-3.5_2.12:1.7.1 on 3.5.5',
  'deequ:2.0.7-spark-3.5 on 3.5.5',
  'poi-ooxml:5.2.3 on 3.5.5',
  'commons-configuration2:2.8.0',
  'h2:2.2.224',
  'pdfbox',
  'lucene-core:9.12.0',
  'freemarker',
  'mongo-java-driver'
];
/** Methods tried in each library, among those that run and among the rest. */
const SAMPLE = 300;
const LOG_METHODS = [
  ...['UnlockDiagnosticVMOptions', 'LogTouchedMethods'],
  ...['PrintTouchedMethodsAtExit', 'DisplayVMOutputToStderr']
].map(flag => `-XX:+${flag}`);

const product = await loadLibrary();
const repository = await serveDelayed(real.readRealFile, 0);
const rows = {};
for (const pair of matching(matching(PAIRS, LARGE), process.argv.slice(2))) {
  await real.completeFor([pair.library]);
  rows[pair.library.split(':')[1]] = await study(pair);
}
await repository.stop();
console.table(rows);

async function study(pair) {
  const touched = await methodsRunBy(pair);
  const { traffic } = await product.walkOver(await classPathOf(pair));
  const [ran, idle] = [[], []];
  for (const name of new Set(traffic.libraries[0].methods.values())) {
    for (const [key, method] of traffic.calls.methodsOf(name)) {
      const line = `${name}.${key.replace('(', ':(')}`;
      (touched.has(line) ? ran : idle).push(method);
    }
  }
  const [ofRan, ofIdle] = [ran, idle].map(methods => {
    const stride = Math.ceil(methods.length / SAMPLE);
    const sample = methods.filter((_, index) => index % stride === 0);
    const aside = sample.filter(method => product.isSideRoad(method, traffic));
    return aside.length / sample.length;
  });
  const missed = ofRan * ran.length;
  const percent = share => Math.round(100 * share);
  return {
    methods: ran.length + idle.length,
    run: ran.length,
    'warned if run, %': percent(1 - ofRan),
    'warned if not, %': percent(1 - ofIdle),
    'run if info, %': percent(missed / (missed + ofIdle * idle.length))
  };
}

/** As the JVM lists them. It can, up to Java 19. */
async function methodsRunBy({ job, spark, library }) {
  const file = join(STACK, 'truth-table', 'methods', `${library}@${spark}.txt`);
  if (!existsSync(file)) {
    process.env.JAVA_TOOL_OPTIONS = LOG_METHODS.join(' ');
    const { outcome, log } = await submit(
      { job, spark, packages: [library] },
      repository.url
    );
    delete process.env.JAVA_TOOL_OPTIONS;
    if (outcome !== 'works') {
      throw new Error(`The job of ${library} failed:\n${log}`);
    }
    write(file, log);
  }
  return new Set(readFileSync(file, 'utf8').split('\n'));
}

async function classPathOf({ job, spark, library }) {
  const jarAt = path => ({
    name: basename(path),
    open: async () => ({ source: product.sourceOfBytes(readFileSync(path)) })
  });
  const builtIn = join(sparkHome(spark), 'jars');
  const { artifacts } = await resolveOnce({
    packages: library,
    excludes: '',
    repositories: [repository.url]
  });
  return {
    cluster: readdirSync(builtIn).map(name => jarAt(join(builtIn, name))),
    user: artifacts.map(({ path, group, artifact, version }) => ({
      ...jarAt(join(real.REAL_REPOSITORY, path)),
      coordinate: { group, artifact, version },
      subject: library,
      requested: library === `${group}:${artifact}:${version}`
    })),
    complete: true,
    exact: true,
    java: JAVA,
    settings: SETTINGS[job]
  };
}
