import { parseLocation, serviceOf } from '../location';
import { findRoot, locationOfRoot, secureScheme, type IRoot } from '../roots';

/** The root for a cluster's `fs.defaultFS`. Null where that is only a disk. */
export function primaryRoot(defaultFs: unknown): IRoot | null {
  const [, top] =
    /^([a-z][a-z\d]*:\/\/[\w$.@:-]*)(?:\/|$)/.exec(String(defaultFs)) ?? [];
  const uri = `${top}/`;
  const location = top ? parseLocation(uri) : null;
  return location && serviceOf(location) !== 'disk'
    ? { uri, name: uri, owner: 'cluster', sessionOnly: true }
    : null;
}

/** The server extension's own way in comes first, since it needs no session. */
export function withPrimary(
  roots: readonly IRoot[],
  primary: IRoot | null
): readonly IRoot[] {
  return primary && !findRoot(locationOfRoot(primary), roots)
    ? [...roots, primary]
    : roots;
}

/** Spells out `/lib/a.jar` and `wasbs:///lib/a.jar`, which mean the primary storage. */
export function qualifyUri(uri: string, primary: IRoot): string {
  const { scheme, authority } = locationOfRoot(primary);
  const [, given = scheme, path] =
    /^(?:(\w+):(?:\/\/)?)?(\/(?!\/).*)$/s.exec(uri) ?? [];
  return path && secureScheme(given) === secureScheme(scheme)
    ? `${given}://${authority}${path}`
    : uri;
}
