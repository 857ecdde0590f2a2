import {
  LIST_SETTINGS,
  splitList,
  type ISpec,
  type SpecEdit
} from '../../model';
import type { IClusterProfile } from '../../platform';

/** The cluster's own items of a list, which a first item in the cell would replace. */
export function inheritedFiles(
  spec: ISpec,
  { defaults }: Partial<IClusterProfile>,
  list: 'jars' | 'pyFiles'
): string[] {
  return spec[list].length > 0
    ? []
    : splitList(defaults?.[LIST_SETTINGS[list]]);
}

export function addPyFile(
  spec: ISpec,
  cluster: Partial<IClusterProfile>,
  uri: string
): SpecEdit[] {
  return [...inheritedFiles(spec, cluster, 'pyFiles'), uri].map(item => ({
    type: 'add',
    list: 'pyFiles',
    item
  }));
}
