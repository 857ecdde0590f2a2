import { PRIVATE, PROTECTED, PUBLIC } from '../classes/class';
import { packageOf } from '../classes/names';
import type { ILoaded } from './loaded';

type Party = Pick<ILoaded, 'type' | 'jar'>;

// JVMS 5.4.4.

export function canSeeClass(caller: Party, target: Party): boolean {
  return (target.type.access & PUBLIC) !== 0 || arePackageMates(caller, target);
}

export function canSeeMember(
  caller: ILoaded,
  declarer: ILoaded,
  access: number
): boolean {
  if (access & PUBLIC || caller === declarer) {
    return true;
  }
  if (access & PRIVATE) {
    return caller.jar === declarer.jar && nestOf(caller) === nestOf(declarer);
  }
  return (
    arePackageMates(caller, declarer) ||
    ((access & PROTECTED) !== 0 &&
      (!caller.whole || caller.lineage.includes(declarer)))
  );
}

/** A package of one name is two packages in two loaders. */
export function arePackageMates(a: Party, b: Party): boolean {
  return (
    a.jar?.loader === b.jar?.loader &&
    packageOf(a.type.name) === packageOf(b.type.name)
  );
}

function nestOf({ type }: Party): string {
  return type.name.replace(/\$.*/, '');
}
