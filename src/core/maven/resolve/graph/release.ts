import type { ICoordinate } from '../../../model';
import type { IDescriptor, IIvyDependency } from '../pom/descriptor';
import type { ExclusionOutcome, ModuleFault, ModuleId } from '../resolution';
import { Demand } from './demand';
import { passOf, type Call, type Pass } from './pass';
import type { Visit } from './visit';

/** A module that depends on a release. */
export interface IDependent {
  readonly release: Release;
  readonly dependency: IIvyDependency;
  /** Whether it asked in a runtime pass, where all of its exclusions apply. */
  atRuntime: boolean;
}

/** One version of a module, as the walk knows it so far. */
export class Release implements ICoordinate {
  readonly group: string;
  readonly artifact: string;
  readonly module: string;
  /** The version that it was asked for by, which may be a range. */
  readonly asked: string;
  readonly key: string;

  descriptor: IDescriptor | undefined;
  fault: ModuleFault | undefined;
  /** Its last eviction. `Conflicts.isEvicted` says whether that still holds. */
  defeat: { readonly by: Release | undefined } | undefined;
  orphaned = false;

  readonly demand = new Demand();
  /** What was asked of the versions that it evicted, by their keys. */
  readonly inherited = new Map<string, Demand>();
  readonly dueCalls = new Set<Call>();
  /** The modules that asked for it, or for a version that it evicted. */
  readonly dependents = new Map<Release, IDependent>();
  /** The latest dependency by which each module asked for this very version. */
  readonly askedBy = new Map<Release, IIvyDependency>();
  /** The first visit from each module. */
  readonly visits = new Map<Release | undefined, Visit>();
  /** What became of each of its own dependencies. */
  readonly outcomes = new Map<IIvyDependency, Release | ExclusionOutcome>();
  readonly expandedPasses = new Set<Pass>();

  constructor({ group, artifact, version, module, key }: IIvyDependency) {
    this.group = group;
    this.artifact = artifact;
    this.module = module;
    this.asked = version;
    this.key = key;
  }

  get version(): string {
    return this.descriptor?.version ?? this.asked;
  }

  get id(): ModuleId {
    return this.version === this.asked
      ? this.key
      : `${this.module}:${this.version}`;
  }

  answersTo(version: string): boolean {
    return version === this.asked || version === this.version;
  }

  /** Whether a pass was asked of it, or of a version that it evicted. */
  needs(pass: Pass): boolean {
    return (
      this.demand.passes.has(pass) ||
      this.inherits(demand => demand.passes.has(pass))
    );
  }

  inherits(test: (demand: Demand) => boolean): boolean {
    return this.inherited.size > 0 && [...this.inherited.values()].some(test);
  }

  schedule(calls: Iterable<Call>): void {
    for (const call of calls) {
      if (!this._answeredCalls.has(call)) {
        this.dueCalls.add(call);
      }
    }
  }

  answer(call: Call): void {
    this._answeredCalls.add(call);
    this.dueCalls.delete(call);
    this.dueCalls.delete(passOf(call));
  }

  /** Marks it as evicted, and passes to the winner all that was asked of it so far. */
  evictBy(winner: Release | undefined): void {
    this.defeat = { by: winner };
    if (winner) {
      const demand = winner.inherited.get(this.key) ?? new Demand();
      winner.inherited.set(this.key, demand);
      this._handOver(winner, demand);
    }
  }

  /** For a range that turned out to mean a release that the graph already has. */
  mergeInto(release: Release): void {
    release.descriptor ??= this.descriptor;
    this.askedBy.forEach((each, asker) => release.askedBy.set(asker, each));
    addMissing(release.visits, this.visits);
    this._handOver(release, release.demand);
  }

  private _handOver(heir: Release, demand: Demand): void {
    addMissing(heir.dependents, this.dependents);
    demand.absorb(this.demand);
    this.inherited.forEach(each => demand.absorb(each));
    heir.schedule(this._answeredCalls);
    heir.schedule(this.dueCalls);
  }

  private readonly _answeredCalls = new Set<Call>();
}

function addMissing<K, V>(target: Map<K, V>, source: ReadonlyMap<K, V>): void {
  for (const [key, value] of source) {
    if (!target.has(key)) {
      target.set(key, value);
    }
  }
}
