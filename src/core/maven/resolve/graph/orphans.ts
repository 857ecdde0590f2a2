import type { IIvyDependency } from '../pom/descriptor';
import { satisfies } from '../version-range';
import type { Conflicts } from './conflicts';
import type { Graph } from './graph';
import type { Release } from './release';

/**
 * Drops the releases that only evicted releases asked for. Ivy does this in one sweep,
 * in an order that it takes from the POMs as written. So an orphan that is
 * looked at before its parent stays on the class path.
 */
export function dropOrphans(graph: Graph, conflicts: Conflicts): void {
  const isOut = (release: Release) =>
    release.orphaned || conflicts.isEvicted(release);
  const { releases } = graph;
  const sweep = [
    ...releases.filter(release => !release.descriptor),
    ...dependenciesFirst(releases.filter(release => release.descriptor))
  ].reverse();
  for (const release of sweep) {
    release.orphaned =
      !isOut(release) &&
      [...release.dependents.keys()].every(each => isOut(graph.current(each)));
  }
}

interface IFrame {
  readonly release: Release;
  next: number;
}

/** A depth-first order, in which a cycle's members wait for its first. */
function dependenciesFirst(releases: readonly Release[]): Set<Release> {
  const targetOf = indexReleases(releases);
  const sorted = new Set<Release>();
  const waitingFor = new Map<Release, Release[]>();
  const waiting = new Set<Release>();
  const stack: IFrame[] = [];
  const depths = new Map<Release, number>();

  const open = (release: Release) => {
    if (sorted.has(release) || waiting.has(release)) {
      return;
    }
    const depth = depths.get(release);
    if (depth === undefined) {
      depths.set(release, stack.length);
      stack.push({ release, next: 0 });
      return;
    }
    const members = stack.slice(depth + 1).map(frame => frame.release);
    members.forEach(member => waiting.add(member));
    waitingFor.set(release, [
      ...(waitingFor.get(release) ?? []),
      ...members.reverse()
    ]);
  };

  const emit = (head: Release) => {
    const todo = [head];
    for (let last = todo.at(-1); last; last = todo.at(-1)) {
      const members = waitingFor.get(last);
      if (members) {
        waitingFor.delete(last);
        members.reverse().forEach(member => todo.push(member));
      } else {
        sorted.add(last);
        todo.pop();
      }
    }
  };

  for (const start of releases) {
    open(start);
    for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
      const dependency = frame.release.descriptor?.dependencies[frame.next++];
      const target = dependency && targetOf(dependency);
      if (target) {
        open(target);
      } else if (!dependency) {
        stack.pop();
        if (!waiting.has(frame.release)) {
          emit(frame.release);
        }
      }
    }
  }
  return sorted;
}

function indexReleases(
  releases: readonly Release[]
): (dependency: IIvyDependency) => Release | undefined {
  const versions = new Map<string, Release[]>();
  for (const release of releases) {
    const others = versions.get(release.module) ?? [];
    versions.set(release.module, [release, ...others]);
  }
  return ({ module, version }) =>
    versions.get(module)?.find(each => satisfies(each.version, version));
}
