import { isConstructor } from '../../classes/class';
import type { IFault } from '../loaded';
import type { MountedJar } from '../mounted-jar';
import type { OwnCode } from '../own-code';
import type { IEntryPoint } from '../roots';
import type { Calls } from './calls';
import { Node, waysTo } from './graph';
import { Library } from './library';

/** Ways that are less likely add nothing to any verdict. */
const LEAST_CHANCE = 0.001;

/** Tells from the graph of calls how likely a notebook is to get to some code. */
export class Traffic {
  readonly libraries: Library[] = [];

  constructor(
    readonly calls: Calls,
    own: ReadonlyMap<MountedJar, OwnCode>,
    entries: readonly IEntryPoint[]
  ) {
    for (const { name } of entries) {
      calls.methodsOf(name).forEach((method, key) => {
        if (isConstructor(key)) {
          this._entries.add(method);
        }
      });
    }
    for (const [{ label }, { classes, hasSideFeatures }] of own) {
      const methods = new Map<Node, string>();
      for (const name of classes) {
        calls.methodsOf(name).forEach(method => methods.set(method, name));
      }
      if (hasSideFeatures) {
        this.libraries.push(new Library(label.subject ?? '', methods));
      } else {
        methods.forEach((_, method) => this._entries.add(method));
      }
    }
  }

  /** A node that each of these faults leads to. */
  endAt(faults: readonly IFault[]): Node {
    const end = new Node();
    faults.forEach(fault => this.calls.nodeOf(fault).leadsTo(end, 1));
    return end;
  }

  /** The best chance that Spark, or a listed jar without side features, gets there. */
  chanceFromEntries(end: Node): number {
    return [...this._waysTo(end)]
      .filter(([node]) => this._entries.has(node))
      .reduce((best, [, chance]) => Math.max(best, chance), 0);
  }

  /** The greatest share of a large library's work that gets there. */
  shareOfWork(end: Node): number {
    const chances = this._waysTo(end);
    return Math.max(...this.libraries.map(it => it.shareOfWork(chances)));
  }

  /** The large libraries' outer classes that get there, the most affected first. */
  classesBefore(end: Node): string[] {
    const sums = new Map<string, number>();
    for (const [node, chance] of this._waysTo(end)) {
      for (const name of this.libraries.flatMap(
        it => it.methods.get(node) ?? []
      )) {
        const outer = name.replace(/(?<=[^/])\$.*/, '');
        sums.set(outer, (sums.get(outer) ?? 0) + chance);
      }
    }
    return [...sums].sort(([, a], [, b]) => b - a).map(([name]) => name);
  }

  private _waysTo(end: Node): Map<Node, number> {
    this.calls.join();
    return waysTo(end, LEAST_CHANCE);
  }

  private readonly _entries = new Set<Node>();
}
