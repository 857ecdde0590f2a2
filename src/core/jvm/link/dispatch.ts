import { ABSTRACT, isVirtual, type MemberKey } from '../classes/class';
import type { IClassAt } from './agenda';
import type { ILoaded } from './loaded';

/**
 * Tells which methods a virtual call can reach: those of classes that are
 * instantiated somewhere. This is rapid type analysis.
 */
export class Dispatch {
  /** A method of a class that is not traced counts as called. */
  constructor(private readonly _isTraced: (loaded: ILoaded) => boolean) {}

  /** Notes a call, and gives the implementations that it newly reaches. */
  call(owner: string, key: MemberKey): IClassAt[] {
    const owners = this._called.get(key) ?? new Set();
    if (owners.has(owner)) {
      return [];
    }
    this._called.set(key, owners.add(owner));
    const waiting = this._waiting.get(key) ?? [];
    const reached = waiting.filter(({ types }) => types.has(owner));
    if (reached.length > 0) {
      const rest = waiting.filter(({ types }) => !types.has(owner));
      this._waiting.set(key, rest);
    }
    return reached;
  }

  /**
   * Notes an instance, and gives those of its methods that are called already.
   * It keeps no note of methods that are due to be looked at anyway.
   */
  instantiate(
    { lineage }: ILoaded,
    isDue: (at: IClassAt, key: MemberKey) => boolean
  ): [IClassAt, MemberKey][] {
    const names = lineage.map(({ type }) => type.name);
    const types = new Set(names);
    const untraced = lineage.filter(each => !this._isTraced(each));
    if (untraced.length === lineage.length) {
      return [];
    }
    const reached: [IClassAt, MemberKey][] = [];
    const overridden = new Set<MemberKey>();
    for (const { type, jar } of lineage) {
      if (!jar || jar.isCluster) {
        continue;
      }
      const at = { name: type.name, jar, types };
      for (const [key, access] of type.members ?? []) {
        if (
          access & ABSTRACT ||
          !isVirtual(key, access) ||
          overridden.has(key)
        ) {
          continue;
        }
        overridden.add(key);
        if (isDue(at, key)) {
          continue;
        }
        const owners = this._called.get(key);
        if (
          (owners && names.some(name => owners.has(name))) ||
          untraced.some(each => each.type.members?.has(key))
        ) {
          reached.push([at, key]);
        } else if (!this._waiting.get(key)?.push(at)) {
          this._waiting.set(key, [at]);
        }
      }
    }
    return reached;
  }

  private readonly _called = new Map<MemberKey, Set<string>>();
  private readonly _waiting = new Map<
    MemberKey,
    (IClassAt & { readonly types: ReadonlySet<string> })[]
  >();
}
