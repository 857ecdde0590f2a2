import type { IReleaseFiles } from './class-path';
import type { Conflicts } from './graph/conflicts';
import type { Graph } from './graph/graph';
import { Release } from './graph/release';
import type { IIvyDependency } from './pom/descriptor';
import type {
  EdgeOutcome,
  IEdge,
  IResolution,
  IResolvedModule,
  ResolveProblem
} from './resolution';

export function releaseStateOf(
  release: Release,
  conflicts: Conflicts
): IResolvedModule['state'] {
  if (release.fault) {
    return 'failed';
  }
  if (conflicts.isEvicted(release)) {
    return 'evicted';
  }
  return release.orphaned ? 'orphaned' : 'kept';
}

/** Turns a finished walk into plain data. */
export function report(
  graph: Graph,
  conflicts: Conflicts,
  downloads: ReadonlyMap<Release, IReleaseFiles>
): Omit<IResolution, 'request'> {
  const outcomeOf = (
    from: Release,
    dependency: IIvyDependency
  ): EdgeOutcome | undefined => {
    const outcome = from.outcomes.get(dependency);
    if (!(outcome instanceof Release)) {
      return outcome ?? cutOff(from, dependency);
    }
    const target = graph.current(outcome);
    const state = releaseStateOf(target, conflicts);
    const to = state === 'evicted' && conflicts.winnerOf(target.module)?.id;
    return to
      ? { type: 'evicted', module: target.id, to }
      : { type: state === 'failed' ? 'failed' : 'kept', module: target.id };
  };
  const edgesOf = (from: Release): IEdge[] =>
    (from.descriptor?.dependencies ?? []).flatMap(dependency => {
      const { group, artifact, version } = dependency;
      const outcome = outcomeOf(from, dependency);
      return outcome ? { group, artifact, version, outcome } : [];
    });

  const modules: Record<string, IResolvedModule> = {};
  const problems: ResolveProblem[] = [];
  for (const release of graph.releases) {
    const { group, artifact, version, id, descriptor, fault } = release;
    const download = downloads.get(release);
    modules[id] = {
      group,
      artifact,
      version,
      state: releaseStateOf(release, conflicts),
      dependencies: edgesOf(release),
      builtAgainst: descriptor?.builtAgainst ?? [],
      repositories: descriptor?.repositories ?? [],
      ...(download?.lostPlainJar ? { lostPlainJar: true } : {})
    };
    for (const each of fault ? [fault] : (download?.faults ?? [])) {
      problems.push({ ...each, module: id });
    }
  }
  return {
    artifacts: [...downloads.values()].flatMap(each => each.artifacts),
    packages: edgesOf(graph.root.release),
    modules,
    problems
  };
}

/** The outcome of a dependency that was never looked at because `*:*` is excluded. */
function cutOff(
  from: Release,
  dependency: IIvyDependency
): EdgeOutcome | undefined {
  if (dependency.scopes.length === 0 || from.demand.transitive) {
    return undefined;
  }
  const by = [...from.askedBy].find(([, each]) => !each.transitive)?.[0];
  return by && { type: 'excluded-by-pom', by: by.id };
}
