import fc from 'fast-check';
import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { condaScript, faultyEntries } from '../conda-script';
import { filesScript } from '../files-script';
import { quoteAscii, toLabel } from '../script';
import { removalScript, setNameFor } from '../sets';

const SHELLCHECK = join(__dirname, '../../../../../.venv/bin/shellcheck');
const ODD = `größe $(touch x) 'a' "b" \`c\`.jar`;
const ENVIRONMENT = {
  name: 'shared',
  python: '3.11',
  channels: ['conda-forge'],
  condaPackages: ['numpy>=1.26,<2'],
  pipPackages: ["six==1.16.0; python_version > '3'"]
};

let root;
beforeEach(() => (root = fs.mkdtempSync(join(tmpdir(), 'spark-deps-'))));
afterEach(() => fs.rmSync(root, { recursive: true }));

/** A file that curl fetches. Hadoop and conda run in the study. */
function file(name, content = `PK ${name}`, list = 'jars'): any {
  const path = join(fs.mkdtempSync(join(root, 'source-')), name);
  if (content !== null) {
    fs.writeFileSync(path, content);
  }
  return { list, name, source: { by: 'curl', url: pathToFileURL(path).href } };
}

const execute = ({ script }) =>
  spawnSync('bash', ['--norc', '-c', script], {
    env: { ...process.env, DESTDIR: root },
    encoding: 'utf8'
  });
const run = action => execute(action).status;
const libs = (...path) => join(root, 'usr/libs', ...path);
const jars = () => fs.readdirSync(libs('sparklibs')).sort();

test('the scripts are ASCII with LF, and pass shellcheck', () => {
  const stored = { list: 'jars', source: { by: 'hadoop', path: `/${ODD}` } };
  for (const { script, command } of [
    filesScript('Größe\r\n', [file(ODD), stored]),
    filesScript('blind', [{ ...file('a.jar'), unlessShipped: 'a' }]),
    removalScript('root-etl'),
    filesScript('empty', []),
    condaScript(ENVIRONMENT)
  ]) {
    expect(script).toMatch(/^[ -~\n]+$/);
    for (const input of [script, command]) {
      const result = spawnSync(SHELLCHECK, ['--shell=bash', '-'], { input });
      expect([String(result.stdout), result.status]).toEqual(['', 0]);
    }
  }
});

test('bash reads any quoted text back', () => {
  const texts = fc
    .sample(fc.string({ unit: 'binary' }), { seed: 1, numRuns: 200 })
    .concat(fc.sample(fc.string(), { seed: 1, numRuns: 300 }))
    .map(text => text.replaceAll('\0', ''));
  const input = `printf '%s\\0' ${texts.map(quoteAscii).join(' ')}`;
  expect(input).toMatch(/^[ -~]+$/);
  const output = execFileSync('bash', { input, encoding: 'utf8' });
  expect(output.split('\0').slice(0, -1)).toEqual(texts);
});

test('names that lose letters stay apart', () => {
  expect(toLabel('Sales ETL')).toBe('sales-etl');
  expect(toLabel('売上')).not.toBe(toLabel('在庫'));
  expect(toLabel('..')).toMatch(/^set-[\da-f]{8}$/);
});

test('a second run changes nothing', () => {
  const action = filesScript('a', [file(ODD), file('m.py', '', 'pyFiles')]);
  expect(run(action)).toBe(0);
  const { ino, mtimeMs } = fs.statSync(libs('sparklibs', ODD));
  expect(run(action)).toBe(0);
  expect(fs.statSync(libs('sparklibs', ODD))).toMatchObject({ ino, mtimeMs });
  expect(jars()).toEqual([ODD]);
  expect(fs.readdirSync(libs('pylibs'))).toEqual(['m.py']);
});

test('a set replaces its own files, and no others', () => {
  run(filesScript('a', [file('a-1.jar'), file('both.jar'), file('same.jar')]));
  run(filesScript('b', [file('both.jar')]));
  fs.writeFileSync(libs('sparklibs', 'by-hand.jar'), '');
  run(filesScript('a', [file('a-2.jar'), file('same.jar', 'PK rebuilt')]));
  expect(jars()).toEqual(['a-2.jar', 'both.jar', 'by-hand.jar', 'same.jar']);
  expect(fs.readFileSync(libs('sparklibs/same.jar'), 'utf8')).toBe(
    'PK rebuilt'
  );
  run(filesScript('b', []));
  expect(jars()).not.toContain('both.jar');
});

test('notebooks of one name get sets of their own', () => {
  const names = [
    setNameFor('sales/etl.ipynb'),
    setNameFor('hr/etl.ipynb'),
    setNameFor('sales-etl.ipynb'),
    setNameFor('sales/etl.ipynb', '/user/other/'),
    setNameFor('a-folder-with-a-very-long-name/売上.ipynb')
  ];
  expect(names.map(toLabel)).toEqual(names);
  names.forEach((name, at) => run(filesScript(name, [file(`j${at}.jar`)])));
  expect(jars()).toHaveLength(names.length);
});

test('one set is removed, without the files that others need', () => {
  run(
    filesScript('a', [
      file('a.jar'),
      file('both.jar'),
      file('m.py', '', 'pyFiles')
    ])
  );
  fs.writeFileSync(libs('sparklibs/by-hand.jar'), 'PK by-hand.jar');
  run(filesScript('b', [file('b.jar'), file('both.jar'), file('by-hand.jar')]));
  expect(run(removalScript('a'))).toBe(0);
  expect(jars()).toEqual(['b.jar', 'both.jar', 'by-hand.jar']);
  expect(fs.readdirSync(libs('pylibs'))).toEqual([]);
  expect(execute(removalScript('a'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no set named a. Its sets: b.')
  });
  expect(run(removalScript('b'))).toBe(0);
  expect(jars()).toEqual(['by-hand.jar']);
  expect(removalScript('b').command).not.toContain('persist');
});

describe('beside the set etl, from a script that named sets after the file alone', () => {
  const OLD = ['app.jar', 'org.yaml_snakeyaml-1.26.jar', 'shared-1.0.jar'];
  const HR = setNameFor('hr/etl.ipynb');

  /** That script is kept as it was written, since clusters persist and rerun it. */
  function runEarlyScript(): number {
    const source = join(root, 'early');
    fs.mkdirSync(source, { recursive: true });
    OLD.forEach(name => fs.writeFileSync(join(source, name), `PK ${name}`));
    const script = fs.readFileSync(join(__dirname, 'early-set.sh'), 'utf8');
    return run({ script: script.replaceAll('/SOURCE', source) });
  }
  beforeEach(() => expect(runEarlyScript()).toBe(0));

  test('each leaves the other’s files, whichever runs last', () => {
    expect(run(filesScript(HR, [file('hr.jar'), file('shared-1.0.jar')]))).toBe(
      0
    );
    expect(runEarlyScript()).toBe(0);
    expect(jars()).toEqual([...OLD, 'hr.jar'].sort());
    expect(run(removalScript(HR))).toBe(0);
    expect(jars()).toEqual(OLD);
  });

  test.each([
    ['app.jar', 'would overwrite a different file of that name'],
    ['shared-2.0.jar', 'is another version of shared-1.0.jar'],
    ['snakeyaml-2.0.jar', 'is another version of org.yaml_snakeyaml-1.26.jar']
  ])('%s is refused', (name, reason) => {
    const action = filesScript(HR, [file('hr.jar'), file(name, 'PK other')]);
    expect(execute(action)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`${name} ${reason}, of the set etl.`)
    });
    expect(jars()).toEqual(OLD);
    expect(fs.readFileSync(libs('sparklibs/app.jar'), 'utf8')).toBe(
      'PK app.jar'
    );
  });

  test('other libraries and classifiers are no rivals', () => {
    const names = [
      'acme_snakeyaml-2.0.jar',
      'shared-1.0-linux.jar',
      'unshared-2.0.jar'
    ];
    expect(
      run(
        filesScript(
          HR,
          names.map(name => file(name))
        )
      )
    ).toBe(0);
  });

  test('its name replaces it, and removes it', () => {
    expect(run(filesScript('etl', [file('shared-2.0.jar')]))).toBe(0);
    expect(jars()).toEqual(['shared-2.0.jar']);
    expect(runEarlyScript()).toBe(0);
    expect(run(removalScript('etl'))).toBe(0);
    expect(jars()).toEqual([]);
  });
});

test('a file that was placed by hand is not overwritten', () => {
  fs.mkdirSync(libs('pylibs'), { recursive: true });
  fs.writeFileSync(libs('pylibs/m.py'), 'mine');
  const { stderr } = execute(filesScript('a', [file('m.py', '', 'pyFiles')]));
  expect(stderr).toContain('belongs to no set');
  expect(fs.readFileSync(libs('pylibs/m.py'), 'utf8')).toBe('mine');
});

test('a node leaves out the dependencies that its Spark has', () => {
  const own = join(root, 'usr/hdp/current/spark3-client/jars');
  fs.mkdirSync(own, { recursive: true });
  fs.writeFileSync(join(own, 'snakeyaml-2.0.jar'), '');
  const files = ['snakeyaml', 'util'].map(artifact => ({
    ...file(`g_${artifact}-1.jar`),
    unlessShipped: artifact
  }));
  expect(run(filesScript('a', files))).toBe(0);
  expect(jars()).toEqual(['g_util-1.jar']);
});

test.each([
  ['is missing', () => file('b.jar', null)],
  ['is a web page', () => file('b.jar', '<html>')],
  ['has another’s name', () => file('a-2.jar')]
])('the old jars stay if a new one %s', (_, faulty) => {
  run(filesScript('a', [file('a-1.jar')]));
  expect(run(filesScript('a', [file('a-2.jar'), faulty()]))).toBe(1);
  expect(jars()).toEqual(['a-1.jar']);
  expect(fs.readdirSync(libs()).sort()).toEqual([
    '.spark-deps',
    'pylibs',
    'sparklibs'
  ]);
});

test('other packages give another environment', () => {
  const other = condaScript({ ...ENVIRONMENT, pipPackages: [] });
  expect(other.interpreter).not.toBe(condaScript(ENVIRONMENT).interpreter);
  expect(other.name).not.toBe(condaScript(ENVIRONMENT).name);
});

test('options and logins are no packages', () => {
  expect(faultyEntries(ENVIRONMENT)).toEqual([]);
  expect(
    faultyEntries({
      ...ENVIRONMENT,
      python: 'latest',
      channels: ['https://me:pw@conda.example/private'],
      condaPackages: ['--name=base']
    })
  ).toEqual([
    'python=latest',
    'https://me:***@conda.example/private',
    '--name=base'
  ]);
});
