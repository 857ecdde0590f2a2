import { dotted, packageOf } from '../classes/names';
import type { IDeclaredDependency, IJarIndex } from '../jar/jar-index';
import type { MountedJar } from './mounted-jar';

/** Scala, Spark and Hadoop are never optional, whatever a manifest says. */
const PLATFORM = /^(scala|org\/apache\/(spark|hadoop))\//;

/** Words that many unrelated names share. */
const COMMON = new Set(
  'org com net io apache google github java api core common client sdk'.split(
    ' '
  )
);

function wordsOf(name: string): string[] {
  return name
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter(word => word.length > 1 && !COMMON.has(word));
}

/**
 * The dependency in a jar's own POM that most likely holds a package. Only
 * convention links the two names, so take the one that shares the most words.
 */
export function declarerOf(
  folder: string,
  { dependencies = [] }: IJarIndex
): IDeclaredDependency | undefined {
  const words = new Set(wordsOf(folder));
  const scored = dependencies.map(dependency => {
    const all = new Set(wordsOf(`${dependency.group} ${dependency.artifact}`));
    const shared = [...all].filter(word => words.has(word)).length;
    // Of two that share as many, the one with fewer other words.
    return { dependency, score: shared && shared - all.size / 100 };
  });
  const [best] = scored.sort((a, b) => b.score - a.score);
  return best?.score ? best.dependency : undefined;
}

/** Whether a jar says that it can do without a package. */
export function isOptionalFor(folder: string, index: IJarIndex): boolean {
  return (
    index.optionalPackages.includes(dotted(folder)) ||
    declarerOf(folder, index)?.optional === true
  );
}

/** Whether a jar calls a library optional that is there all the same. */
export function saysOptional(
  index: IJarIndex,
  library: MountedJar,
  className: string
): boolean {
  const artifact = library.label.coordinate?.artifact;
  const declared = index.dependencies?.find(each => each.artifact === artifact);
  return (
    !PLATFORM.test(className) &&
    (declared
      ? declared.optional === true
      : index.optionalPackages.includes(dotted(packageOf(className))))
  );
}
