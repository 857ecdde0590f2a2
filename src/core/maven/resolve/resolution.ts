import type { ICoordinate } from '../../model';
import type { FailureReason } from '../repository/client';

export interface IResolveRequest {
  /** The value of `spark.jars.packages`. */
  readonly packages: string;
  /** The value of `spark.jars.excludes`. */
  readonly excludes: string;
  /** URLs, in the order in which Spark asks them. */
  readonly repositories: readonly string[];
  /** Picks the edition of Ivy. Spark 3.5 if unknown. */
  readonly spark?: string;
  /** The feature release, for POM profiles. Guessed from Spark's if unknown. */
  readonly java?: number;
}

/** Requests to repositories. The total grows as the graph is discovered. */
export interface IResolveProgress {
  readonly done: number;
  readonly total: number;
}

/** `group:artifact:version`: a key of `IResolution.modules`. */
export type ModuleId = string;

/** What Spark would do with a request. Plain data, so a worker can post it. */
export interface IResolution {
  readonly request: IResolveRequest;
  /** The jars, in class-path order. With problems, those that are known. */
  readonly artifacts: readonly IArtifact[];
  /** The listed packages: the roots of the graph. */
  readonly packages: readonly IEdge[];
  /** Every release that was considered, evicted ones included. */
  readonly modules: Readonly<Record<ModuleId, IResolvedModule>>;
  readonly problems: readonly ResolveProblem[];
}

export interface IArtifact extends ICoordinate {
  readonly classifier?: string;
  readonly repository: string;
  readonly path: string;
  /** In bytes. Null if the repository gave none, or failed. */
  readonly size: number | null;
}

export interface IResolvedModule extends ICoordinate {
  /**
   * `evicted`: by another version. `orphaned`: only evicted releases asked for it.
   * `failed`: see the problems.
   */
  readonly state: 'kept' | 'evicted' | 'orphaned' | 'failed';
  readonly dependencies: readonly IEdge[];
  /** The Spark, Scala and Hadoop modules that its POM is built against. */
  readonly builtAgainst: readonly IPlatformDependency[];
  /** The repositories that its POM names, which Spark ignores. */
  readonly repositories: readonly string[];
  /** Set when it was wanted with a classifier and without, and got only the first. */
  readonly lostPlainJar?: true;
}

export interface IPlatformDependency extends ICoordinate {
  readonly scope: 'compile' | 'runtime' | 'provided';
}

/** A dependency, with the version as it was written. */
export interface IEdge extends ICoordinate {
  readonly outcome: EdgeOutcome;
}

export type EdgeOutcome =
  /** Its version differs from the edge's if that is a range, or is managed. */
  | { type: 'kept'; module: ModuleId }
  | { type: 'evicted'; module: ModuleId; to: ModuleId }
  | { type: 'failed'; module: ModuleId }
  | ExclusionOutcome;

export type ExclusionOutcome =
  | { type: 'excluded-by-pom'; by: ModuleId }
  | { type: 'excluded-by-setting'; pattern: string }
  | { type: 'left-out-by-spark' };

export type PomFault =
  | 'not-xml'
  | 'doctype'
  | 'other-coordinate'
  | 'property-cycle'
  | 'parent-cycle';

/** Why one module can't be had. */
export type ModuleFault =
  | { type: 'missing-module' }
  /** A parent, an imported BOM, or the target of a relocation. */
  | { type: 'missing-parent'; parent: ModuleId }
  | { type: 'missing-file'; repository: string; path: string }
  /** It has no version, an undefined property, or a character such as a space. */
  | { type: 'impossible-name' }
  | { type: 'unreadable-pom'; pom: ModuleId; reason: PomFault }
  /** The order of its conflicts makes Ivy throw. */
  | { type: 'ivy-crash' }
  | { type: 'limit'; limit: 'modules' | 'pomBytes' | 'parentDepth'; at: number }
  | { type: 'repository-failed'; repository: string; reason: FailureReason };

/** Spark fails on each of these, except `limit` and `repository-failed`. */
export type ResolveProblem =
  | { type: 'malformed'; setting: 'packages' | 'excludes'; item: string }
  | (ModuleFault & { module: ModuleId });
