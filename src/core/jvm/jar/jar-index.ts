import type { ICoordinate } from '../../model';
import { dotted } from '../classes/names';
import type { IZipLocation } from '../zip/listing';

export const JAR_INDEX_VERSION = 2;

/** The classes of one package. */
export interface IIndexedPackage {
  /** With slashes, as in class files: `org/apache/spark`. */
  readonly name: string;
  /** The Java release from which a multi-release jar uses these copies. */
  readonly release?: number;
  /** Without the package: `SparkContext`, `SparkContext$`. */
  readonly classes: readonly string[];
  /** Four numbers for each class: offset, compressed size, size and method. */
  readonly locations: readonly number[];
}

/** A dependency that a jar's own POM declares. */
export interface IDeclaredDependency {
  readonly group: string;
  readonly artifact: string;
  /** Absent where a parent POM sets it. */
  readonly version?: string;
  /** Neither optional, nor left to the platform. */
  readonly required: boolean;
  readonly optional?: true;
}

/** What a jar holds, as plain JSON that caches and profiles store. */
export interface IJarIndex {
  readonly version: typeof JAR_INDEX_VERSION;
  readonly packages: readonly IIndexedPackage[];
  /** From `META-INF/services`. Names have dots. */
  readonly services: readonly {
    readonly service: string;
    readonly providers: readonly string[];
  }[];
  /** A folder of classes that no class loader finds, such as `BOOT-INF/classes`. */
  readonly buriedIn?: string;
  /** The Maven modules that were packed into it: several in a fat jar. */
  readonly modules: readonly ICoordinate[];
  /** Of its POM, if it holds exactly one. */
  readonly dependencies?: readonly IDeclaredDependency[];
  /** What its manifest calls it. */
  readonly title?: string;
  readonly titleVersion?: string;
  /** Packages that its OSGi manifest imports as optional. Names have dots. */
  readonly optionalPackages: readonly string[];
  /** One for each class, in order. With them, a cluster's jar needs no bytes. */
  readonly signatures?: readonly string[];
}

/** Whether stored JSON is an index that this release reads. */
export function isJarIndex(value: unknown): value is IJarIndex {
  const index = value as Partial<IJarIndex> | null | undefined;
  return (
    index?.version === JAR_INDEX_VERSION &&
    [
      index.packages,
      index.services,
      index.modules,
      index.optionalPackages
    ].every(Array.isArray)
  );
}

/** With dots. The unnamed package is the empty string. */
export function packageNames(index: IJarIndex): string[] {
  return [...new Set(index.packages.map(({ name }) => dotted(name)))];
}

export function locationOf(folder: IIndexedPackage, i: number): IZipLocation {
  const [offset = 0, compressedSize = 0, size = 0, method = 0] =
    folder.locations.slice(4 * i, 4 * i + 4);
  return { offset, compressedSize, size, method };
}
