import type { IOpenJar } from '../../../jvm';
import type { ICoordinate } from '../../../model';

/** A jar on Spark's own class path. Its methods reject as the library's do. */
export interface IBuiltInJar {
  readonly name: string;
  readonly coordinate?: ICoordinate;
  /** Differs whenever its classes may. */
  readonly identity: string;
  /** Prefixes of its packages, which decide whether it is opened at all. */
  packages(): Promise<readonly string[]>;
  open(): Promise<IOpenJar>;
}

/** As much of the cluster's class path as can be had. */
export interface IClusterClasses {
  readonly jars: readonly IBuiltInJar[];
  /** Whether the cluster has no other jars. */
  readonly complete: boolean;
  /** Whether these are the cluster's own jars, and no stand-ins. */
  readonly exact: boolean;
  /** Where the jars come from repositories: the cluster's own, as far as they are known by name. */
  readonly names?: readonly string[];
}
