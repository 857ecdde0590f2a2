import type { IEdge, IResolution, ModuleId } from './resolution';

interface IStep {
  readonly edge: IEdge;
  readonly from: ModuleId | undefined;
}

/**
 * Answers "why is this here?": the shortest chain of edges to a release from
 * each listed package that leads to it.
 */
export function whyIsItHere(
  resolution: IResolution,
  module: ModuleId
): IEdge[][] {
  return resolution.packages
    .map(listed => new Routes(resolution, [listed]).to(module))
    .filter(route => route.length > 0);
}

/**
 * The shortest routes from some listed packages to all that they lead to. A
 * route through an evicted release comes last: Ivy keeps some of its dependencies.
 */
export class Routes {
  constructor({ modules }: IResolution, packages: readonly IEdge[]) {
    const direct: [ModuleId, IStep][] = [];
    const lastResort: [ModuleId, IStep][] = [];
    const follow = (edges: readonly IEdge[], from?: ModuleId) => {
      for (const edge of edges) {
        const { outcome } = edge;
        if (outcome.type === 'evicted') {
          lastResort.push([outcome.to, { edge, from }]);
          lastResort.push([outcome.module, { edge, from }]);
        } else if ('module' in outcome) {
          direct.push([outcome.module, { edge, from }]);
        }
      }
    };
    follow(packages);
    for (let first = 0, second = 0; ;) {
      const next =
        first < direct.length ? direct[first++] : lastResort[second++];
      if (!next) {
        return;
      }
      const [module, step] = next;
      if (!this._steps.has(module)) {
        const above = step.from && this._starts.get(step.from);
        this._steps.set(module, step);
        this._starts.set(module, above || step.edge);
        follow(modules[module]?.dependencies ?? [], module);
      }
    }
  }

  /** From the listed package down. Empty if there is no route. */
  to(module: ModuleId): IEdge[] {
    const route: IEdge[] = [];
    let step = this._steps.get(module);
    for (; step; step = step.from ? this._steps.get(step.from) : undefined) {
      route.push(step.edge);
    }
    return route.reverse();
  }

  /** The listed package at which the route to a release starts. */
  startOf(module: ModuleId): IEdge | undefined {
    return this._starts.get(module);
  }

  private readonly _steps = new Map<ModuleId, IStep>();
  private readonly _starts = new Map<ModuleId, IEdge>();
}
