import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import cases from '../../../jupyterlab_spark_deps/tests/secret_cases.json';
import { EXPORT_FORMATS } from '../../core/exchange';
import { buildCommand } from './building';

const SIGNED = 'https://files.example/a.jar?sv=1&sig=s3cr3t';
const PRIVATE = 'https://ann:s3cr3t@maven.example/m2';
const REPOSITORIES = 'spark.jars.repositories';

const folder = fs.mkdtempSync(join(tmpdir(), 'spark-deps-'));
const command = join(folder, 'spark-deps.cjs');

beforeAll(() => {
  buildCommand(command);
  write('config.json', { version: 1, cache: { directory: 'cache' } });
});
afterAll(() => fs.rmSync(folder, { recursive: true }));

function run(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [command, ...args],
    {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, SPARK_DEPS_CONFIG: join(folder, 'config.json') }
    }
  );
  return { status, stdout, said: stdout + stderr };
}

function write(name: string, content: unknown): void {
  const text = typeof content === 'string' ? content : JSON.stringify(content);
  fs.writeFileSync(join(folder, name), text);
}

function save(request: object): void {
  const source = `%%configure\n${JSON.stringify(request, null, 2)}`;
  write('a.ipynb', {
    cells: [{ cell_type: 'code', metadata: {}, outputs: [], source }],
    metadata: { kernelspec: { name: 'pysparkkernel' } },
    nbformat: 4,
    nbformat_minor: 4
  });
}

const saved = () => fs.readFileSync(join(folder, 'a.ipynb'), 'utf8');

describe('a notebook with secrets', () => {
  beforeEach(() =>
    save({
      jars: [SIGNED, SIGNED, 'https://ann:s3,cr3t@files.example/b.jar'],
      pyFiles: ['s3a://ID:s3/cr3t@bucket/a.whl'],
      conf: {
        'spark.jars': 'wasb://libs@lake.blob.core.windows.net/c.jar?sig=s3cr3t',
        [REPOSITORIES]: `${PRIVATE},https://bob:s3,cr3t@other.example`,
        ...Object.fromEntries(cases.secretSettings),
        ...Object.fromEntries(
          cases.texts.map((text, index) => [
            `spark.text.${index}`,
            text.replace(/«[^»]*»/g, marked => marked.slice(1, -1))
          ])
        )
      }
    })
  );

  it.each([
    'show',
    'show --json',
    'check --offline --spark 3.5 --scala 2.12',
    'check --offline --cluster hdinsight-5.1 --json',
    ...EXPORT_FORMATS.map(format => `export --to ${format}`)
  ])('keeps them out of %s', call => {
    const { said } = run(...call.split(' '), 'a.ipynb');
    expect(said).toContain('a.jar?sv=1&sig=***');
    expect(said).not.toMatch(/cr ?3t|:s3\b|two words/);
  });
});

it('exports what only looks like a secret', () => {
  const conf = Object.fromEntries(cases.harmlessSettings);
  save({ conf });
  const { stdout } = run('export', 'a.ipynb', '--to', 'livy-session');
  expect(JSON.parse(stdout).conf).toEqual(conf);
});

it('explains a log without its secrets', () => {
  save({ jars: [SIGNED] });
  write('a.log', `java.io.FileNotFoundException: ${SIGNED}\n`);
  const { said } = run(
    'explain',
    'a.log',
    '--notebook',
    'a.ipynb',
    '--offline'
  );
  expect(said).toContain('sig=***');
  expect(said).not.toContain('s3cr3t');
});

it.each([[`--repo=${PRIVATE}`], ['--cluster', PRIVATE]])(
  'repeats no secret of the wrong call %s',
  (...args) => {
    const { status, said } = run('check', 'a.ipynb', '--offline', ...args);
    expect(status).toBe(2);
    expect(said).toContain('https://ann:***@maven.example');
  }
);

it('removes an item as show prints it, and adds none so', () => {
  save({ jars: [SIGNED, 'hdfs:///b.jar'] });
  const [masked] = JSON.parse(run('show', 'a.ipynb', '--json').stdout).jars;
  expect(run('remove', 'a.ipynb', masked).status).toBe(0);
  expect(run('add', 'a.ipynb', masked)).toMatchObject({
    status: 2,
    said: expect.stringContaining('has a mask in place of a secret')
  });
  expect(saved()).not.toContain('files.example');
  expect(saved()).toContain('b.jar');
});

describe.each(['a file', 'the configuration', 'a Spark home'])(
  'the defaults in %s',
  source => {
    const defaults = {
      [REPOSITORIES]: `${PRIVATE},https://open.example/m2`,
      'spark.jars': 'https://files.example/a.jar?t=s3cr3t',
      'spark.app.phrase': 's3cr3t'
    };
    const profile = { version: 1, id: 'own', name: 'Own', defaults };
    const options = {
      'a file': ['--cluster', 'own.json'],
      'the configuration': ['--config', 'admin.json'],
      'a Spark home': ['--spark-home', '.']
    }[source]!;

    beforeAll(() => {
      write('own.json', profile);
      write('admin.json', {
        version: 1,
        cluster: 'own',
        profiles: [profile],
        cache: { directory: 'cache' }
      });
      for (const name of ['jars', 'conf']) {
        fs.mkdirSync(join(folder, name), { recursive: true });
      }
      write('jars/spark-core_2.12-3.5.5.jar', '');
      write(
        'conf/spark-defaults.conf',
        Object.entries(defaults)
          .map(entry => entry.join(' '))
          .join('\n')
      );
    });

    it('are filtered and masked', () => {
      expect(JSON.parse(run('profile', ...options).stdout).defaults).toEqual({
        [REPOSITORIES]:
          'https://ann:***@maven.example/m2,https://open.example/m2',
        'spark.jars': 'https://files.example/a.jar?***'
      });
    });

    it('are copied into a cell only where they hold no secret', () => {
      save({
        conf: {
          'spark.jars': 'hdfs:///b.jar',
          [REPOSITORIES]: 'https://own.example/m2'
        }
      });
      const { said } = run(
        'check',
        'a.ipynb',
        '--offline',
        '--fix',
        ...options
      );
      expect(saved()).toContain('https://open.example/m2');
      expect(saved()).not.toMatch(/maven\.example|files\.example/);
      expect(said).toContain('goes without https://ann:***@maven.example/m2.');
      expect(said).not.toContain('s3cr3t');
    });
  }
);
