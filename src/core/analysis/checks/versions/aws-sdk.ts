import type { IFinding } from '../../../model';
import { inRange } from '../../../platform';
import type { IVersionInput } from './incompatible';
import type { CompatibilityProblem } from './problems';

/** Up to Hadoop 2.7, hadoop-aws calls an SDK API that later SDKs changed. */
const OLD_HADOOP = '..2.7';
const OLD_SDK = '..1.7';

/** An AWS SDK listed beside a hadoop-aws from the other side of that change. */
export function checkAwsSdk({
  libraries
}: IVersionInput): IFinding<CompatibilityProblem>[] {
  const hadoop = libraries.find(
    ({ coordinate }) => coordinate.artifact === 'hadoop-aws'
  );
  const isOld = hadoop ? inRange(hadoop.coordinate.version, OLD_HADOOP) : null;
  if (!hadoop || isOld === null) {
    return [];
  }
  return libraries
    .filter(
      ({ coordinate: { artifact, version } }) =>
        /^aws-java-sdk(-s3|-bundle)?$/.test(artifact) &&
        inRange(version, OLD_SDK) === !isOld
    )
    .map(({ list, item }) => ({
      kind: 'hadoop-version',
      severity: 'warning',
      subject: item,
      problem: { type: 'other-aws-sdk', hadoop: hadoop.coordinate.version },
      // As a package, hadoop-aws brings the right one.
      fixes:
        hadoop.list === 'packages'
          ? [{ type: 'edit', edits: [{ type: 'remove', list, item }] }]
          : []
    }));
}
