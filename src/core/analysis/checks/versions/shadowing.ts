import { formatModule, type IModule } from '../../../model';
import { BUILT_IN_LIBRARIES, findShipped } from '../../../platform';
import type { Cluster } from '../libraries';

/**
 * Whether Spark finds the cluster's own copy of a module first. The listed one
 * then hardly loads, so a wrong version of it need not fail.
 */
export function isShadowed(module: IModule, cluster: Cluster): boolean {
  const shipped = findShipped(module, cluster);
  return (
    BUILT_IN_LIBRARIES.some(({ alwaysPresent }) =>
      alwaysPresent?.test(formatModule(module))
    ) ||
    (shipped !== null && shipped.by !== 'spark')
  );
}
