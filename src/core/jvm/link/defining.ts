import {
  FINAL,
  INTERFACE,
  isVirtual,
  PROTECTED,
  PUBLIC,
  type IClass
} from '../classes/class';
import { arePackageMates, canSeeClass } from './access';
import { faultOf, type IFault, type ILoaded, type Lookup } from './loaded';
import type { MountedJar } from './mounted-jar';

export function supertypesOf({ superName, interfaces }: IClass): string[] {
  return superName ? [superName, ...interfaces] : [...interfaces];
}

/** Derives a class from its supertypes, as JVMS 5.3.5 does. */
export function define(
  type: IClass,
  jar: MountedJar | undefined,
  find: (name: string) => Lookup,
  java = Infinity
): ILoaded {
  const self = { type, jar };
  const { release = 0 } = type;
  let fault: IFault | undefined;
  if (release > java && !jar?.isCluster) {
    fault = { ...faultOf('too-new', self, type.name), release };
  }
  let whole = 'members' in type;
  const ancestors = new Set<ILoaded>();
  for (const name of supertypesOf(type)) {
    const parent = find(name);
    if (typeof parent === 'string') {
      whole = false;
      if (parent === 'missing') {
        fault ??= faultOf('missing-class', self, name);
      }
    } else {
      whole &&= parent.whole;
      fault ??= parent.fault ?? refusalToInherit(self, parent);
      parent.lineage.forEach(each => ancestors.add(each));
    }
  }
  const lineage = [...ancestors];
  const loaded = {
    type,
    jar,
    lineage,
    whole,
    inherited: new Map(),
    fault: fault ?? overriddenFinal(self, lineage)
  };
  lineage.unshift(loaded);
  return loaded;
}

function refusalToInherit(
  child: Pick<ILoaded, 'type' | 'jar'>,
  parent: ILoaded
): IFault | undefined {
  const { name, access } = parent.type;
  const extended = name === child.type.superName;
  if (child.jar === parent.jar) {
    return undefined;
  }
  if (extended === Boolean(access & INTERFACE)) {
    return faultOf(extended ? 'now-interface' : 'now-class', child, parent);
  }
  if (access & FINAL) {
    return faultOf('final-class', child, parent);
  }
  return canSeeClass(child, parent)
    ? undefined
    : faultOf('inaccessible', child, parent);
}

function overriddenFinal(
  child: Pick<ILoaded, 'type' | 'jar'>,
  ancestors: readonly ILoaded[]
): IFault | undefined {
  if (!child.jar || child.jar.isCluster) {
    return undefined;
  }
  for (const ancestor of ancestors) {
    const { type, jar } = ancestor;
    if (jar === child.jar || type.access & INTERFACE || !type.superName) {
      continue;
    }
    for (const [key, own] of child.type.members ?? []) {
      const access = type.members?.get(key) ?? 0;
      if (
        access & FINAL &&
        isVirtual(key, access | own) &&
        (access & (PUBLIC | PROTECTED) || arePackageMates(child, ancestor))
      ) {
        return faultOf('final-method', child, ancestor, key);
      }
    }
  }
  return undefined;
}
