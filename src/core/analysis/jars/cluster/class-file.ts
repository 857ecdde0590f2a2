import { strToU8, Zip, ZipDeflate } from 'fflate';
import {
  isJarIndex,
  JAR_INDEX_VERSION,
  listZip,
  packageNames,
  readEntry,
  withSignatures
} from '../../../jvm';
import { JarUnavailable } from '../fetcher';
import type { JarLibrary } from '../library';
import type { IBuiltInJar } from './classes';

// A profile's classes are a zip, so that a check reads only the indexes that it needs.

const VERSION = 1;
const CONTENTS = 'contents.json';
/** No bytecode is in it, so Spark's largest index stays well below this. */
const INDEX_BYTES = 256_000_000;

interface IContents {
  readonly version: number;
  readonly indexVersion: number;
  /** Each has an entry named after it, with `.json` appended. */
  readonly jars: readonly { name: string; packages: string[] }[];
}

/** Packs the signatures of a Spark home's classes, and hands over the file in parts. */
export async function writeClassFile(
  names: readonly string[],
  library: JarLibrary,
  output: { write(part: Uint8Array): void; onJar(name: string): void }
): Promise<void> {
  const zip = new Zip((error, part) => {
    if (error) {
      throw error;
    }
    output.write(part);
  });
  const add = (name: string, value: unknown): void => {
    const entry = new ZipDeflate(name, { level: 4 });
    zip.add(entry);
    entry.push(strToU8(JSON.stringify(value)), true);
  };
  const jars = [];
  for (const name of names) {
    output.onJar(name);
    const address = { from: 'spark-home', name } as const;
    const index = await withSignatures(
      await library.index(address),
      await library.source(address),
      library.options
    );
    add(`${name}.json`, index);
    jars.push({ name, packages: packageNames(index) });
  }
  add(CONTENTS, {
    version: VERSION,
    indexVersion: JAR_INDEX_VERSION,
    jars
  } satisfies IContents);
  zip.end();
}

/** Rejects where the file can't be read, or another release wrote it. */
export async function openClassFile(
  id: string,
  library: JarLibrary
): Promise<IBuiltInJar[]> {
  const address = { from: 'profile', id } as const;
  const { stamp } = await library.stat(address);
  const source = await library.source(address);
  const { options } = library;
  const entries = await listZip(source, options);
  const limits = { ...options.limits, classBytes: INDEX_BYTES };
  const read = async (name: string): Promise<unknown> => {
    const entry = entries.find(each => each.name === name);
    const bytes =
      entry && (await readEntry(source, entry, { ...options, limits }));
    return bytes && JSON.parse(new TextDecoder().decode(bytes));
  };

  const contents = (await read(CONTENTS)) as IContents | undefined;
  if (
    contents?.version !== VERSION ||
    contents.indexVersion !== JAR_INDEX_VERSION
  ) {
    throw new JarUnavailable('other-format');
  }
  return contents.jars.map(({ name, packages }) => ({
    name,
    identity: `${stamp} ${name}`,
    packages: () => Promise.resolve(packages),
    open: () =>
      library.once(`signatures ${name}`, async () => {
        const index = await read(`${name}.json`);
        if (!isJarIndex(index)) {
          throw new JarUnavailable('other-format');
        }
        return { index };
      })
  }));
}
