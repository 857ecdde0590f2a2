/**
 * Runs the generated script actions in a scratch root, and then Spark with the
 * settings that Ambari would get. It needs micromamba, and reaches conda's
 * channel and pip's index.
 */
import { strToU8, zipSync } from 'fflate';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { fetchArtifact } from '../../dev/stack/maven.mjs';
import { ROOT, write } from '../../dev/stack/paths.mjs';
import {
  classPathEdits,
  pythonEdits,
  pythonPathEdits
} from '../../src/core/admin/ambari/edits';
import { condaScript } from '../../src/core/admin/cluster-wide/conda-script';
import { test as base, expect } from '../fixtures';
import { notebookFile } from '../helpers/notebook';
import { configure, POSTGRES } from '../helpers/panel';
import { run, ScratchNode } from '../helpers/scratch-node';

const ODD = "größe $(id) it's.jar";
/** Spark ships 14.0.1, which has `emptyIterator` and lacks `saturatedAdd`. */
const GUAVA = 'com.google.guava:guava:20.0';

const SESSION = `
from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()
on_worker = lambda look: spark.sparkContext.parallelize([0], 1).map(look).first()
`;

const FILES_JOB = `${SESSION}
def answers(_):
    import tools, util
    return tools.ANSWER + util.ANSWER

print("DRIVER", spark._jvm.example.Greeter.greet("Spark"), answers(0))
row = spark.range(1).selectExpr(
    "reflect('example.Shouter', 'shout', concat('row', id))",
    "reflect('com.google.common.math.IntMath', 'saturatedAdd', int(id), 7)",
).first()
print("EXECUTOR", *row, on_worker(answers))
try:
    spark._jvm.com.google.common.collect.Iterators.emptyIterator()
except Exception:
    print("LOST emptyIterator")
`;

const ENVIRONMENT_JOB = `${SESSION}
def python(_):
    import idna, six, sys
    return f"{sys.executable} {six.__version__} {idna.__name__}"

print("DRIVER", python(0))
print("WORKER", on_worker(python))
`;

const test = base.extend<{ node: ScratchNode }>({
  node: async ({ servers: { stack } }, use) => {
    const node = new ScratchNode(stack.livy);
    await use(node);
    fs.rmSync(node.root, { recursive: true });
  }
});

test('files are copied twice, and Spark finds them ahead of its own', async ({
  node,
  servers: { stack }
}) => {
  const { azurite, livy, repository } = stack;
  async function exportScript(jars: string[], options: string[] = []) {
    const notebook = join(node.root, 'team.ipynb');
    const cell = configure({
      jars: jars.map(path => azurite.uri + path),
      pyFiles: ['util.py', 'tools.zip'].map(it => `${azurite.uri}wide/${it}`),
      conf: { 'spark.jars.packages': `${POSTGRES},${GUAVA}` }
    });
    write(notebook, notebookFile([cell], 'pysparkkernel'));
    const exported = await run('node', [
      ...[join(ROOT, 'dist/spark-deps.cjs'), 'export', notebook],
      ...['--to', 'script-action', '--cache', join(node.root, 'cache')],
      ...['--repository', repository!.url, ...options]
    ]);
    expect(exported.status, exported.stderr).toBe(0);
    return exported;
  }

  fetchArtifact(GUAVA);
  const greeter = fs.readFileSync(join(stack.jars, 'greeter-1.0.jar'));
  await azurite.upload(`wide/${ODD}`, greeter);
  await azurite.upload('wide/util.py', 'ANSWER = 40');
  const tools = zipSync({ 'tools.py': strToU8('ANSWER = 2') });
  await azurite.upload('wide/tools.zip', Buffer.from(tools));
  const { stdout: script, stderr: notes } = await exportScript(
    [`wide/${encodeURIComponent(ODD)}`, 'text/*.jar'],
    ['--spark-home', livy.sparkHome]
  );
  console.log(notes);
  expect(notes).toContain('guava 20.0 replaces the cluster’s guava 14.0.1');

  const jars = [
    'com.google.guava_guava-20.0.jar',
    ODD,
    'org.checkerframework_checker-qual-3.42.0.jar',
    'org.postgresql_postgresql-42.7.4.jar',
    'reverser-1.0.jar',
    'shouter-1.0.jar'
  ];
  await node.runScript(script);
  await node.runScript(script);
  expect(node.list('usr/libs/sparklibs')).toEqual(jars);
  const failing = await exportScript(['greeter-1.0.jar', 'absent/*.jar']);
  await node.runScript(failing.stdout, 1);
  expect(node.list('usr/libs/sparklibs')).toEqual(jars);

  const { stdout, stderr } = await node.submit(FILES_JOB, {
    ...classPathEdits('/usr/libs/sparklibs'),
    ...pythonPathEdits(['/usr/libs/pylibs', '/usr/libs/pylibs/tools.zip'])
  });
  expect(stdout, stderr).toContain('DRIVER Hello, Spark! 42');
  expect(stdout).toContain('EXECUTOR ROW0 7 42');
  expect(stdout).toContain('LOST emptyIterator');
});

test('an environment is made twice beside the built-in one, and Spark uses it', async ({
  node
}) => {
  const common = { python: '3.11', channels: ['conda-forge'], pipPackages: [] };
  // micromamba makes the node's own conda, which then runs the other scripts.
  const builtIn = condaScript({
    ...common,
    name: 'miniforge',
    condaPackages: ['conda']
  });
  await node.runScript(builtIn.script);
  const miniforge = join(node.root, 'usr/bin/miniforge');
  fs.mkdirSync(join(miniforge, '..'));
  fs.symlinkSync(join(node.root, builtIn.interpreter, '../..'), miniforge);
  const contents = async () =>
    (await run('find', [`${miniforge}/`, '-type', 'f', '-printf', '%P %T@\n']))
      .stdout;
  const before = await contents();

  const environment = {
    ...common,
    name: 'shared',
    condaPackages: ['idna'],
    pipPackages: ['six==1.16.0']
  };
  const { script, interpreter } = condaScript(environment);
  await node.runScript(script);
  expect((await node.runScript(script)).stdout).toContain('is already there');
  const python = node.root + interpreter;
  expect(
    fs.readFileSync(join(python, '../../conda-meta/history'), 'utf8')
  ).toContain('miniforge');

  const impossible = { ...environment, condaPackages: ['idna<0'] };
  await node.runScript(condaScript(impossible).script, 1);
  expect(node.list('usr/libs/pyenvs')).toHaveLength(2);
  expect(before).toContain('bin/conda ');
  expect(await contents()).toBe(before);

  const job = await node.submit(ENVIRONMENT_JOB, pythonEdits(interpreter));
  expect(job.stdout, job.stderr).toContain(`DRIVER ${python} 1.16.0 idna`);
  expect(job.stdout).toContain(`WORKER ${python} 1.16.0 idna`);
});
