import { compareIvyVersions } from './version-order';

const BOUND = String.raw`[^\s,[\]()]`;
const RANGE = new RegExp(
  String.raw`^(?:\(\s*|([[\](])\s*(${BOUND}+)\s*),\s*(?:\)|(${BOUND}+)\s*([[\])]))$`
);

/** Ivy reads `[1.5]` as plain `1.5`. */
export function normalizeVersion(version: string): string {
  return version.startsWith('[') &&
    version.endsWith(']') &&
    !version.includes(',')
    ? version.slice(1, -1)
    : version;
}

/** Whether it takes a list of releases to tell what a version means. */
export function isRange(version: string): boolean {
  return (
    version.startsWith('latest.') ||
    version.endsWith('+') ||
    RANGE.test(version)
  );
}

/** Whether a release meets `1.2`, `[1,2)`, `1.+` or `latest.release`. */
export function satisfies(release: string, wanted: string): boolean {
  if (wanted.startsWith('latest.')) {
    return wanted === 'latest.integration' || !release.endsWith('SNAPSHOT');
  }
  if (wanted.endsWith('+')) {
    return release.startsWith(wanted.slice(0, -1));
  }
  const range = RANGE.exec(wanted);
  if (!range) {
    return release === wanted;
  }
  const [, opening, lowest, highest, closing] = range;
  const highEnough =
    lowest === undefined ||
    (release === lowest
      ? opening === '['
      : compareIvyVersions(release, lowest) >= 0);
  const lowEnough =
    highest === undefined ||
    (release === highest
      ? closing === ']'
      : compareIvyVersions(release, highest) < 0);
  return highEnough && lowEnough;
}
