import { packageOf, simpleNameOf } from '../classes/names';
import type { IZipOptions } from '../zip/fault';
import { listZip, type IZipEntry } from '../zip/listing';
import type { IByteSource } from '../zip/source';
import {
  JAR_INDEX_VERSION,
  type IIndexedPackage,
  type IJarIndex
} from './jar-index';
import { readMetadata } from './metadata';

const VERSIONED = /^META-INF\/versions\/(\d+)\/(.+)/;
/** No class has a dot in its path, but macOS puts a `._A.class` beside `A.class`. */
const CLASS_FILE = /^[^.]+\.class$/;
/** Of Spring Boot, a web archive, and a jar that was zipped from above its classes. */
const BURYING_FOLDER =
  /^((BOOT|WEB)-INF\/classes|target\/(scala-[\d.]+\/)?classes|build\/classes\/\w+\/main)(?=\/.+\.class$)/;

/**
 * Indexes a jar from its listing and a few small files, without reading any
 * class. Throws `ZipError` for bad bytes.
 */
export async function indexJar(
  source: IByteSource,
  options: IZipOptions = {}
): Promise<IJarIndex> {
  const classes: IZipEntry[] = [];
  const others: IZipEntry[] = [];
  let buriedIn: string | undefined;
  for (const entry of await listZip(source, options)) {
    (CLASS_FILE.test(entry.name) ? classes : others).push(entry);
    buriedIn ??= BURYING_FOLDER.exec(entry.name)?.[0];
  }
  const { multiRelease, ...metadata } = await readMetadata(
    source,
    others,
    options
  );
  return {
    version: JAR_INDEX_VERSION,
    packages: byPackage(classes, multiRelease),
    ...(buriedIn && { buriedIn }),
    ...metadata
  };
}

function byPackage(
  entries: readonly IZipEntry[],
  multiRelease: boolean
): IIndexedPackage[] {
  const folders = new Map<string, { classes: string[]; locations: number[] }>();
  for (const { name, offset, compressedSize, size, method } of entries) {
    const simple = simpleNameOf(name).slice(0, -'.class'.length);
    if (simple === 'module-info' || simple === 'package-info') {
      continue;
    }
    const path = packageOf(name);
    let folder = folders.get(path);
    if (!folder) {
      folders.set(path, (folder = { classes: [], locations: [] }));
    }
    folder.classes.push(simple);
    folder.locations.push(offset, compressedSize, size, method);
  }
  return [...folders].flatMap(([name, folder]) => {
    const [, release, rest] = VERSIONED.exec(`${name}/.`) ?? [];
    if (multiRelease && rest) {
      return { name: packageOf(rest), release: Number(release), ...folder };
    }
    // No class loader looks for a class in these.
    return /^(META|BOOT|WEB)-INF\b/.test(name) ? [] : { name, ...folder };
  });
}
