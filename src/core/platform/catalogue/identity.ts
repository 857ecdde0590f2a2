import { artifactKey, parseCoordinate } from '../../model';
import { findLibraryByFormerName, findLine, lineKey } from './lookup';

/**
 * Is the same for all packages that replace each other: the versions and builds
 * of one artifact, and those of a library under each of its names.
 */
export function libraryKey(item: string): string {
  const coordinate = parseCoordinate(item);
  if (!coordinate) {
    return item;
  }
  const line = findLine(coordinate);
  // A line without releases is an alias, which may be needed beside the library.
  const library = line?.releases.length
    ? line.library
    : findLibraryByFormerName(coordinate);
  if (library) {
    return `library ${library.name}`;
  }
  return line ? lineKey(coordinate) : artifactKey(item);
}
