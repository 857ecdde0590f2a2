import { PUBLIC, type MemberKey } from '../classes/class';
import { classesInMember } from '../classes/descriptors';
import type { IClassAt } from './agenda';
import type { Jars } from './jars';
import { loaderOf, type ILoaded } from './loaded';

/**
 * The classes of dependencies that public members take or give, with their Scala
 * companions. A caller of such a member initializes them, even if the jar's own
 * code never does.
 */
export function exposedBy(
  loaded: ILoaded,
  jars: Jars,
  keys: readonly MemberKey[]
): IClassAt[] {
  const { access, members } = loaded.type;
  if (!(access & PUBLIC) || jars.added.every(jar => jar.isRequested)) {
    return [];
  }
  const names = keys
    .filter(key => (members?.get(key) ?? 0) & PUBLIC)
    .flatMap(classesInMember);
  return [...new Set(names)]
    .flatMap(name => [name, `${name}$`])
    .flatMap(name => {
      const [jar] = jars.withClass(name, loaderOf(loaded));
      return jar && !jar.isCluster && !jar.isRequested ? { name, jar } : [];
    });
}
