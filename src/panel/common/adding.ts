import type { ISpec } from '../../core/model';
import type { IClusterVersions, Platform } from '../../core/platform';
import type { SparkNotebook } from '../../lab/spark-notebook';

/** What a view needs in order to find things and add them to the notebook. */
export interface IAddingProps {
  /** Empty while the user has not chosen a cluster. */
  readonly cluster: IClusterVersions & {
    readonly platform?: Platform;
    readonly jars?: readonly string[];
  };
  readonly spec: ISpec;
  /** Absent while none is open. */
  readonly notebook?: SparkNotebook;
  /** "Add", or "Copy" where the notebook can't be written. */
  readonly mode: 'add' | 'copy';
  /** Takes coordinates, URIs and globs, as one undo step. */
  readonly onAdd: (items: readonly string[]) => void;
}
