import { zipSync } from 'fflate';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildCommand } from './building';

const AVRO = 'org.apache.spark:spark-avro_2.13:3.3.1';
const LOG = 'java.lang.NoSuchMethodError: org.apache.spark.sql.Row.get()V\n';

const folder = fs.mkdtempSync(join(tmpdir(), 'spark-deps-'));
const command = join(folder, 'spark-deps.cjs');
const write = (name: string, content: string | Buffer) =>
  fs.writeFileSync(join(folder, name), content);

beforeAll(() => {
  buildCommand(command);
  const source = `%%configure\n{"conf": {"spark.jars.packages": "${AVRO}"}}`;
  const cell = { cell_type: 'code', metadata: {}, outputs: [], source };
  write(
    'etl.ipynb',
    JSON.stringify({ nbformat: 4, metadata: {}, cells: [cell] })
  );
  write('driver.log', LOG);
});
afterAll(() => fs.rmSync(folder, { recursive: true }));

function explain(args: string, input: string | Buffer = '') {
  return spawnSync(
    process.execPath,
    [command, 'explain', '--offline', ...args.split(' ')],
    {
      cwd: folder,
      env: { HOME: folder },
      encoding: 'utf8',
      input
    }
  );
}

test('the notebook and the cluster change what a log means', () => {
  const alone = explain('driver.log');
  expect(alone.stdout).toMatch(/^error \(spark-version\)/);

  const { stdout, status } = explain(
    'driver.log --notebook etl.ipynb --cluster hdinsight-5.1 --json'
  );
  expect(status).toBe(1);
  expect(JSON.parse(stdout).findings[0]).toMatchObject({
    kind: 'scala-version',
    subject: AVRO,
    fixes: [{ title: 'Use spark-avro_2.12 3.3.1' }],
    evidence: LOG.trim()
  });
});

test('an ordinary error on standard input has no findings', () => {
  const { stdout, status } = explain('- --json', 'KeyError: no such column');
  expect([status, JSON.parse(stdout)]).toEqual([0, { findings: [] }]);
});

test('only the end of a long log is read, in UTF-16 too, and the answer says so', () => {
  const text = `ImportError: No module named early\n${'.'.repeat(500)}\n${LOG}`;
  write('long.log', Buffer.from(text, 'utf16le'));
  write(
    'config.json',
    JSON.stringify({ version: 1, limits: { logBytes: 301 } })
  );
  const { findings } = JSON.parse(
    explain('long.log --config config.json --json').stdout
  );
  expect(findings).toMatchObject([
    { kind: 'spark-version' },
    { kind: 'unchecked', message: expect.stringContaining('last 301 B') }
  ]);

  const early = `${LOG}${'INFO all is well\n'.repeat(10_000)}`;
  for (const content of [
    early,
    gzipSync(early),
    zipSync({ a: Buffer.from(early) })
  ]) {
    write('long.log', Buffer.from(content));
    const { stdout } = explain('long.log --config config.json');
    expect(stdout).toMatch(/^info \(unchecked\) long.log\n +Only the last/);
  }
});

test('a compressed log is read', () => {
  write('stderr.gz', gzipSync(LOG));
  expect(explain('stderr.gz').stdout).toMatch(/^error \(spark-version\)/);
});

const UTF16 = Buffer.from(`\uFEFF${LOG}`, 'utf16le');
const ZIP = Buffer.from(
  zipSync({ 'logs/stdout': Buffer.from('Done'), 'logs/stderr': UTF16 })
);

test.each([
  ['UTF-16BE', Buffer.from(UTF16).swap16()],
  ['UTF-16BE without a mark', Buffer.from(LOG, 'utf16le').swap16()],
  ['gzip', gzipSync(UTF16)],
  ['zip', ZIP]
])('%s is read under any name, and from standard input', (_, content) => {
  write('saved', content);
  for (const { stdout } of [explain('saved'), explain('-', content)]) {
    expect(stdout).toMatch(/^error \(spark-version\)/);
    expect(stdout).not.toContain('unchecked');
  }
});

const NOISE = createHash('shake256', { outputLength: 9000 }).digest();

test.each([
  ['The log is empty', Buffer.alloc(0)],
  ['The log is not text', NOISE],
  ['old.bz2 is not text', Buffer.from(zipSync({ 'old.bz2': NOISE }))],
  ['the zip is damaged', Buffer.from(zipSync({ a: NOISE })).subarray(0, 5000)],
  ['it is cut short', gzipSync(NOISE).subarray(0, 5000)]
])('"%s" is no pass', (reason, content) => {
  write('saved', content);
  for (const { status, stdout, stderr } of [
    explain('saved'),
    explain('-', content)
  ]) {
    expect([status, stdout + stderr]).toEqual([
      2,
      expect.stringContaining(reason)
    ]);
  }
});

test('a log that can’t be read is a wrong call', () => {
  expect(explain('gone.log')).toMatchObject({
    status: 2,
    stderr: 'spark-deps: gone.log cannot be read: there is no such file.\n'
  });
});
