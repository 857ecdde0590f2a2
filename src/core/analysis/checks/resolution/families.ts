import type { IArtifact } from '../../../maven/resolve/resolution';
import type { IFinding } from '../../../model/findings/finding';
import { formatCoordinate, formatModule } from '../../../model/spec/coordinate';
import {
  compareMavenVersions,
  cutVersion
} from '../../../platform/compatibility/version';
import type { CheckContext } from './context';
import { fix } from './fixes';

/** Modules that are released together, and call one another's internals. */
interface IFamily {
  readonly name: string;
  /** Matches `group:artifact:version`. */
  readonly members: RegExp;
  /** How many of the version's numbers must agree. */
  readonly precision: number;
  /** A member's version that goes with another's, where the two differ. */
  readonly counterpart?: (artifact: string, version: string) => string;
}

const FAMILIES: readonly IFamily[] = [
  {
    name: 'Jackson',
    members: /^com\.fasterxml\.jackson\.\w+:jackson-/,
    precision: 2,
    // Only single modules get a fourth number, and from 2.20 annotations has two.
    counterpart: (artifact, version) => {
      const short =
        artifact === 'jackson-annotations' &&
        compareMavenVersions(version, '2.20') >= 0;
      return cutVersion(version, short ? 2 : 3);
    }
  },
  { name: 'Netty', members: /^io\.netty:netty-.*:4\./, precision: 3 },
  { name: 'gRPC', members: /^io\.grpc:grpc-(?!kotlin|context)/, precision: 2 },
  { name: 'AWS SDK', members: /^software\.amazon\.awssdk:/, precision: 2 },
  {
    name: 'Log4j',
    members: /^org\.apache\.logging\.log4j:[^_]*$/,
    precision: 2
  },
  { name: 'Hadoop', members: /^org\.apache\.hadoop:hadoop-/, precision: 2 },
  {
    name: 'Parquet',
    members: /^org\.apache\.parquet:parquet-(?!format:)/,
    precision: 2
  }
];

/** Ivy settles each module alone, so a family can end up in several versions. */
export function checkFamilies(context: CheckContext): IFinding[] {
  // Where the cluster ships a module, the downloaded version does not count.
  const loaded = context.resolution.artifacts.filter(
    jar => context.builtInJars.versionsOf(jar).length === 0
  );
  return FAMILIES.flatMap(family => {
    const members = loaded
      .filter(jar => family.members.test(formatCoordinate(jar)))
      .sort((a, b) => compareMavenVersions(a.version, b.version));
    return checkFamily(family, members, context);
  });
}

function checkFamily(
  { name, precision, counterpart }: IFamily,
  members: readonly IArtifact[],
  context: CheckContext
): IFinding[] {
  const newest = members.at(-1);
  const line = (jar: IArtifact) => cutVersion(jar.version, precision);
  const behind = members.filter(jar => newest && line(jar) !== line(newest));
  const [oldest] = behind;
  if (!newest || !oldest) {
    return [];
  }
  // A listed package beats any older version that a dependency asks for.
  const raised = behind.map(
    jar =>
      `${formatModule(jar)}:${counterpart?.(jar.artifact, newest.version) ?? newest.version}`
  );
  return [
    {
      kind: 'version-conflict',
      severity: 'warning',
      subject: context.blame(formatCoordinate(oldest)),
      problem: {
        type: 'mixed-family',
        family: name,
        oldest: `${oldest.artifact} ${oldest.version}`,
        newest: `${newest.artifact} ${newest.version}`
      },
      fixes: [
        fix(
          ...[...new Set(raised)].map(
            item => ({ type: 'add', list: 'packages', item }) as const
          )
        )
      ]
    }
  ];
}
