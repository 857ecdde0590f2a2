import type { ICoordinate } from '../spec/coordinate';
import type { SpecEdit } from '../spec/spec';

/** One jar to build in place of what a cell lists. */
export interface IShadePlan {
  /** Roots of the packages that get a new name, with dots. */
  readonly relocations: readonly string[];
  /** The releases that Spark would load, in its order, less Spark's and Scala's. */
  readonly modules: readonly (ICoordinate & { readonly classifier?: string })[];
  /** The URLs at which the modules were found. */
  readonly repositories: readonly string[];
  /** The names of the storage jars that go in. */
  readonly files: readonly string[];
  /** Spark’s modules that the cluster lacks. The cell lists them beside the new jar. */
  readonly kept: readonly string[];
  /** What the jar has beyond the cell's list, as the edits that would bring it. */
  readonly edits?: readonly SpecEdit[];
}
