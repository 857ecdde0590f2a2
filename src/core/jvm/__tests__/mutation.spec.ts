import fc from 'fast-check';
import { strToU8, unzipSync } from 'fflate';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { indexJar } from '../jar/indexing';
import { withSignatures } from '../jar/signatures';
import { link } from '../link/link';
import { ZipError } from '../zip/fault';
import { sourceOfBytes } from '../zip/source';
import { classPath, jarOf, requested, sparkJar, told, zip } from './helpers';

const MAIN = 'example/Specimen.class';
const RUNS = { seed: 5, numRuns: Number(process.env.MUTATIONS ?? 400) };

const METADATA = {
  'META-INF/MANIFEST.MF': 'Multi-Release: true\nImport-Package: a;v="[1,2)"\n',
  'META-INF/services/java.util.function.Supplier': 'example.Specimen\n',
  'META-INF/maven/example/x/pom.properties':
    'groupId=example\nartifactId=x\nversion=1\n',
  'META-INF/maven/example/x/pom.xml':
    '<project><dependencies><dependency><groupId>a</groupId><artifactId>b</artifactId></dependency></dependencies></project>'
};

const own = compileSpecimen();
const fromScala = unzipSync(readFileSync(sparkJar('spark-common-utils')), {
  filter: ({ name }) =>
    /(Spark(Error|Class)Utils|StorageLevel\$)\.class$/.test(name)
});

function compileSpecimen(): Record<string, Uint8Array> {
  const folder = mkdtempSync(join(tmpdir(), 'specimen-'));
  const source = join(__dirname, 'Specimen.java');
  execFileSync('javac', ['-J-XX:TieredStopAtLevel=1', '-d', folder, source]);
  const entries = readdirSync(join(folder, 'example'))
    .map(name => `example/${name}`)
    .map(name => [name, new Uint8Array(readFileSync(join(folder, name)))]);
  rmSync(folder, { recursive: true });
  return Object.fromEntries(entries);
}

/** Overwrites runs of bytes, often with extremes, and may cut the end off. */
function mutated(bytes: Uint8Array): fc.Arbitrary<Uint8Array> {
  const position = fc.noBias(fc.nat(bytes.length - 1));
  const value = fc.oneof(fc.constantFrom(0, 0x7f, 0x80, 0xff), fc.nat(255));
  const edit = fc.tuple(position, fc.integer({ min: 1, max: 4 }), value);
  return fc
    .tuple(
      fc.array(edit, { minLength: 1, maxLength: 8 }),
      fc.oneof({ arbitrary: fc.constant(bytes.length), weight: 9 }, position)
    )
    .map(([edits, length]) => {
      const copy = bytes.slice(0, length);
      edits.forEach(([at, count, byte]) => copy.fill(byte, at, at + count));
      return copy;
    });
}

/** One of the files, mutated. */
function oneMutated(files: Record<string, Uint8Array>) {
  return fc
    .constantFrom(...Object.keys(files))
    .chain(name => mutated(files[name]!).map(bytes => ({ [name]: bytes })));
}

const pathOf = (bytes: Uint8Array) =>
  classPath({
    user: [requested(jarOf('x.jar', bytes))],
    settings: { 'spark.extraListeners': 'example.Specimen' }
  });

test('the jar links before it is mutated', async () => {
  const report = await link(pathOf(zip({ ...own, ...METADATA })));
  expect(report).toMatchObject({ causes: [], unread: [], classesRead: 3 });
});

test('a mutated jar is indexed and linked, or refused for a reason', async () => {
  const outcomes = new Set<string>();
  await fc.assert(
    fc.asyncProperty(mutated(zip({ ...own, ...METADATA })), async bytes => {
      await indexJar(sourceOfBytes(bytes)).then(
        () => outcomes.add('indexed'),
        error => {
          expect(error).toBeInstanceOf(ZipError);
          outcomes.add(error.fault.reason);
        }
      );
      expect((await told(pathOf(bytes))).join()).not.toContain('undefined');
    }),
    RUNS
  );
  expect([...outcomes]).toEqual(
    expect.arrayContaining(['indexed', 'corrupt', 'truncated'])
  );
});

test('a mutated class file is linked, or called damaged', async () => {
  const damaged = new Set<boolean>();
  await fc.assert(
    fc.asyncProperty(oneMutated({ ...own, ...fromScala }), async file => {
      const report = await link(pathOf(zip({ ...own, ...file }, 0)));
      // A reader that threw would show as a jar that could not be read.
      expect(report.unread).toEqual([]);
      damaged.add(report.causes.some(({ type }) => type === 'damaged'));
    }),
    RUNS
  );
  expect(damaged.size).toBe(2);
});

test('a mutated class file of the cluster’s is linked by its signature', async () => {
  const { [MAIN]: main, ...nested } = own;
  await fc.assert(
    fc.asyncProperty(oneMutated(nested), async file => {
      const source = sourceOfBytes(zip({ ...nested, ...file }, 0));
      const index = await withSignatures(await indexJar(source), source);
      const cluster = [{ name: 'y.jar', open: async () => ({ index }) }];
      const path = { ...pathOf(zip({ [MAIN]: main! }, 0)), cluster };
      expect((await link(path)).unread).toEqual([]);
    }),
    RUNS
  );
});

test('mutated metadata costs a jar none of its classes', async () => {
  const files = Object.entries(METADATA).map(([name, text]) => [
    name,
    strToU8(text)
  ]);
  await fc.assert(
    fc.asyncProperty(oneMutated(Object.fromEntries(files)), async file => {
      const bytes = zip({ ...own, ...METADATA, ...file }, 0);
      expect(await link(pathOf(bytes))).toMatchObject({
        unread: [],
        classesRead: 3
      });
    }),
    RUNS
  );
});
