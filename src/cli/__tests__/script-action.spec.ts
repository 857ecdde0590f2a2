import { buildSync } from 'esbuild';
import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { zip } from '../../core/jvm/__tests__/helpers';

const EXPORT = ['export', '--to', 'script-action'];
const cwd = fs.mkdtempSync(join(tmpdir(), 'spark-deps-'));

/** Compiles a library with one method, and an application that calls it. */
function build(method: string, libraryJar: string, appJar: string) {
  const sources = {
    Token: `package lib; public class Token { public void ${method}() {} }`,
    App: `package app; public class App { public void run(lib.Token t) { t.${method}(); } }`
  };
  for (const [name, source] of Object.entries(sources)) {
    fs.writeFileSync(join(cwd, `${name}.java`), source);
  }
  execFileSync('javac', ['-d', '.', 'Token.java', 'App.java'], { cwd });
  for (const [jar, entry] of [
    [libraryJar, 'lib/Token.class'],
    [appJar, 'app/App.class']
  ]) {
    const bytes = fs.readFileSync(join(cwd, entry));
    fs.writeFileSync(join(cwd, jar), zip({ [entry]: bytes }));
  }
}

function run(args: string[], body: object, path = 'ETL.ipynb') {
  const cell = { cell_type: 'code', metadata: {} };
  const cells = [{ ...cell, source: `%%configure\n${JSON.stringify(body)}` }];
  const notebook = JSON.stringify({ nbformat: 4, metadata: {}, cells });
  fs.mkdirSync(dirname(join(cwd, path)), { recursive: true });
  fs.writeFileSync(join(cwd, path), notebook);
  const options = ['--offline', '--spark-home', '.'];
  return spawnSync(process.execPath, ['cli.cjs', ...args, ...options, path], {
    cwd,
    env: { HOME: cwd },
    encoding: 'utf8'
  });
}

const local = (...names: string[]) => ({
  jars: names.map(name => `file://${join(cwd, name)}`)
});

beforeAll(() => {
  buildSync({
    bundle: true,
    entryPoints: [require.resolve('../main')],
    mainFields: ['module', 'main'],
    outfile: join(cwd, 'cli.cjs'),
    platform: 'node'
  });
  fs.mkdirSync(join(cwd, 'jars'));
  const spark = join(cwd, 'jars/spark-core_2.12-3.5.5.jar');
  fs.writeFileSync(spark, zip({ NOTICE: '' }));
  build('removed', 'jars/json-core-1.0.jar', 'old-app.jar');
  build('added', 'json-core-2.0.jar', 'new-app.jar');
}, 60_000);
afterAll(() => fs.rmSync(cwd, { recursive: true }));

describe('promoted jars are linked before Spark’s own', () => {
  test('so what fails in a notebook may work', () => {
    const body = local('new-app.jar', 'json-core-2.0.jar');
    expect(run(['check'], body).stdout).toContain('added()');
    const { stderr } = run(EXPORT, body);
    expect(stderr).not.toContain('added()');
    expect(stderr).toMatch(/replaces the cluster’s .* for Spark itself/);
    expect(stderr).toContain('void removed() in lib.Token is missing.');
  });

  test('and what works in a notebook may fail', () => {
    const body = local('old-app.jar', 'json-core-2.0.jar');
    expect(run(['check'], body).stdout).not.toContain('removed()');
    expect(run(EXPORT, body).stderr).toMatch(/app\.App.* needs .*removed\(\)/);
  });
});

test('a jar for another Scala is an error, and the script is still written', () => {
  const { status, stdout, stderr } = run(EXPORT, {
    jars: ['hdfs:///libs/etl_2.13-1.0.jar'],
    pyFiles: ['hdfs:///libs/util.py', 'hdfs:///libs/tools.zip']
  });
  expect(stderr).toContain('error (scala-version)');
  expect(stderr).toContain('/usr/libs/pylibs:/usr/libs/pylibs/tools.zip');
  expect(stdout).toMatch(/^set_name='.*-etl-[\da-f]{8}'$/m);
  expect(status).toBe(1);
});

describe('a set', () => {
  const setOf = (path: string, ...options: string[]) =>
    /^set_name='(.*)'/m.exec(
      run([...EXPORT, ...options], { jars: ['hdfs:///a.jar'] }, path).stdout
    )[1];

  test('is named after the notebook’s whole path, unless a name is given', () => {
    expect(setOf('sales/etl.ipynb')).not.toBe(setOf('hr/etl.ipynb'));
    expect(setOf('hr/etl.ipynb')).toBe(setOf('./hr/etl.ipynb', '--remove'));
    expect(setOf('hr/etl.ipynb', '--set-name', 'etl')).toBe('etl');
  });

  test('has the files that are chosen, and Python in them', () => {
    fs.writeFileSync(join(cwd, 'd.jar'), zip({ 'delta/__init__.py': '' }));
    const old = 'json-core-0.9.jar';
    const body = { jars: [...local('d.jar').jars, `hdfs:///${old}`] };
    const { stdout, stderr } = run(EXPORT, body);
    expect(stdout).not.toContain(old);
    expect(stderr).toContain('add /usr/libs/sparklibs/d.jar to PYTHONPATH');

    const choice = ['--include', old, '--exclude', 'd.jar'];
    const chosen = run([...EXPORT, ...choice], body).stdout;
    expect([old, '/d.jar'].map(it => chosen.includes(it))).toEqual([
      true,
      false
    ]);
    expect(run([...EXPORT, '--exclude', 'typo.jar'], body).status).toBe(2);
  });
});

test.each([
  [{}, 'lists no jars'],
  [{ jars: ['hdfs:///a/x.jar', 'hdfs:///b/x.jar'] }, 'are named x.jar'],
  [{ conf: { 'spark.jars.packages': 'acme:app:1' } }, 'could not be resolved']
])('%j gives no script', (body, reason) => {
  expect(run(EXPORT, body)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(reason)
  });
});
