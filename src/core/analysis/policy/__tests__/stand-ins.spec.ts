import { versionChoices } from '../../../discovery';
import { resultFor } from '../../../discovery/search/results';
import { wordFix } from '../../../messages';
import {
  EMPTY_SPEC,
  english,
  formatCoordinate,
  parseCoordinate
} from '../../../model';
import { checkPolicy } from '../check';
import type { Policy } from '../policy';

const cluster = { spark: '3.5.5', scala: '2.12', java: 17 };
const DRIVER = 'org.postgresql:postgresql:42.7.4';

function deny(pattern: string, versions?: string[]): Policy {
  return [
    {
      action: 'deny',
      packages: [pattern],
      ...(versions && { versions }),
      reason: 'A flaw.'
    }
  ];
}

function found(item: string, policy: Policy): string {
  const choosing = { cluster, published: [], policy };
  return formatCoordinate(
    resultFor(parseCoordinate(item)!, choosing)!.coordinate
  );
}

test('a former name does not stand in for a denied library', () => {
  const policy = deny('org.postgresql:*');
  expect(found(DRIVER, policy)).toMatch(/^org\.postgresql:/);
  expect(
    versionChoices(parseCoordinate(DRIVER)!, cluster, [], policy).map(
      ({ denial }) => denial
    )
  ).toEqual(['A flaw.']);
  const spec = { ...EMPTY_SPEC, packages: [DRIVER] };
  const [{ fixes }] = checkPolicy({ spec, cluster, policy });
  expect(fixes.map(fix => wordFix(fix, english))).toEqual([`Remove ${DRIVER}`]);
});

test('nor does an incompatible build, but another release does', () => {
  const delta = 'io.delta:delta-spark_2.12:3.2.0';
  expect(found(delta, deny('io.delta:*', ['3']))).toMatch(/_2\.12:3\./);
  expect(found(delta, deny('io.delta:*', ['3.3']))).toMatch(/_2\.12:3\.2\./);
});
