import { formatModule, type IModule } from '../../../model/spec/coordinate';
import { findShipped } from '../../../platform/compatibility/shipped';
import type { Cluster } from '../libraries';

/** What every Spark has on its own class path. */
const PART_OF_SPARK = [
  /^org\.apache\.spark:spark-(core|sql|sql-api|catalyst|streaming|mllib|mllib-local|graphx|repl|tags|unsafe|launcher|kvstore|sketch|hive|yarn|common-utils|network-[a-z]+)_/,
  /^org\.apache\.hadoop:hadoop-(common|auth|annotations|client|client-(api|runtime)|hdfs-client|(mapreduce|yarn)-.*)$/
];

/**
 * Whether Spark finds the cluster's own copy of a module first. The listed one
 * then hardly loads, so a wrong version of it need not fail.
 */
export function isShadowed(module: IModule, cluster: Cluster): boolean {
  const shipped = findShipped(module, cluster);
  return (
    PART_OF_SPARK.some(name => name.test(formatModule(module))) ||
    (shipped !== null && shipped.by !== 'spark')
  );
}
