import type { IReference, IUse, MemberKey, Operation } from '../classes/class';
import { packageOf } from '../classes/names';
import { isRelocated } from '../jar/own-packages';
import type { ILoaded } from './loaded';

/**
 * The uses in some methods of a class that are worth a look, by method. Code
 * that is sure to run is looked at in full. Otherwise one use of a reference
 * stands for the rest. A library that was shaded into the caller's jar is most
 * of a large jar, and was moved so that it can't clash, so it can be passed over.
 */
export function usesToCheck(
  { type, jar }: ILoaded,
  methods: readonly MemberKey[],
  { inFull, intoShaded }: { inFull: boolean; intoShaded: boolean }
): { method: MemberKey; uses: IUse[] }[] {
  const seen = new Map<IReference, Operation | 'shaded'>();
  const skipsShaded = !intoShaded && !isRelocated(packageOf(type.name));
  const isNew = ({ reference, operation, flow }: IUse): boolean => {
    const before = seen.get(reference);
    if (before === operation || before === 'shaded') {
      return false;
    }
    const { owner } = reference;
    if (!before && skipsShaded && jar?.hasShaded(owner)) {
      seen.set(reference, 'shaded');
      return false;
    }
    if (flow !== 'guarded') {
      seen.set(reference, operation);
    }
    return true;
  };
  return methods.map(method => {
    const uses = type.usesIn?.(method) ?? [];
    return { method, uses: inFull ? uses : uses.filter(isNew) };
  });
}
