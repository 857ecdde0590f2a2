import type { IModule } from '../../../model';
import type { IEdition } from '../edition';
import { excludes, type IDescriptor } from '../pom/descriptor';
import type { GlobalExclusions } from '../request';
import type { ExclusionOutcome } from '../resolution';
import type { Graph } from './graph';
import type { IDependent, Release } from './release';

/**
 * A module is excluded below a release when every way to that release that
 * is known so far excludes it. Ways that are found later change nothing.
 */
export class Exclusions {
  constructor(graph: Graph, global: GlobalExclusions, edition: IEdition) {
    this._ivy = edition.ivy;
    this._graph = graph;
    this._global = global;
  }

  /** Takes note of a POM's rules, so that most modules need no search. */
  learn({ dependencies }: IDescriptor): void {
    for (const { exclusions } of dependencies) {
      for (const { group, artifact } of exclusions) {
        this._named.add(artifact === '*' ? group : artifact);
      }
    }
  }

  find(module: IModule, below: Release): ExclusionOutcome | undefined {
    const global = this._global(module);
    if (below === this._graph.root.release) {
      return global;
    }
    if (global) {
      return this._graph.hasCycle
        ? this._search(module, below, global)
        : global;
    }
    const named = this._named;
    return named.has(module.artifact) ||
      named.has(module.group) ||
      named.has('*')
      ? this._search(module, below, undefined)
      : undefined;
  }

  /** Looks upwards, depth first, for one way in that lets the module through. */
  private _search(
    module: IModule,
    start: Release,
    global: ExclusionOutcome | undefined
  ): ExclusionOutcome | undefined {
    let outcome = global;
    const seen = new Set<Release>();
    const path = new Set<Release>();
    const stack = [{ release: start, leaving: false }];
    for (let step = stack.pop(); step; step = stack.pop()) {
      const { release, leaving } = step;
      if (leaving) {
        path.delete(release);
      } else if (!seen.has(release)) {
        seen.add(release);
        path.add(release);
        stack.push({ release, leaving: true });
        // Ivy excludes nothing where every way in leads back round a cycle.
        let deadEnd = true;
        for (const dependent of this._waysInto(release)) {
          const above = this._graph.current(dependent.release);
          if (above === this._graph.root.release) {
            if (!global) {
              return undefined;
            }
          } else if (isExcludedBy(dependent, module)) {
            outcome ??= { type: 'excluded-by-pom', by: above.id };
          } else if (path.has(above)) {
            continue;
          } else {
            stack.push({ release: above, leaving: false });
          }
          deadEnd = false;
        }
        if (deadEnd) {
          return undefined;
        }
      }
    }
    return outcome;
  }

  /** From Ivy 2.5, the dependents of an evicted release don't affect the winner's exclusions. */
  private _waysInto(release: Release): IDependent[] {
    return [...release.dependents.values()].filter(
      ({ dependency }) =>
        this._ivy === '2.4' || dependency.version === release.asked
    );
  }

  private readonly _ivy: IEdition['ivy'];
  private readonly _graph: Graph;
  private readonly _global: GlobalExclusions;
  /** Each rule's artifact, or its group where that is all that it names. */
  private readonly _named = new Set<string>();
}

function isExcludedBy(dependent: IDependent, module: IModule): boolean {
  return dependent.dependency.exclusions.some(
    rule =>
      (dependent.atRuntime || rule.scope === 'compile') &&
      excludes(rule, module)
  );
}
