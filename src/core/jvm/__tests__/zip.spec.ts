import { strFromU8, strToU8 } from 'fflate';
import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { DEFAULT_LIMITS } from '../../model';
import { readEntry } from '../zip/entries';
import { listZip } from '../zip/listing';
import { sourceOfBytes } from '../zip/source';
import { classPath, jarOf, requested, told, zip } from './helpers';

const FILES = { 'a.txt': 'alpha'.repeat(99), 'ü/b.txt': '', 'c.txt': 'gamma' };

async function unzip(bytes: Uint8Array) {
  const source = sourceOfBytes(bytes);
  const files: Record<string, string> = {};
  for (const entry of await listZip(source)) {
    files[entry.name] = strFromU8(await readEntry(source, entry));
  }
  return files;
}

/** An archive of `FILES` that Python's `zipfile` writes, after some setting up. */
function byPython(setUp: string): Uint8Array {
  const script = `
import io, json, sys, zipfile
out = io.BytesIO()
archive = zipfile.ZipFile(out, "w")
extra = b""
${setUp}
for name, text in json.load(sys.stdin.buffer).items():
    info = zipfile.ZipInfo(name)
    info.extra = extra
    archive.writestr(info, text, zipfile.ZIP_DEFLATED)
archive.close()
sys.stdout.buffer.write(out.getvalue())`;
  return execFileSync('python3', ['-c', script], {
    input: JSON.stringify(FILES)
  });
}

describe.each([
  ['deflated entries', () => zip(FILES)],
  ['stored entries', () => zip(FILES, 0)],
  ['zip64', () => byPython('zipfile.ZIP64_LIMIT = 2')],
  ['a long comment', () => byPython('archive.comment = b"x" * 60000')],
  ['long headers', () => byPython('extra = b"zz\\0\\x08" + bytes(2048)')]
])('an archive with %s', (_, make) => {
  test('is read, also behind a launch script', async () => {
    const bytes = make();
    expect(await unzip(bytes)).toEqual(FILES);
    const script = Buffer.from('#!/bin/sh\nexec java -jar "$0"\n');
    expect(await unzip(Buffer.concat([script, bytes]))).toEqual(FILES);
  });
});

test('a directory of several parts is read whole, and nothing else', async () => {
  const names = Array.from({ length: 90 }, (_, i) =>
    `${i}`.padEnd(50_000, 'x')
  );
  const whole = sourceOfBytes(
    zip(Object.fromEntries(names.map(n => [n, ''])), 0)
  );
  const read = jest.fn(whole.read);
  const entries = await listZip({ size: whole.size, read });
  expect(entries.map(({ name }) => name)).toEqual(names);
  const starts = read.mock.calls.map(([[range]]) => range!.start);
  expect(starts).toHaveLength(3);
  expect(Math.min(...starts)).toBeGreaterThan(entries.at(-1)!.offset);
});

test('an entry that inflates past its stated size is refused', async () => {
  const source = sourceOfBytes(zip({ bomb: new Uint8Array(1_000_000) }));
  const [entry] = await listZip(source);
  await expect(readEntry(source, { ...entry!, size: 9 })).rejects.toMatchObject(
    { fault: { reason: 'corrupt' } }
  );
  const limits = { ...DEFAULT_LIMITS, classBytes: 1000 };
  await expect(readEntry(source, entry!, { limits })).rejects.toMatchObject({
    fault: { reason: 'limit', limit: 'classBytes' }
  });
});

/** Its directory lists the same bytes under many names. */
function overlapping(): Uint8Array {
  return byPython(`
import random
archive.writestr("big", random.Random(1).randbytes(9000))
archive.filelist *= 9`);
}

const good = zip(FILES);
const pathOf = (bytes: Uint8Array) =>
  classPath({ user: [requested(jarOf('x.jar', bytes))] });

test.each([
  ['is empty', new Uint8Array()],
  ['is cut short', good.slice(0, -30)],
  ['is cut short', good.slice(0, 2)],
  ['is damaged', good.slice().fill(7, -150, -22)],
  ['is damaged', overlapping()],
  ['is not a jar or zip file', strToU8('hello')],
  ['is a web page', strToU8('\n<!DOCTYPE html><title>404</title>')],
  ['is a gzip file', gzipSync(good)],
  ['is only a Git LFS', strToU8('version https://git-lfs.github.com/spec/v1')]
])('a finding says that a file %s', async (words, bytes) => {
  expect(await told(pathOf(bytes))).toEqual([
    expect.stringContaining(`error: x.jar ${words}`)
  ]);
});

test.each(['jarBytes', 'jarEntries', 'classBytes'])(
  'the limit %s is named',
  async name => {
    const limits = { ...DEFAULT_LIMITS, [name]: 2 };
    const bytes = zip({ ...FILES, 'A.class': 'code' });
    expect(await told(pathOf(bytes), { limits })).toEqual([
      expect.stringMatching(
        `^warning: x.jar was not checked: .* ${name}, which is 2`
      )
    ]);
  }
);
