import { readClass } from '../classes/class-file';
import { factsOf, joinFacts, MEMBERS_UNKNOWN } from '../classes/signature';
import { readEntries } from '../zip/entries';
import { ZipError, type IZipOptions } from '../zip/fault';
import type { IByteSource } from '../zip/source';
import { locationOf, type IJarIndex } from './jar-index';

/** Reads every class, and gives an index that can stand in for a cluster's jar. */
export async function withSignatures(
  index: IJarIndex,
  source: IByteSource,
  options: IZipOptions = {}
): Promise<IJarIndex> {
  const entries = index.packages
    .flatMap(folder => folder.classes.map((_, i) => locationOf(folder, i)))
    .map((location, position) => ({ ...location, position }));
  const signatures = entries.map(() => MEMBERS_UNKNOWN);
  await readEntries(
    source,
    entries,
    ({ position }, content) => {
      const type = content instanceof ZipError ? undefined : readClass(content);
      if (type) {
        signatures[position] = joinFacts(factsOf(type));
      }
    },
    options
  );
  return { ...index, signatures };
}
