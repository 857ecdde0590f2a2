import type { IArtifact } from '../../../maven';
import { formatCoordinate, formatModule, type IFinding } from '../../../model';
import {
  BUILT_IN_LIBRARIES,
  compareMavenVersions,
  cutVersion,
  type IFamily
} from '../../../platform';
import type { CheckContext } from './context';
import { fix } from './fixes';

/** Ivy settles each module alone, so a family can end up in several versions. */
export function checkFamilies(context: CheckContext): IFinding[] {
  // Where the cluster ships a module, the downloaded version does not count.
  const loaded = context.resolution.artifacts.filter(
    jar => context.builtInJars.versionsOf(jar).length === 0
  );
  return BUILT_IN_LIBRARIES.flatMap(({ name, family }) => {
    if (!family) {
      return [];
    }
    const members = loaded
      .filter(jar => family.members.test(formatCoordinate(jar)))
      .sort((a, b) => compareMavenVersions(a.version, b.version));
    return checkFamily(name, family, members, context);
  });
}

function checkFamily(
  name: string,
  { precision, counterpart }: IFamily,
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
