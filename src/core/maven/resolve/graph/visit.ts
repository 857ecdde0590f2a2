import {
  withVersion,
  type IDescriptor,
  type IIvyDependency
} from '../pom/descriptor';
import type { Demand } from './demand';
import type { Pass } from './pass';
import type { Release } from './release';

/** A release, reached by one path. Most of Ivy's rules look along that path. */
export class Visit {
  readonly parent: Visit | undefined;
  readonly depth: number;
  /** Whether a POM on the path disagrees with its own management. */
  readonly belowContradiction: boolean;
  release: Release;
  /** The pass over the parent that led here. */
  parentPass: Pass;
  /** The outermost pass that is under way here. */
  pass: Pass | undefined;
  /** How many calls for this visit are under way. */
  nesting = 0;
  /** Set when it stands in for an evicted release, whose demand Ivy then goes on filling. */
  borrowedDemand: Demand | undefined;

  constructor(release: Release, parent: Visit | undefined, parentPass: Pass) {
    this.release = release;
    this.parent = parent;
    this.parentPass = parentPass;
    this.depth = parent ? parent.depth + 1 : 0;
    this.belowContradiction = !!(
      parent?.belowContradiction || parent?.descriptor?.contradictsItself
    );
    this._manager = parent?.descriptor?.management.size
      ? parent
      : parent?._manager;
  }

  get descriptor(): IDescriptor | undefined {
    return this.release.descriptor;
  }

  /** Undefined when the parent asked for another version, which this one evicted. */
  get dependency(): IIvyDependency | undefined {
    return this.parent && this.release.askedBy.get(this.parent.release);
  }

  get demand(): Demand {
    return this.borrowedDemand ?? this.release.demand;
  }

  /**
   * Applies the management of the modules above, of which the outermost wins.
   * `includeOwn` lets this module's management override its own versions too.
   */
  manage(dependency: IIvyDependency, includeOwn: boolean): IIvyDependency {
    const managedBy = ({ descriptor }: Visit) =>
      descriptor?.management.get(dependency.module)?.version;
    let version = includeOwn ? managedBy(this) : undefined;
    for (let above = this._manager; above; above = above._manager) {
      version = managedBy(above) ?? version;
    }
    return withVersion(dependency, version);
  }

  /** The nearest visit above whose module manages versions. */
  private readonly _manager: Visit | undefined;
}
