import type { ICause } from '../../jvm';
import {
  formatCoordinate,
  parseCoordinate,
  type IEditFix,
  type IFinding,
  type SpecEdit
} from '../../model';
import { compareMavenVersions } from '../../platform';
import { fix, replacePackage } from '../checks/resolution/fixes';
import { flavourOf, usableVersions } from './releases';
import { firstThat } from './search';
import type { Trials } from './trials';

type Direction = 'older' | 'newer';

/** Another release of a listed package, with which all of it links. */
export async function nearestVersion(
  finding: IFinding,
  cause: ICause,
  trials: Trials
): Promise<IEditFix | null> {
  const { subject } = finding;
  const listed = parseCoordinate(subject);
  if (!listed || !trials.start.spec.packages.includes(subject)) {
    return null;
  }
  const versions = (await usableVersions(listed, trials.tools)).filter(
    version => flavourOf(version) === flavourOf(listed.version)
  );
  const outwards = {
    older: versions.filter(
      each => compareMavenVersions(each, listed.version) < 0
    ),
    newer: versions
      .filter(each => compareMavenVersions(each, listed.version) > 0)
      .reverse()
  };
  const editTo = (version: string): SpecEdit =>
    replacePackage(subject, formatCoordinate({ ...listed, version }));
  for (const direction of directionsFor(cause, trials)) {
    const found = await firstThat(outwards[direction], version =>
      trials.solves(finding, [editTo(version)])
    );
    if (found !== undefined) {
      return fix(editTo(found));
    }
  }
  return null;
}

/** Code that was built against something newer than what runs needs an older release. */
function directionsFor(cause: ICause, { start }: Trials): Direction[] {
  if (cause.type === 'java') {
    return [cause.java?.needed ? 'older' : 'newer'];
  }
  const runs = cause.loaded?.coordinate;
  const caller = cause.caller.coordinate;
  const wanted =
    cause.hidden?.coordinate ??
    (caller &&
      start.resolution?.modules[formatCoordinate(caller)]?.builtAgainst.find(
        ({ artifact }) => artifact === runs?.artifact
      ));
  if (!runs?.version || !wanted?.version) {
    return ['older', 'newer'];
  }
  return [
    compareMavenVersions(wanted.version, runs.version) > 0 ? 'older' : 'newer'
  ];
}
