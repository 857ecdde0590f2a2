import { isVirtual, type MemberKey } from '../classes/class';
import { classesInMember } from '../classes/descriptors';
import type { Jars } from './jars';
import { faultOf, type IFault, type ILoaded } from './loaded';

// With userClassPathFirst, a class that both loaders have is loaded twice. The
// JVM refuses a member through which the two could meet (JVMS 5.3.4).

export function copiesMeetingAt(
  jars: Jars,
  caller: ILoaded,
  declarer: ILoaded,
  key: MemberKey
): IFault | undefined {
  if (
    !jars.allowCopies ||
    caller.jar?.loader !== 'user' ||
    declarer.jar?.loader !== 'spark'
  ) {
    return undefined;
  }
  for (const name of classesInMember(key)) {
    const [targetJar] = jars.withClass(name, 'user');
    if (targetJar?.loader === 'user' && jars.withClass(name, 'spark')[0]) {
      const fault = faultOf('two-copies', caller, name);
      return { ...fault, targetJar, declarer: declarer.type.name };
    }
  }
  return undefined;
}

export function copiesMeetingInOverrides(jars: Jars, child: ILoaded): IFault[] {
  if (!jars.allowCopies) {
    return [];
  }
  const parents = child.lineage.filter(({ jar }) => jar?.loader === 'spark');
  return parents.flatMap(parent =>
    [...(child.type.members ?? [])].flatMap(([key, access]) =>
      isVirtual(key, access) && parent.type.members?.has(key)
        ? (copiesMeetingAt(jars, child, parent, key) ?? [])
        : []
    )
  );
}
