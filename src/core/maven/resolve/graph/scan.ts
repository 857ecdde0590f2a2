import type { IIvyDependency } from '../pom/descriptor';
import type { Exclusions } from './exclusions';
import type { Graph } from './graph';
import { inHashOrder } from './hash-order';
import { callsOn, PASSES, type Pass } from './pass';
import { Release } from './release';
import type { Visit } from './visit';

interface IWish {
  readonly dependency: IIvyDependency;
  readonly passes: readonly Pass[];
}

/**
 * All that a module depends on, in every pass that was asked of it. Ivy looks
 * at this to find conflicting versions, and as it looks, it links the module to
 * those releases that are in the graph, even ahead of their pass.
 */
export class Scan {
  constructor(
    graph: Graph,
    exclusions: Exclusions,
    visit: Visit,
    includeOwnManagement: boolean
  ) {
    this._graph = graph;
    this._visit = visit;
    const needed = PASSES.filter(pass => visit.release.needs(pass));
    for (const declared of visit.descriptor?.dependencies ?? []) {
      const passes = needed.filter(pass => callsOn(declared, pass).length);
      if (passes.length > 0 && !exclusions.find(declared, visit.release)) {
        const dependency = visit.manage(declared, includeOwnManagement);
        this._wishes.push({ dependency, passes });
      }
    }
    this._waiting = this._wishes;
  }

  /** Links the releases that have entered the graph since the last call. */
  refresh(): void {
    this._waiting = this._waiting.filter(wish => {
      const release = this._releaseFor(wish);
      if (release) {
        this._link(wish, release);
      } else {
        this._graph.expect(wish.dependency);
      }
      return !release;
    });
  }

  /** The versions of a module that it wants itself, in the graph or not. */
  versionsOf(module: string): readonly Release[] {
    const versions = this._wishes
      .filter(wish => wish.dependency.module === module)
      .map(wish => {
        const release = this._releaseFor(wish) ?? new Release(wish.dependency);
        this._link(wish, release);
        return release;
      });
    return inHashOrder(versions, this._wishes.length);
  }

  /** Its dependencies that are in the graph. */
  children(): Release[] {
    return this._wishes.flatMap(wish => this._releaseFor(wish) ?? []);
  }

  private _releaseFor({ dependency }: IWish): Release | undefined {
    return this._graph.find(dependency);
  }

  private _link({ dependency, passes }: IWish, release: Release): void {
    for (const pass of passes) {
      this._graph.link(this._visit, dependency, release, pass);
    }
  }

  private readonly _graph: Graph;
  private readonly _visit: Visit;
  private readonly _wishes: IWish[] = [];
  private _waiting: IWish[];
}
