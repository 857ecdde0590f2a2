import type { ICoordinate } from '../../model';
import type { IClusterVersions } from '../cluster/profile';
import { inRange } from '../compatibility/range';
import type { ILimitation } from './library';
import { findLibrary, inScope } from './lookup';

/** The features of a build that are known not to work on a cluster. */
export function limitationsOf(
  coordinate: ICoordinate,
  { spark }: IClusterVersions
): ILimitation[] {
  return (findLibrary(coordinate)?.limitations ?? []).filter(
    each => inScope(coordinate, each) && spark && inRange(spark, each.onSpark)
  );
}
