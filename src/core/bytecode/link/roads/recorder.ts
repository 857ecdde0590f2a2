import type { IReference, IUse, MemberKey } from '../../classes/class';
import type { Classes } from '../classes';
import { exposedBy } from '../exposed';
import type { Jars } from '../jars';
import { loaderOf, type IFault, type ILoaded } from '../loaded';
import type { OwnCode } from '../own-code';
import { Calls } from './calls';

// Bounds on memory. A method takes about a kilobyte.
const MOST_CLASSES = 20_000;
const MOST_METHODS = 150_000;

/** A method that the walk has looked at. */
export interface IWalked {
  readonly caller: ILoaded;
  readonly method: MemberKey;
  readonly allUses: readonly IUse[];
}

/** Builds the graph of calls while the walk has the classes at hand. */
export class Recorder {
  /** Only large libraries have side roads, and the very largest are too much. */
  static isOfUse(own: readonly OwnCode[]): boolean {
    const classes = own.reduce((sum, { classes }) => sum + classes.size, 0);
    return own.some(code => code.hasSideFeatures) && classes <= MOST_CLASSES;
  }

  /** Undefined once there is too much to keep. */
  calls?: Calls;

  constructor(
    private readonly _jars: Jars,
    private readonly _classes: Classes,
    own: readonly OwnCode[]
  ) {
    this.calls = new Calls(name =>
      own.some(({ classes }) => classes.has(name))
    );
  }

  /** `faults` has those of the method's references that don't link. */
  record(
    { caller, method, allUses }: IWalked,
    faults: ReadonlyMap<IReference, IFault>
  ): void {
    const { calls } = this;
    const node = calls?.addMethod(caller, method);
    if (!calls || !node) {
      return;
    }
    for (const use of allUses) {
      // A job calls most methods many times, and so takes both arms of many branches.
      const chance = Math.sqrt(use.chance);
      const fault = faults.get(use.reference);
      const owner = this._classes.find(use.reference.owner, loaderOf(caller));
      if (fault && use.flow !== 'guarded') {
        node.leadsTo(calls.nodeOf(fault), chance);
      } else if (use.operation === 'literal') {
        const { owner: name } = use.reference;
        const providers = this._jars.providersOf(name).map(each => each.name);
        [name, ...providers].forEach(made =>
          calls.addMaking(node, made, chance)
        );
      } else if (typeof owner !== 'string') {
        calls.addUse(node, use, owner, chance);
      }
    }
    if (caller.jar?.isRequested) {
      for (const { name } of exposedBy(caller, this._jars, [method])) {
        calls.addInitializing(node, name, 1);
      }
    }
    if (calls.size > MOST_METHODS) {
      this.calls = undefined;
    }
  }
}
