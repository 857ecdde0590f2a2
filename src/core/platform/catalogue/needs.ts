import type { ICoordinate } from '../../model';
import type { IClusterVersions } from '../cluster/profile';
import { builtFor } from '../compatibility/judge';
import { inRange } from '../compatibility/range';
import type { ISetting } from './library';
import { findLibrary, inScope } from './lookup';

export type NeededSetting = Pick<ISetting, 'key' | 'value' | 'need' | 'list'>;

/**
 * The settings that a build needs on a cluster. Its extra repositories and
 * exclusions are among them, as items of Spark's two list settings.
 */
export function neededSettings(
  coordinate: ICoordinate,
  { spark }: IClusterVersions = {}
): NeededSetting[] {
  const { scala = '*' } = builtFor(coordinate);
  return (findLibrary(coordinate)?.settings ?? [])
    .filter(setting => inScope(coordinate, setting))
    .filter(
      ({ onSpark }) =>
        !onSpark || (spark && onSpark.some(range => inRange(spark, range)))
    )
    .map(({ key, value, need, list }) => ({
      key,
      value: value.replace('{scala}', scala),
      need,
      list
    }));
}
