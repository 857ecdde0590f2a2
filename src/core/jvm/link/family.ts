import type { IJarLabel } from './report';

/** `spark-sql` and `spark-catalyst` of one version change together. */
export function familyOf({ coordinate, name }: IJarLabel): string {
  return coordinate
    ? `${coordinate.artifact.split('-')[0]} ${coordinate.version}`
    : name;
}
