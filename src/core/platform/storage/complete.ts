import type { Platform } from '../cluster/profile';
import type { IDescribeOptions } from './describe';
import { unescapeGlob } from './glob';
import { parseLocation } from './location';
import { nameHazard } from './names';
import {
  clusterUri,
  findRoot,
  literalUri,
  locationOfRoot,
  type IRootedPath
} from './roots';
import { isFolder, type IEntry } from './source';

const MAX_COMPLETIONS = 200;
/** Pages can be short or empty, and someone is waiting. */
const MAX_PAGES = 3;

export interface ICompletion {
  /** The whole URI. A folder's ends in a slash. */
  readonly uri: string;
  /** Absent for a folder. */
  readonly size?: number;
}

/** The roots, folders and files that continue a partly typed URI. */
export async function completeUri(
  typed: string,
  options: IDescribeOptions & { readonly platform?: Platform }
): Promise<ICompletion[]> {
  const { roots, platform } = options;
  const location = parseLocation(typed);
  const rooted =
    location &&
    findRoot({ ...location, path: unescapeGlob(location.path) }, roots);
  if (!rooted || (rooted.path === '' && !typed.endsWith('/'))) {
    const uris = roots.flatMap(
      root =>
        [clusterUri({ root, path: '' }, platform), root.uri].find(uri =>
          uri.startsWith(typed)
        ) ?? []
    );
    return [...new Set(uris)].map(uri => ({ uri }));
  }
  const entries = await firstEntries(rooted, options);
  const completions = new Map<string, ICompletion>();
  for (const entry of entries) {
    const path = locationOfRoot(rooted.root).path + entry.path;
    if (nameHazard(path, location.scheme)?.breaks !== 'session') {
      const uri = literalUri(location, path);
      const { size } = entry;
      completions.set(uri, isFolder(entry) ? { uri } : { uri, size });
    }
  }
  return [...completions.values()];
}

async function firstEntries(
  prefix: IRootedPath,
  { source, signal }: IDescribeOptions
): Promise<IEntry[]> {
  const entries: IEntry[] = [];
  let marker: string | null = null;
  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const limit = MAX_COMPLETIONS - entries.length;
    const page = await source.list({ ...prefix, marker, limit }, signal);
    entries.push(...page.entries);
    marker = page.marker;
    if (marker === null || entries.length >= MAX_COMPLETIONS) {
      break;
    }
  }
  return entries;
}
