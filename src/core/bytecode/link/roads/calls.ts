import { ABSTRACT, INTERFACE, isMethod, isVirtual } from '../../classes/class';
import { isConstructor, PLAIN_CONSTRUCTOR } from '../../classes/class';
import { STATIC, STATIC_INITIALIZER } from '../../classes/class';
import type { IClass, IUse, MemberKey } from '../../classes/class';
import { INSTANCE } from '../agenda';
import { breakKey, isAdded, type IFault, type ILoaded } from '../loaded';
import { findMember } from '../resolving';
import { Node } from './graph';

/** That Spark or the JDK calls one of the methods which an object overrides. */
const CALLBACK = 0.5;
/** It names every lambda of its class, and runs none. */
const LAMBDA_TABLE = '$deserializeLambda$';

/** What is kept of a class, since the loaded one is forgotten. */
class Type {
  constructor(private readonly _isOwn: boolean) {}

  /** By key: the methods whose code was seen. */
  readonly bodies = new Map<MemberKey, Node>();
  /** By key: whatever was referred to, seen or not. */
  readonly nodes = new Map<MemberKey, Node>();
  readonly virtualCalls = new Map<MemberKey, Node>();
  /** It and its subtypes, as far as they can have instances. */
  readonly concrete: Type[] = [];
  /** Its lineage, and the members of those supertypes whose code is not followed. */
  ancestry?: { followed: Type[]; foreign: IClass['members'][] };

  node(key: MemberKey, among = this.nodes): Node {
    const node = among.get(key) ?? new Node(this._isOwn);
    among.set(key, node);
    return node;
  }

  implementation(key: MemberKey): Node | undefined {
    const declarer = this.ancestry?.followed.find(t => t.bodies.has(key));
    return declarer?.bodies.get(key);
  }
}

/** Which code of the added jars leads to which, and to which breaks. */
export class Calls {
  constructor(private readonly _isOwn: (className: string) => boolean) {}

  /** The methods noted so far. */
  size = 0;

  methodsOf(className: string): ReadonlyMap<MemberKey, Node> {
    return this._type(className).bodies;
  }

  /** Where all the calls of a break lead. */
  nodeOf(fault: IFault): Node {
    const key = breakKey(fault);
    const node = this._breaks.get(key) ?? new Node();
    this._breaks.set(key, node);
    return node;
  }

  /** Gives the method's node, unless it has no code or is known already. */
  addMethod(loaded: ILoaded, key: MemberKey): Node | undefined {
    const { name, members } = loaded.type;
    const access = members?.get(key) ?? ABSTRACT;
    const type = this._describe(loaded);
    if (
      access & ABSTRACT ||
      type.bodies.has(key) ||
      key.startsWith(LAMBDA_TABLE)
    ) {
      return undefined;
    }
    this.size++;
    const node = type.node(key);
    type.bodies.set(key, node);
    if (loaded.fault) {
      node.leadsTo(this.nodeOf(loaded.fault), 1);
    }
    if (isConstructor(key)) {
      node.leadsTo(type.node(INSTANCE), 1);
    }
    if (isConstructor(key) || access & STATIC) {
      this.addInitializing(node, name, 1);
    }
    return node;
  }

  /** Notes a use of `owner` that links. */
  addUse(from: Node, use: IUse, owner: ILoaded, chance: number): void {
    const key = use.reference.member;
    const member = key && isAdded(owner) && findMember(owner, key);
    if (!member) {
      return;
    }
    const declarer = member.declarer.type.name;
    if (use.operation === 'call' && isVirtual(key, member.access)) {
      const type = this._type(owner.type.name);
      from.leadsTo(type.node(key, type.virtualCalls), chance);
    } else if (isMethod(key)) {
      from.leadsTo(this._type(declarer).node(key), chance);
    } else if (member.access & STATIC) {
      this.addInitializing(from, declarer, chance);
    }
  }

  /** Notes that a class may be made by reflection. */
  addMaking(from: Node, className: string, chance: number): void {
    from.leadsTo(this._type(className).node(PLAIN_CONSTRUCTOR), chance);
  }

  addInitializing(from: Node, className: string, chance: number): void {
    from.leadsTo(this._type(className).node(STATIC_INITIALIZER), chance);
  }

  /** Notes a break that any instance of a class has, such as a method that it lacks. */
  addFaultOfInstances(className: string, fault: IFault): void {
    this._type(className).node(INSTANCE).leadsTo(this.nodeOf(fault), 1);
  }

  /** Joins virtual calls and callbacks to their methods, once all are known. Most links never need it. */
  join(): void {
    if (this._isJoined) {
      return;
    }
    this._isJoined = true;
    for (const type of this._types.values()) {
      for (const [key, call] of type.virtualCalls) {
        const all = new Set(
          [type, ...type.concrete].flatMap(t => t.implementation(key) ?? [])
        );
        all.forEach(method => call.leadsTo(method, 1 / all.size));
      }
      const instance = type.nodes.get(INSTANCE);
      if (instance) {
        callbacksOf(type).forEach(method => instance.leadsTo(method, CALLBACK));
      }
    }
  }

  private _describe({ type: { name, access }, lineage }: ILoaded): Type {
    const type = this._type(name);
    if (!type.ancestry) {
      const isFollowed = (each: ILoaded) =>
        each === lineage[0] ||
        (isAdded(each) && !each.jar?.hasShaded(each.type.name));
      const followed = lineage
        .filter(isFollowed)
        .map(each => this._type(each.type.name));
      const foreign = lineage
        .filter(each => !isFollowed(each))
        .map(each => each.type.members);
      type.ancestry = { followed, foreign };
      if (!(access & (ABSTRACT | INTERFACE))) {
        followed.forEach(({ concrete }) => concrete.push(type));
      }
    }
    return type;
  }

  private _type(name: string): Type {
    const type = this._types.get(name) ?? new Type(this._isOwn(name));
    this._types.set(name, type);
    return type;
  }

  private _isJoined = false;
  private readonly _types = new Map<string, Type>();
  private readonly _breaks = new Map<string, Node>();
}

function callbacksOf(type: Type): Set<Node> {
  const { followed = [], foreign = [] } = type.ancestry ?? {};
  const overrides = (key: MemberKey) =>
    foreign.some(members => isVirtual(key, members?.get(key) ?? STATIC));
  return new Set(
    followed
      .flatMap(({ bodies }) => [...bodies.keys()].filter(overrides))
      .flatMap(key => type.implementation(key) ?? [])
  );
}
