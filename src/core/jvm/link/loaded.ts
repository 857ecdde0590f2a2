import type { IClass, MemberKey } from '../classes/class';
import type { Loader, MountedJar } from './mounted-jar';
import type { BreakKind } from './report';

/** Something that the JVM would refuse. Names have slashes. */
export interface IFault {
  readonly kind: BreakKind;
  /** The class whose code or declaration is refused. */
  readonly caller: string;
  readonly callerJar?: MountedJar;
  readonly target: string;
  /** Where the target loads from. Absent for the JDK's, and for a missing one. */
  readonly targetJar?: MountedJar;
  readonly member?: MemberKey;
  /** Classes in which the member was looked for, and whose right copies may be hidden. */
  readonly searched?: readonly string[];
  /** For `too-new`. */
  readonly release?: number;
  /** For `two-copies`: the cluster's class whose member names the target. */
  readonly declarer?: string;
}

/** A class as a loader defines it. */
export interface ILoaded {
  readonly type: IClass;
  /** Absent for the JDK's. */
  readonly jar?: MountedJar;
  /** Itself, its superclasses and then its interfaces: the order of a search for a member. */
  readonly lineage: readonly ILoaded[];
  /** Whether the members of all its supertypes are known. */
  readonly whole: boolean;
  /** Why it can't be loaded, which may lie in a supertype. */
  readonly fault?: IFault;
  /** What searches among its supertypes have given so far. */
  readonly inherited: Map<MemberKey, IMember | undefined>;
}

export interface IMember {
  readonly declarer: ILoaded;
  readonly access: number;
}

/** With `jdk-internals` and `jars-unseen`, the class may exist but can't be read. */
export type Lookup = ILoaded | 'missing' | 'jdk-internals' | 'jars-unseen';

export function loaderOf({ jar }: Pick<ILoaded, 'jar'>): Loader {
  return jar?.loader ?? 'spark';
}

/** Whether the user or an admin adds it. Only such code is followed. */
export function isAdded({ jar }: ILoaded): boolean {
  return jar !== undefined && !jar.isCluster;
}

export function faultOf(
  kind: BreakKind,
  caller: Pick<ILoaded, 'type' | 'jar'>,
  target: ILoaded | string,
  member?: MemberKey
): IFault {
  const found = typeof target !== 'string';
  return {
    kind,
    caller: caller.type.name,
    callerJar: caller.jar,
    target: found ? target.type.name : target,
    targetJar: found ? target.jar : undefined,
    member
  };
}

/** Equal for all faults that lack the same class or member. */
export function breakKey({ kind, target, member, declarer }: IFault): string {
  return `${kind} ${target} ${member ?? declarer}`;
}
