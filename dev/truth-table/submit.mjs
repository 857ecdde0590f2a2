import { zipSync } from 'fflate';
import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { resolveOnce } from '../oracle/product.mjs';
import { REAL_REPOSITORY } from '../oracle/real-repository.mjs';
import { ivySettings } from '../oracle/spark.mjs';
import { ROOT, STACK, write } from '../stack/paths.mjs';
import { SETTINGS } from './pairs.mjs';
import { sparkHome } from './spark-homes.mjs';

const execute = promisify(execFile);

const JOBS = join(ROOT, 'dev', 'truth-table', 'jobs');
const TIMEOUT_MS = 300_000;
const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

/** What Spark's launcher opens on Java 17. */
const OPENS = [
  ...['java.lang', 'java.lang.invoke', 'java.lang.reflect', 'java.io'],
  ...['java.net', 'java.nio', 'java.util', 'java.util.concurrent'],
  ...['java.util.concurrent.atomic', 'sun.nio.ch', 'sun.nio.cs'],
  ...['sun.security.action', 'sun.util.calendar']
].map(name => `--add-opens=java.base/${name}=ALL-UNNAMED`);

/** What the launcher of Spark 4 adds to that, but for its optional vector module. */
const SPARK_4_OPTIONS = [
  '--add-opens=java.base/jdk.internal.ref=ALL-UNNAMED',
  '--add-opens=java.security.jgss/sun.security.krb5=ALL-UNNAMED',
  '-Dio.netty.tryReflectionSetAccessible=true'
];

const SMALL_SESSION = {
  'spark.master': 'local[1]',
  'spark.ui.enabled': 'false',
  'spark.sql.shuffle.partitions': '1',
  'spark.databricks.delta.snapshotPartitions': '1'
};

/**
 * Runs a job through `SparkSubmit` in a JVM of its own. It is compiled against
 * `packages` and `jars`, which Spark then resolves and loads by itself. Gives
 * `{outcome, log}`: the outcome is `works`, `fails` or `wrong`.
 */
export async function submit(
  { job, spark, packages = [], jars = [], conf = {} },
  repository
) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'truth-table-'));
  const builtIn = join(sparkHome(spark), 'jars', '*');
  try {
    const libraries = [...jars, ...(await jarsOf(packages, repository))];
    await compile(job, [...libraries, builtIn], folder);
    write(join(folder, 'ivysettings.xml'), ivySettings([repository]));
    const settings = {
      ...SMALL_SESSION,
      ...SETTINGS[job],
      ...conf,
      'spark.jars.ivy': join(folder, 'ivy'),
      'spark.jars.ivySettings': join(folder, 'ivysettings.xml'),
      ...(packages.length > 0 && { 'spark.jars.packages': packages.join() }),
      ...(jars.length > 0 && { 'spark.jars': jars.join() })
    };
    const { stdout, stderr } = await execute(
      'java',
      [
        ...[...QUICK_START, ...OPENS, `-Djava.io.tmpdir=${folder}`],
        ...(spark.startsWith('4.') ? SPARK_4_OPTIONS : []),
        classSharing(`spark-${spark}`),
        ...['-cp', builtIn, 'org.apache.spark.deploy.SparkSubmit'],
        ...Object.entries(settings).flatMap(pair => ['--conf', pair.join('=')]),
        ...['--class', 'Job', 'job.jar', `${job}Job`]
      ],
      {
        cwd: folder,
        env: { ...process.env, SPARK_LOCAL_IP: '127.0.0.1' },
        timeout: TIMEOUT_MS,
        maxBuffer: 2 ** 28
      }
    ).catch(failure => failure);
    if (!/^OUTCOME /m.test(stdout) && !stderr.includes('Running Spark')) {
      const log = join(STACK, 'truth-table', 'not-started.log');
      write(log, stderr);
      throw new Error(`Spark did not start. See ${log}`);
    }
    // Spark ends its own JVM on some linkage errors.
    const [, outcome = 'fails'] = /^OUTCOME (\w+)/m.exec(stdout) ?? [];
    return { outcome, log: stderr };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** The last linkage error in a log, which is the innermost cause. */
export function linkageErrorIn(log) {
  const errors = log.match(
    /java\.lang\.(NoSuch(Method|Field)|NoClassDefFound|IllegalAccess|AbstractMethod|IncompatibleClassChange|UnsupportedClassVersion|Verify|Linkage|Instantiation)Error\b.*/g
  );
  return errors
    ?.findLast(error => !error.includes('Could not initialize'))
    ?.replace(/ (\[in thread|\(.* (is|are) in unnamed module).*/, '');
}

/** A program's first run saves its parsed classes, and later ones start from them. */
function classSharing(program) {
  const archive = join(STACK, 'truth-table', `${program}.jsa`);
  fs.mkdirSync(dirname(archive), { recursive: true });
  return fs.existsSync(archive)
    ? `-XX:SharedArchiveFile=${archive}`
    : `-XX:ArchiveClassesAtExit=${archive}`;
}

async function jarsOf(packages, repository) {
  const { artifacts } = await resolveOnce({
    packages: packages.join(),
    excludes: '',
    repositories: [repository]
  });
  return artifacts.map(({ path }) => join(REAL_REPOSITORY, path));
}

async function compile(job, classPath, folder) {
  const quick = [...QUICK_START, classSharing('javac')].map(
    flag => `-J${flag}`
  );
  const source = join(JOBS, `${job}Job.java`);
  await execute(
    'javac',
    [
      ...[...quick, '-proc:none', '-nowarn', '-d', 'classes'],
      ...['-sourcepath', JOBS, '-cp', classPath.join(delimiter), source]
    ],
    { cwd: folder }
  );
  const classes = join(folder, 'classes');
  const files = fs
    .readdirSync(classes)
    .map(name => [name, fs.readFileSync(join(classes, name))]);
  fs.writeFileSync(join(folder, 'job.jar'), zipSync(Object.fromEntries(files)));
}
