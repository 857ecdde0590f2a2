import type { Description, Descriptions, IStoredFile } from './description';
import { expandBraces, isGlob, unescapeGlob } from './glob';
import { expandsGlobs, parseLocation, type ILocation } from './location';
import { GlobMatcher } from './matching';
import {
  findRoot,
  literalUri,
  locationOfRoot,
  type IRoot,
  type IRootedPath
} from './roots';
import {
  failureOf,
  isFolder,
  type IEntry,
  type IFailure,
  type IStorageSource,
  type StatResult
} from './source';

export interface IDescribeOptions {
  readonly source: IStorageSource;
  readonly roots: readonly IRoot[];
  readonly signal?: AbortSignal;
}

interface IFileQuestion extends IRootedPath {
  readonly uri: string;
  readonly location: ILocation;
}

const OUTSIDE = unchecked({ reason: 'outside-roots' });

/** Looks each URI or glob up. It rejects only when it is aborted. */
export async function describeUris(
  uris: readonly string[],
  options: IDescribeOptions
): Promise<Descriptions> {
  const descriptions = new Map(uris.map(uri => [uri, OUTSIDE]));
  const files: IFileQuestion[] = [];
  const globs: Promise<unknown>[] = [];
  for (const uri of descriptions.keys()) {
    const location = parseLocation(uri);
    if (!location) {
      continue;
    }
    const expands = expandsGlobs(location);
    if (expands && isGlob(location.path)) {
      globs.push(
        describeGlob(location, options).then(it => descriptions.set(uri, it))
      );
      continue;
    }
    const path = expands ? unescapeGlob(location.path) : location.path;
    const rooted = findRoot({ ...location, path }, options.roots);
    if (rooted) {
      files.push({ ...rooted, uri, location });
    }
  }
  const [results] = await Promise.all([statAll(files, options), ...globs]);
  options.signal?.throwIfAborted();
  files.forEach((file, index) =>
    descriptions.set(file.uri, describeFile(file, results[index]))
  );
  return descriptions;
}

async function statAll(
  paths: readonly IRootedPath[],
  { source, signal }: IDescribeOptions
): Promise<StatResult[]> {
  try {
    return paths.length > 0 ? await source.stat(paths, signal) : [];
  } catch (error) {
    return paths.map(() => ({ failure: failureOf(error) }));
  }
}

function describeFile(
  { root, location }: IFileQuestion,
  result: StatResult = { failure: { reason: 'failed' } }
): Description {
  if ('failure' in result) {
    return result.failure.reason === 'not-found'
      ? { status: 'missing' }
      : unchecked(result.failure);
  }
  return result.entry.path === '' || isFolder(result.entry)
    ? { status: 'missing', isFolder: true }
    : { status: 'found', files: [storedFile(location, root, result.entry)] };
}

async function describeGlob(
  location: ILocation,
  { source, roots, signal }: IDescribeOptions
): Promise<Description> {
  const alternatives = expandBraces(location.path)?.map(path =>
    findRoot({ ...location, path }, roots)
  );
  if (!alternatives) {
    return unchecked({ reason: 'bad-glob' });
  }
  if (!alternatives.every(glob => glob !== null)) {
    return OUTSIDE;
  }
  const matcher = new GlobMatcher(source, signal);
  const files = new Map<string, IStoredFile>();
  try {
    for (const glob of alternatives) {
      for (const entry of await matcher.filesMatching(glob)) {
        const file = storedFile(location, glob.root, entry);
        files.set(file.uri, file);
      }
    }
  } catch (error) {
    return unchecked(failureOf(error));
  }
  return files.size > 0
    ? { status: 'found', files: [...files.values()] }
    : { status: 'missing' };
}

function storedFile(
  asked: ILocation,
  root: IRoot,
  { path, ...facts }: IEntry
): IStoredFile {
  const uri = literalUri(asked, locationOfRoot(root).path + path);
  return { uri, ...facts };
}

function unchecked(failure: IFailure): Description {
  return { status: 'unchecked', failure };
}
