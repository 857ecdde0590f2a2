/** The versions that a cluster runs. An absent one is unknown. */
export interface IClusterVersions {
  /** To the patch where known: `3.3.1`, else `3.3`. */
  readonly spark?: string;
  /** `2.12`, or to the patch. */
  readonly scala?: string;
  /** The feature release: 8, 11, 17. */
  readonly java?: number;
  readonly hadoop?: string;
  readonly python?: string;
}

/** Stands for the cluster until one is chosen. */
export const UNKNOWN_CLUSTER: IClusterVersions = {};

export type Platform =
  'hdinsight' | 'synapse' | 'fabric' | 'emr' | 'glue' | 'dataproc' | 'apache';

/** What is known about a cluster. Users and admins store this format. */
export interface IClusterProfile extends IClusterVersions {
  readonly version: 1;
  /** What `--cluster` and the configuration's `cluster` call it. */
  readonly id: string;
  readonly name: string;
  readonly platform?: Platform;
  /** File names of the jars on Spark's own class path. */
  readonly jars?: readonly string[];
  /** The file that holds the signatures of their classes, relative to the profile's own. */
  readonly classes?: string;
  /** The dependency settings of its `spark-defaults.conf`. */
  readonly defaults?: Readonly<Record<string, string>>;
  /** When it was read from the cluster, in ISO 8601. */
  readonly detectedAt?: string;
}
