import {
  baseName,
  isGlob,
  nameHazard,
  parseLocation,
  serviceOf,
  unescapeGlob,
  volumeOf,
  type ILocation
} from '../../../platform';
import {
  finding,
  replaceWith,
  type IListed,
  type LocationFinding
} from './listed';

interface IFile extends ILocation {
  readonly uri: string;
}

/** The worst name among the files that a URI or glob stands for. */
export function checkNames(listed: IListed): LocationFinding | null {
  const service = serviceOf(listed.location);
  if (service === 'web' || listed.location.scheme === 'local') {
    return null;
  }
  const problems = filesOf(listed).flatMap(({ path, scheme }) => {
    const hazard = nameHazard(path, scheme);
    return hazard
      ? ({ type: 'file-name', name: baseName(path), hazard } as const)
      : [];
  });
  const fatal = problems.find(({ hazard }) => hazard.breaks === 'session');
  const problem = fatal ?? problems[0];
  // A missing file: jar is only logged, and `C:` is at home in a file: URI.
  const severity = fatal && service !== 'disk' ? 'error' : 'warning';
  return problem ? finding(listed, severity, problem) : null;
}

/** YARN ships files by name, and drops the second of two that share one. */
export function checkSameNames(all: readonly IListed[]): LocationFinding[] {
  const firstByName = new Map<string, IFile>();
  const shipped = all.filter(({ location }) => location.scheme !== 'local');
  return shipped.flatMap(listed => {
    const files = filesOf(listed);
    let clash: { name: string; first: string } | undefined;
    for (const file of files) {
      const name = baseName(file.path);
      const first = firstByName.get(name);
      if (!first) {
        firstByName.set(name, file);
      } else if (volumeOf(first) + first.path !== volumeOf(file) + file.path) {
        clash ??= { name, first: first.uri };
      }
    }
    if (!clash) {
      return [];
    }
    const fixes = files.length === 1 ? [replaceWith(listed, [])] : [];
    const problem = { type: 'same-file-name', ...clash } as const;
    return finding(listed, 'warning', problem, ...fixes);
  });
}

/** What storage says it stands for, or else what its text names. */
function filesOf({ uri, location, description }: IListed): IFile[] {
  let uris = [uri];
  if (description?.status === 'found') {
    uris = description.files.map(file => file.uri);
  } else if (description?.status === 'missing' || isGlob(location.path)) {
    uris = [];
  }
  return uris.flatMap(uri => {
    const file = parseLocation(uri);
    return file ? { ...file, uri, path: unescapeGlob(file.path) } : [];
  });
}
