/**
 * Runs the generated script action in a scratch root, and then Spark with the
 * settings that Ambari would get.
 */
import { strToU8, zipSync } from 'fflate';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { ROOT, write } from '../../dev/stack/paths.mjs';
import {
  classPathEdits,
  pythonPathEdits
} from '../../src/core/admin/ambari/edits';
import { expect } from '../fixtures';
import { notebookFile } from '../helpers/notebook';
import { configure, POSTGRES } from '../helpers/panel';
import { run, SESSION, test } from '../helpers/scratch-node';

const ODD = "größe $(id) it's.jar";
/** Spark ships 14.0.1, which has `emptyIterator` and lacks `saturatedAdd`. */
const GUAVA = 'com.google.guava:guava:20.0';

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

test('files are copied twice, and Spark finds them ahead of its own', async ({
  node,
  stack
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

  const greeter = fs.readFileSync(join(stack.jars, 'greeter-1.0.jar'));
  await azurite.upload(`wide/${ODD}`, greeter);
  await azurite.upload('wide/util.py', 'ANSWER = 40');
  const tools = zipSync({ 'tools.py': strToU8('ANSWER = 2') });
  await azurite.upload('wide/tools.zip', Buffer.from(tools));
  const { stdout: script, stderr: notes } = await exportScript(
    [`wide/${encodeURIComponent(ODD)}`, 'text/*.jar'],
    ['--spark-home', livy.sparkHome]
  );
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
