import { packageOf } from '../classes/names';
import type { Jdk } from '../jdk/jdk';
import type { Jars } from './jars';
import type { IFault } from './loaded';
import type { MountedJar } from './mounted-jar';
import type { CauseType } from './report';

/** Spark adds packages here with most releases, and none of them is an optional library. */
const INSIDE_SPARK = /^org\/apache\/spark\/sql\/(catalyst|connector)\//;

export interface IBlame {
  readonly type: CauseType;
  readonly loaded?: MountedJar;
  readonly hidden?: MountedJar;
  /** The Java release that would do. */
  readonly needed?: number;
}

/** Tells what on the class path a fault comes from. */
export function blame(fault: IFault, jars: Jars, jdk: Jdk): IBlame {
  const { kind, target, targetJar: loaded, callerJar, member } = fault;
  if (kind === 'malformed') {
    return { type: 'damaged' };
  }
  if (kind === 'too-new') {
    return { type: 'java', needed: fault.release };
  }
  if (!loaded) {
    if (jdk.knows(target) || target.startsWith('java/')) {
      return { type: 'java', needed: jdk.addedIn(target, member) };
    }
    const relative = relativeOf(fault, jars);
    return relative
      ? { type: 'mismatch', loaded: relative }
      : { type: 'missing' };
  }
  if (kind === 'two-copies') {
    const hidden = jars.withClass(target, 'spark')[0];
    return { type: 'two-copies', loaded, hidden };
  }
  // A member may have been inherited from a class whose right copy is hidden.
  for (const name of [target, ...(fault.searched ?? [])]) {
    const holders = jars.withClass(name, 'user');
    const first = name === target ? loaded : holders[0];
    const others = holders.filter(
      jar => jar !== first && !(jar.isCluster && first?.isCluster)
    );
    const hidden = others.find(jar => jar === callerJar) ?? others[0];
    if (hidden) {
      return { type: 'shadowed', loaded: first, hidden };
    }
  }
  return { type: 'mismatch', loaded };
}

/** The jar that would hold a missing class in another version. */
function relativeOf(
  { target, callerJar }: IFault,
  jars: Jars
): MountedJar | undefined {
  const folder = packageOf(target);
  const around = INSIDE_SPARK.test(folder)
    ? jars.withPackage(packageOf(folder), 'spark').filter(jar => jar.isCluster)
    : [];
  return [
    ...jars.withPackage(folder, callerJar?.loader ?? 'user'),
    ...around
  ].find(jar => jar !== callerJar);
}

/** The roots of the packages in which two jars have classes of the same name. */
export function sharedPackages(a: MountedJar, b: MountedJar): string[] {
  const shared = b
    .packages()
    .filter(name => b.classesIn(name).some(each => a.has(each)));
  return rootsOf(shared);
}

/** Leaves out each package that lies inside another. */
export function rootsOf(packages: Iterable<string>): string[] {
  const all = new Set(packages);
  const isInside = (name: string): boolean =>
    name.includes('/') &&
    (all.has(packageOf(name)) || isInside(packageOf(name)));
  return [...all].filter(name => !isInside(name)).sort();
}
