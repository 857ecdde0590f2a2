import { DEFAULT_LIMITS, EMPTY_SPEC, parseCoordinate } from '../../../model';

export const builtIn = (name, version = '') => ({
  name,
  origin: 'cluster',
  coordinate: { group: '', artifact: name, version }
});

export const resolved = (name, version = '') => ({
  ...builtIn(name, version),
  origin: 'user'
});

export function finding(subject, cause, severity = 'warning') {
  return {
    kind: 'linkage',
    severity,
    subject,
    fixes: [],
    problem: {
      type: 'linkage',
      cause: {
        severity,
        subject,
        caller: resolved('caller.jar'),
        packages: [],
        breaks: [],
        count: 1,
        ...cause
      }
    }
  };
}

/** The cluster's old copy of a library hides a newer one. */
export function clash(subject, root, severity?) {
  return finding(
    subject,
    {
      type: 'shadowed',
      loaded: builtIn(`${root}-1.jar`, '1'),
      hidden: resolved(`${root}-2.jar`, '2'),
      packages: [root]
    },
    severity
  );
}

/** A jar of a package, which `subject` brings. */
export function jar(name, item, subject = item) {
  const coordinate = parseCoordinate(item);
  const requested = item === subject;
  return {
    name,
    subject,
    list: 'packages',
    requested,
    coordinate,
    address: name
  };
}

/**
 * Stands in for resolving and linking: `verdict(spec, relocated)` gives the
 * findings, or null where a jar could not be read.
 */
export function scripted(given, verdict, world = {}) {
  const { versions = [], jars = [], entries = {}, cluster = {} } = world;
  const { dependencies = [] } = world;
  const outcomeOf = (spec, relocated) => {
    const findings = verdict(spec, relocated);
    const complete = findings !== null;
    const listed = typeof jars === 'function' ? jars(spec) : jars;
    return {
      spec,
      resolution: null,
      jars: listed,
      findings: findings ?? [],
      complete
    };
  };
  const listed = versions.map(version => `<version>${version}</version>`);
  const value = `<metadata><versioning><versions>${listed.join('')}</versions></versioning></metadata>`;
  const trial = {
    cluster,
    repositories: ['http://127.0.0.1/repository'],
    limits: DEFAULT_LIMITS,
    client: { read: async () => ({ status: 'found', value }) },
    link: jest.fn(async (spec, relocated = []) => outcomeOf(spec, relocated)),
    entries: async address => entries[address] ?? null,
    dependencies: async () => dependencies
  };
  return [outcomeOf({ ...EMPTY_SPEC, ...given }, []), trial];
}
