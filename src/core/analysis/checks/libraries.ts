import {
  isCoordinate,
  parseCoordinate,
  type ICoordinate,
  type ISpec
} from '../../model';
import { readJarName, type IClusterProfile } from '../../platform';

/** As much as is known of the cluster, which may be nothing. */
export type Cluster = Partial<IClusterProfile>;

/** A package or a jar that the cell lists, and the build that its name tells. */
export interface IListedLibrary {
  readonly list: 'packages' | 'jars';
  readonly item: string;
  readonly coordinate: ICoordinate;
}

/** Jars that people copy beside a connector, and the catalogue does not list. */
const GROUPS_BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/^hadoop-(common|auth|client(-api|-runtime)?)$/, 'org.apache.hadoop'],
  [/^spark-token-provider-kafka-/, 'org.apache.spark']
];

/** Leaves out globs, and what is no coordinate: other checks speak of those. */
export function listedLibraries({
  packages,
  jars
}: Pick<ISpec, 'packages' | 'jars'>): IListedLibrary[] {
  return [
    ...packages.flatMap(item => {
      const coordinate = isCoordinate(item) && parseCoordinate(item);
      return coordinate
        ? [{ list: 'packages', item, coordinate } as const]
        : [];
    }),
    ...jars.flatMap(item => {
      const coordinate = readJar(item);
      return coordinate ? [{ list: 'jars', item, coordinate } as const] : [];
    })
  ];
}

function readJar(uri: string): ICoordinate | null {
  const named = readJarName(uri);
  if (!named || named.group) {
    return named;
  }
  // In `report_3.jar`, the number is hardly ever Scala's.
  if (!named.version && named.artifact.endsWith('_3')) {
    return null;
  }
  const [, group = ''] =
    GROUPS_BY_NAME.find(([name]) => name.test(named.artifact)) ?? [];
  return { ...named, group };
}
