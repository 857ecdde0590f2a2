import { linkageFindings } from '../bytecode';
import { resolveRequestFor } from '../checks/requests';
import type { IFinding } from '../findings/finding';
import { resolve } from '../resolve';
import { clusterClasses } from './cluster';
import type { IClusterClasses } from './cluster/classes';
import { twinsOf, unseenTwins } from './cluster/twins';
import type { IJarContext } from './context';
import { Gaps } from './gaps';
import { listJars, type IBroughtFiles, type IListedJar } from './listed';
import { reportOn, type IRules } from './reports';
import { addsUnseenJars, classSettings, loadOrders } from './settings';
import type { ILinkOutcome, ILinkTrial } from './trial';

const NO_CLASSES: IClusterClasses = { jars: [], complete: false, exact: false };

type Way = Omit<IRules, 'exact' | 'java'>;
type Linked = Pick<ILinkOutcome, 'findings' | 'complete'>;

/** Links a notebook's jars with the cluster's. Rejects only when it is cancelled. */
export async function linkJars(
  brought: IBroughtFiles,
  context: IJarContext,
  relocated?: readonly string[]
): Promise<ILinkOutcome> {
  const { spec, resolution } = brought;
  const { cluster } = context;
  const jars = listJars(brought).filter(({ list }) => list !== 'pyFiles');
  const isWhole = allFound(brought);
  const ways = loadOrders(spec, cluster).map(userClassPathFirst => ({
    complete: isWhole && !addsUnseenJars(spec, cluster),
    userClassPathFirst,
    settings: classSettings(spec, cluster),
    relocated
  }));
  const { findings, complete } = await linkListed(jars, ways, context);
  return { spec, resolution, jars, findings, complete: complete && isWhole };
}

/** Links jars that are to go ahead of the cluster's own, for every session. */
export function linkAhead(
  jars: readonly IListedJar[],
  context: IJarContext
): Promise<Linked> {
  return linkListed(jars, [{ complete: true, ahead: true }], context);
}

/** Lets fixes be tried on variants of a notebook, which keep its files in storage. */
export function trialFor(
  { files }: IBroughtFiles,
  context: IJarContext
): ILinkTrial {
  const { cluster, client, repositories, limits, library } = context;
  return {
    cluster,
    client,
    repositories,
    limits,
    async link(spec, relocated) {
      const resolution = await resolve(
        resolveRequestFor(spec, cluster, repositories),
        client,
        { limits, cache: context.resolutions, signal: library.options.signal }
      );
      return linkJars({ spec, resolution, files }, context, relocated);
    },
    entries: address => library.entries(address).catch(() => null),
    dependencies: address =>
      library.index(address).then(
        ({ dependencies = [] }) => dependencies,
        () => []
      )
  };
}

async function linkListed(
  jars: readonly IListedJar[],
  ways: readonly Way[],
  context: IJarContext
): Promise<Linked> {
  const { cluster, library } = context;
  const gaps = new Gaps();
  const stats = await Promise.all(
    jars.map(jar => gaps.attempt(jar, library.stat(jar.address)))
  );
  const readable = jars.filter((_, index) => stats[index]);
  const findings =
    readable.length > 0
      ? await linkReadable(readable, ways, gaps, context)
      : [];
  library.options.signal?.throwIfAborted();
  return {
    findings: [
      ...findings.filter(each => gaps.isEmpty || !isAboutUnseenJars(each)),
      ...gaps.findings(cluster.name ?? 'cluster')
    ],
    complete: gaps.isEmpty
  };
}

async function linkReadable(
  jars: readonly IListedJar[],
  ways: readonly Way[],
  gaps: Gaps,
  context: IJarContext
): Promise<IFinding[]> {
  const { classes: name = '', java } = context.cluster;
  const classes =
    (await gaps.attempt({ name }, clusterClasses(context))) ?? NO_CLASSES;
  const builtIn = [...classes.jars, ...twinsOf(jars, classes, context)];
  const findings: IFinding[] = [];
  for (const way of ways) {
    const complete = way.complete && classes.complete && gaps.isEmpty;
    const rules = { ...way, complete, exact: classes.exact, java };
    const report = await reportOn(jars, builtIn, rules, gaps, context);
    findings.push(...(report ? linkageFindings(report) : []));
  }
  const told = new Set(
    findings.filter(isAboutUnseenJars).map(it => it.subject)
  );
  return [
    ...distinct(findings),
    ...unseenTwins(jars, classes).filter(({ subject }) => !told.has(subject))
  ];
}

function allFound({ spec, resolution, files }: IBroughtFiles): boolean {
  return (
    spec.jars.every(uri => files.get(uri)?.status === 'found') &&
    (resolution ? resolution.problems.length === 0 : spec.packages.length === 0)
  );
}

/** A gap's own finding says the same, and why. */
function isAboutUnseenJars({ problem }: IFinding): boolean {
  return (
    problem.type === 'classes-unchecked' && problem.reason === 'jars-unseen'
  );
}

function distinct(findings: readonly IFinding[]): IFinding[] {
  return [...new Map(findings.map(it => [JSON.stringify(it), it])).values()];
}
