import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { constants, inflateRawSync } from 'node:zlib';
import { JarLibrary, RangeMemory, type IJarContext } from '../../core/analysis';
import { ResolutionCache } from '../../core/maven';
import type { IClusterProfile } from '../../core/platform';
import { showProgress } from '../checking/progress';
import type {
  IOpenRepositories,
  IRepositoryOptions
} from '../checking/repositories';
import type { IConfig } from '../config';
import { diskIndexCache, JarFetcher } from './fetcher';

/** Small, since the disk is fast: it only saves reading a jar's directory twice. */
const MEMORY_BYTES = 4_000_000;

/** What the checks of jars need, for one call of the command. */
export function openJars(
  options: IRepositoryOptions,
  config: IConfig,
  cluster: Partial<IClusterProfile>,
  { client, urls }: IOpenRepositories
): IJarContext {
  // Left alone, V8 lets the linker's garbage grow to four times the live heap.
  setFlagsFromString('--heap-growing-percent=15');
  const { limits } = config;
  const sparkHome = options.sparkHome ?? config.sparkHome;
  const fetcher = new JarFetcher({
    client,
    maxBytes: limits.jarBytes,
    sparkHome,
    classes: cluster.classes
  });
  return {
    cluster,
    repositories: urls,
    sparkHome: sparkHome ? jarsIn(sparkHome) : [],
    client,
    limits,
    resolutions: new ResolutionCache(),
    library: new JarLibrary({
      fetcher,
      limits,
      inflate,
      cache: diskIndexCache(client.cacheFolder),
      memory: new RangeMemory(MEMORY_BYTES)
    }),
    onProgress: ({ phase, done, total }) =>
      showProgress(
        `${done} of ${total} ${phase === 'opening' ? 'jars' : 'classes'}`
      )
  };
}

function inflate(data: Uint8Array, maxBytes: number): Uint8Array {
  return inflateRawSync(data, {
    maxOutputLength: Math.max(1, maxBytes),
    chunkSize: Math.max(constants.Z_MIN_CHUNK, maxBytes + 1)
  });
}

/** The admin's Spark home may be on another machine than the command. */
function jarsIn(sparkHome: string): string[] {
  try {
    return readdirSync(join(sparkHome, 'jars'))
      .filter(name => name.endsWith('.jar'))
      .sort();
  } catch {
    return [];
  }
}
