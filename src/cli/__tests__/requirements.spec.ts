import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { zip } from '../../core/jvm/__tests__/helpers';
import {
  dependency,
  release,
  stem
} from '../../core/maven/resolve/__tests__/repository';
import { buildCommand } from './building';

const folder = fs.mkdtempSync(join(tmpdir(), 'spark-deps-'));

// As in Delta, few of the library's many classes use the module that it requires.
const DELTA = 'io.delta:delta-spark_2.12:3.3.2';
const STORAGE = 'io.delta:delta-storage:3.3.2';
const OTHERS = Array.from({ length: 310 }, (_, n) => `class Other${n} {}`);
const SOURCES = {
  'io/delta/storage/LogStore': 'public class LogStore {}',
  'org/zipper/Zipper': 'public class Zipper {}',
  'org/charts/Chart': 'public class Chart {}',
  'io/delta/tables/Table': `public class Table {
    public void write() { new io.delta.storage.LogStore(); }
    public void pack() { new org.zipper.Zipper(); }
    public void draw() { new org.charts.Chart(); }
  } ${OTHERS.join(' ')}`
};

function write(path, content) {
  fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
  fs.writeFileSync(join(folder, path), content);
  return join(folder, path);
}

function publish(coordinate, classes, needs = []) {
  const files = fs
    .readdirSync(join(folder, 'classes', classes))
    .map(name => `${classes}/${name}`)
    .map(path => [path, fs.readFileSync(join(folder, 'classes', path))]);
  const [pom] = Object.values(release(coordinate, needs));
  write(`m2/${stem(coordinate)}.pom`, pom);
  write(`m2/${stem(coordinate)}.jar`, zip(Object.fromEntries(files)));
}

const bare = coordinate => `file://${folder}/m2/${stem(coordinate)}.jar`;
const HOME = ['--spark-home', 'home'];
const REPOSITORY = ['--repository', `file://${folder}/m2`];

/** The warnings and errors. */
function check(request, ...args) {
  const source = `%%configure -f\n${JSON.stringify(request)}`;
  const cells = [{ cell_type: 'code', source, metadata: {} }];
  write('a.ipynb', JSON.stringify({ nbformat: 4, metadata: {}, cells }));
  const { stdout } = spawnSync(
    process.execPath,
    ['spark-deps.cjs', 'check', 'a.ipynb', '--json', '--offline', ...args],
    { cwd: folder, env: { HOME: folder }, encoding: 'utf8' }
  );
  return JSON.parse(stdout).notebooks[0].findings.filter(
    ({ kind, severity }) => kind === 'missing-dependency' && severity !== 'info'
  );
}

const excluding = module => ({
  conf: { 'spark.jars.packages': DELTA, 'spark.jars.excludes': module }
});

beforeAll(() => {
  buildCommand(join(folder, 'spark-deps.cjs'));
  const sources = Object.entries(SOURCES).map(([name, source]) =>
    write(
      `${name}.java`,
      `package ${dirname(name).replaceAll('/', '.')}; ${source}`
    )
  );
  const classes = join(folder, 'classes');
  execFileSync('javac', ['--release', '8', '-d', classes, ...sources]);
  write('home/jars/spark-core_2.12-3.5.5.jar', zip({ NOTICE: '' }));
  publish(STORAGE, 'io/delta/storage');
  publish('net.acme:squeeze:1.0', 'org/zipper');
  publish(DELTA, 'io/delta/tables', [
    STORAGE,
    'net.acme:squeeze:1.0',
    dependency('org.charts:charts:1.0', '<optional>true</optional>')
  ]);
});
afterAll(() => fs.rmSync(folder, { recursive: true }));

it('leaves alone what the POM calls optional', () => {
  expect(check(excluding('no:such'), ...HOME, ...REPOSITORY)).toEqual([]);
});

it.each([
  ['io.delta:delta-storage', 'io.delta.storage'],
  ['net.acme:squeeze', 'org.zipper']
])('warns where %s is excluded, and offers it back', (module, needed) => {
  const [finding, ...others] = check(excluding(module), ...HOME, ...REPOSITORY);
  expect(others).toEqual([]);
  expect(finding.message).toContain(
    `needs ${needed}, which no jar has. Its POM asks for ${module}`
  );
  expect(finding.fixes).toMatchObject([
    { title: expect.stringContaining(module) }
  ]);
});

it('warns of a library’s own module on a cluster whose jars are unseen', () => {
  const options = ['--spark', '3.5', ...REPOSITORY];
  expect(check(excluding('io.delta:delta-storage'), ...options)).toMatchObject([
    { message: expect.stringContaining(STORAGE) }
  ]);
  expect(check(excluding('net.acme:squeeze'), ...options)).toEqual([]);
});

it('finds the POM of a bare jar, and offers what it requires', () => {
  const [finding] = check({ jars: [bare(DELTA)] }, ...HOME, ...REPOSITORY);
  expect(finding.message).toContain('needs io.delta.storage, org.zipper,');
  expect(finding.fixes[0].title).toContain('delta-storage');

  const jars = [DELTA, STORAGE, 'net.acme:squeeze:1.0'].map(bare);
  expect(check({ jars }, ...HOME, ...REPOSITORY)).toEqual([]);
});

it('needs no POM to miss a bare jar’s own module', () => {
  expect(check({ jars: [bare(DELTA)] }, ...HOME)).toMatchObject([
    { message: expect.stringContaining('needs io.delta.storage,') }
  ]);
});
