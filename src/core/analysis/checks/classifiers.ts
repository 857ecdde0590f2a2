import { EXCLUDES_SETTING, type IFinding, type ISpec } from '../../model';
import {
  inRange,
  inScope,
  type IScope,
  type VersionRange
} from '../../platform';
import type { Cluster, IListedLibrary } from './libraries';
import { additionOf, isMet } from './settings/values';
import type { CompatibilityProblem } from './versions/problems';

/** Packages whose classifiers are known to give trouble, before any POM is read. */
interface ITrouble extends IScope {
  readonly problem: CompatibilityProblem;
  readonly source: string;
  readonly onSpark?: VersionRange;
  /** Excluding these fixes it. */
  readonly exclusions?: readonly string[];
}

const TROUBLES: readonly ITrouble[] = [
  {
    module: /^com\.microsoft\.azure:azure-cosmosdb-spark_/,
    versions: '..1',
    problem: { type: 'needs-classified-jar', classifier: 'uber' },
    source: 'https://github.com/Azure/azure-cosmosdb-spark/issues/279'
  },
  {
    module: /^com\.microsoft\.azure:synapseml(-cognitive)?_/,
    versions: '0.9.5',
    onSpark: '..3.1.2',
    problem: { type: 'brings-native-jars', fixedIn: '3.1.3' },
    exclusions: [
      'io.netty:netty-transport-native-epoll',
      'io.netty:netty-transport-native-kqueue',
      'io.netty:netty-resolver-dns-native-macos'
    ],
    source: 'https://github.com/microsoft/SynapseML/issues/1374'
  }
];

/** Listed packages that are known to need, or to bring, a classified jar. */
export function checkKnownClassifiers(
  spec: ISpec,
  libraries: readonly IListedLibrary[],
  cluster: Cluster
): IFinding<CompatibilityProblem>[] {
  const troubles = TROUBLES.filter(
    ({ onSpark = '..' }) => inRange(cluster.spark ?? '', onSpark) !== false
  );
  return libraries.flatMap(({ list, item, coordinate }) =>
    troubles
      .filter(trouble => list === 'packages' && inScope(coordinate, trouble))
      .flatMap(({ problem, exclusions }) => {
        const missing = exclusions
          ?.map(value => ({ key: EXCLUDES_SETTING, value, list: true }))
          .filter(setting => !isMet(setting, spec, cluster));
        const { edits } = additionOf(missing ?? [], spec, cluster);
        return missing?.length === 0
          ? []
          : {
              kind: 'classifier',
              severity: 'warning',
              subject: item,
              problem,
              fixes: missing
                ? [{ type: 'edit', edits, purpose: 'add-settings' }]
                : []
            };
      })
  );
}
