import type { Release } from './release';

/**
 * Orders releases as a Java `HashSet` with `size` members would. Where one POM
 * asks for two versions of a module, this is all that Ivy goes by.
 */
export function inHashOrder(
  releases: readonly Release[],
  size = releases.length
): readonly Release[] {
  if (releases.length < 2) {
    return releases;
  }
  const buckets = Math.max(16, 2 ** Math.ceil(Math.log2(size / 0.75)));
  const bucketOf = ({ group, artifact, asked }: Release) => {
    const module = combine([hashOf(group), hashOf(artifact)]);
    // The zeros stand for Ivy's branch and extra attributes.
    const hash = combine([0, hashOf(asked), module, 0]);
    return (hash ^ (hash >>> 16)) & (buckets - 1);
  };
  return [...releases].sort((a, b) => bucketOf(a) - bucketOf(b));
}

function combine(hashes: readonly number[]): number {
  return hashes.reduce((sum, hash) => (Math.imul(sum, 13) + hash) | 0, 31);
}

function hashOf(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) {
    hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  }
  return hash;
}
