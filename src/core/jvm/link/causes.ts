import type { Severity } from '../../model';
import type { MemberKey } from '../classes/class';
import { describeCaller, describeMember } from '../classes/descriptors';
import { dotted, packageOf } from '../classes/names';
import type { IDeclaredDependency, IJarIndex } from '../jar/jar-index';
import type { Jdk } from '../jdk/jdk';
import { blame, rootsOf, sharedPackages, type IBlame } from './blame';
import type { IClassPath } from './class-path';
import { familyOf } from './family';
import type { Jars } from './jars';
import { declarerOf } from './lacking';
import { breakKey, type IFault } from './loaded';
import type { MountedJar } from './mounted-jar';
import type { OwnCode } from './own-code';
import {
  REACHES,
  type IBreak,
  type ICause,
  type ILinkReport,
  type Reachability
} from './report';
import { severityOf } from './severity';

const BREAKS_SHOWN = 20;
const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info'];

/** How a fault is reached. */
export interface ISite {
  readonly subject: string;
  readonly reach: Reachability;
  readonly method?: MemberKey;
}

interface IFound extends ISite {
  readonly fault: IFault;
  readonly own?: OwnCode;
}

interface ISighting extends IFound {
  readonly limitation?: string;
  readonly blame: IBlame;
  readonly severity: Severity;
}

type Unchecked = ILinkReport['unchecked'][number];

/** Gathers faults under their causes. */
export class Causes {
  constructor(
    private readonly _path: IClassPath,
    private readonly _jars: Jars,
    private readonly _jdk: Jdk,
    private readonly _own: ReadonlyMap<MountedJar, OwnCode>
  ) {}

  add(fault: IFault, site: ISite): void {
    const own = fault.callerJar && this._own.get(fault.callerJar);
    if (site.reach !== 'guarded') {
      own?.note(fault);
    }
    const isOwn = own?.classes.has(fault.caller);
    const key = `${site.subject} ${fault.callerJar?.place.position} ${isOwn} ${breakKey(fault)}`;
    const known = this._faults.get(key);
    if (!known || byReach(site, known) < 0) {
      const { subject, reach, method } = site;
      const found = { fault, subject, reach, method };
      this._faults.set(key, isOwn ? { ...found, own } : found);
    }
  }

  /** Notes a member that the cluster's `hidden` has, and `loaded` lacks. */
  addLoss(fault: IFault, loaded: MountedJar, hidden: MountedJar): void {
    this._note({
      fault,
      blame: { type: 'replaces', loaded, hidden },
      subject: loaded.label.subject ?? '',
      reach: 'possible',
      severity: 'warning'
    });
  }

  addUnchecked(
    subject: string,
    reason: Unchecked['reason'],
    name: string
  ): void {
    const key = `${reason} ${subject}`;
    const entry = this._unchecked.get(key) ?? {
      subject,
      reason,
      in: new Set()
    };
    this._unchecked.set(key, entry);
    entry.in.add(packageOf(name));
  }

  list(): Pick<ILinkReport, 'causes' | 'unchecked'> {
    this._faults.forEach(found => this._note(this._judge(found)));
    const groups = [...this._groups.values()].map(group =>
      [...group.values()].sort(bySureness)
    );
    const causes = groups
      .flatMap(group => this._describe(group) ?? [])
      .sort((a, b) => rank(a) - rank(b) || b.count - a.count);
    const unchecked = [...this._unchecked.values()].map(entry => ({
      subject: entry.subject,
      reason: entry.reason,
      packages: rootsOf(entry.in).map(dotted)
    }));
    return { causes, unchecked };
  }

  private _judge(found: IFound): ISighting {
    const evidence = {
      ...found,
      blame: blame(found.fault, this._jars, this._jdk),
      exact: this._path.exact && this._isPlain(found.fault)
    };
    const severity = severityOf(evidence, this._jars);
    const limitation = severity === 'warning' && this._limitationOf(found);
    return limitation
      ? { ...evidence, severity: 'info', limitation }
      : { ...evidence, severity };
  }

  /** The feature that the library's record blames on this very break. */
  private _limitationOf(found: IFound): string | undefined {
    const { limitations = [] } = found.fault.callerJar?.place.jar ?? {};
    return limitations.find(({ callers, target }) => {
      const broken = breakOf(found);
      // Scala keeps a class's default arguments in its companion object.
      return (
        broken.target.replace(/\$$/, '') === target &&
        callers.includes(broken.caller)
      );
    })?.feature;
  }

  /** Whether no other copy of the target can load than the one that we saw. */
  private _isPlain({ kind, target, targetJar }: IFault): boolean {
    if (kind === 'missing-class') {
      return !this._jars.mayBeUnseen(packageOf(target));
    }
    // The JVM takes the jars of a folder in the file system's order.
    const holders = this._jars.withClass(target, 'spark');
    return (
      !targetJar?.isCluster || holders.filter(jar => jar.isCluster).length < 2
    );
  }

  private _note(sighting: ISighting): void {
    const cause = causeKey(sighting);
    const group = this._groups.get(cause) ?? new Map<string, ISighting>();
    this._groups.set(cause, group);
    const key = breakKey(sighting.fault);
    const known = group.get(key);
    if (!known || bySureness(sighting, known) < 0) {
      group.set(key, sighting);
    }
  }

  private _describe(sightings: readonly ISighting[]): ICause | undefined {
    const [first] = sightings;
    if (!first?.fault.callerJar) {
      return undefined;
    }
    const { type, loaded, hidden } = first.blame;
    const folders = new Set(sightings.map(s => packageOf(s.fault.target)));
    const packages =
      loaded && hidden ? sharedPackages(loaded, hidden) : rootsOf(folders);
    const needed = sightings.reduce(
      (n, s) => Math.max(n, s.blame.needed ?? 0),
      0
    );
    const { index, label } = first.fault.callerJar;
    return {
      type,
      severity: first.severity,
      ...(first.limitation && { limitation: first.limitation }),
      subject: first.subject,
      caller: label,
      ...(loaded && { loaded: loaded.label }),
      ...(hidden && { hidden: hidden.label }),
      packages: packages.map(dotted),
      ...(type === 'java' && {
        java: { cluster: this._path.java, ...(needed > 0 && { needed }) }
      }),
      ...(type === 'missing' && { lacks: this._lacking(folders, index) }),
      breaks: sightings.slice(0, BREAKS_SHOWN).map(breakOf),
      count: sightings.length
    };
  }

  /** The modules that hold these packages, or by their names seem to. */
  private _lacking(
    folders: ReadonlySet<string>,
    index: IJarIndex
  ): IDeclaredDependency[] {
    const modules = new Set(
      [...folders].flatMap(
        folder =>
          this._jars.requirementFor(folder) ?? declarerOf(folder, index) ?? []
      )
    );
    return [...modules].map(module => {
      const { group, artifact, version } = module;
      return 'packages' in module
        ? { group, artifact, version, required: true }
        : module;
    });
  }

  private readonly _faults = new Map<string, IFound>();
  private readonly _groups = new Map<string, Map<string, ISighting>>();
  private readonly _unchecked = new Map<
    string,
    Omit<Unchecked, 'packages'> & { in: Set<string> }
  >();
}

function causeKey(sighting: ISighting): string {
  const { subject, blame, severity, limitation } = sighting;
  const { type, loaded, hidden } = blame;
  // Libraries that are needed are told apart from those that are optional.
  const optional = type === 'missing' && severity === 'info';
  const families = [loaded, hidden].map(jar => jar && familyOf(jar.label));
  return [subject, type, optional, limitation, ...families].join('\n');
}

function rank({ severity }: { severity: Severity }): number {
  return SEVERITIES.indexOf(severity);
}

function bySureness(a: ISighting, b: ISighting): number {
  return rank(a) - rank(b) || byReach(a, b);
}

function byReach(a: ISite, b: ISite): number {
  return REACHES.indexOf(a.reach) - REACHES.indexOf(b.reach);
}

function breakOf({ fault, reach, method }: IFound): IBreak {
  const { kind, caller, target, member, declarer } = fault;
  return {
    kind,
    caller: describeCaller(caller, method),
    target: dotted(target),
    ...(member && { member: describeMember(target, member) }),
    ...(declarer && { declarer: dotted(declarer) }),
    reach
  };
}
