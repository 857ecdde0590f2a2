import { formatCoordinate } from '../../model';
import type { IArtifact, IEdge, IResolution, ModuleId } from './resolution';

/** One line of the tree. Rows are flat, so that no depth is too much to draw. */
export interface ITreeRow {
  readonly edge: IEdge;
  /** 0 for a listed package. */
  readonly depth: number;
  /** The index of the row that it hangs from. */
  readonly parent: number | undefined;
  /** The release that is loaded in the edge's place, if any. */
  readonly module: ModuleId | undefined;
  /** Whether another row shows that release's jars and dependencies. */
  readonly repeated: boolean;
  readonly artifacts: readonly IArtifact[];
}

/** The graph as a tree, depth first. Each release is opened once. */
export function dependencyTree(resolution: IResolution): ITreeRow[] {
  const homes = findHomes(resolution);
  const jars = artifactsByModule(resolution);
  const rows: ITreeRow[] = [];
  const todo: Pick<ITreeRow, 'edge' | 'depth' | 'parent'>[] = [];
  const push = (edges: readonly IEdge[], depth: number, parent?: number) => {
    for (const edge of [...edges].reverse()) {
      todo.push({ edge, depth, parent });
    }
  };

  push(resolution.packages, 0);
  for (let next = todo.pop(); next; next = todo.pop()) {
    const module = moduleOf(next.edge);
    const opened = module && homes.get(module) === next.edge ? module : '';
    const artifacts = jars.get(opened) ?? [];
    const edges = resolution.modules[opened]?.dependencies ?? [];
    push(edges, next.depth + 1, rows.length);
    rows.push({ ...next, module, repeated: !!module && !opened, artifacts });
  }
  return rows;
}

/** The release that an edge leads to in the end. */
export function moduleOf({ outcome }: IEdge): ModuleId | undefined {
  if (outcome.type === 'evicted') {
    return outcome.to;
  }
  return 'module' in outcome ? outcome.module : undefined;
}

export function artifactsByModule(
  resolution: IResolution
): Map<ModuleId, IArtifact[]> {
  const jars = new Map<ModuleId, IArtifact[]>();
  for (const artifact of resolution.artifacts) {
    const id = formatCoordinate(artifact);
    jars.set(id, [...(jars.get(id) ?? []), artifact]);
  }
  return jars;
}

/** Each release opens at its shallowest kept edge, or else at one that it evicted. */
function findHomes({ packages, modules }: IResolution): Map<ModuleId, IEdge> {
  const homes = new Map<ModuleId, IEdge>();
  const queues = { kept: [] as IEdge[], evicted: [] as IEdge[] };
  const enqueue = (edges: readonly IEdge[]) =>
    edges.forEach(edge =>
      queues[edge.outcome.type === 'evicted' ? 'evicted' : 'kept'].push(edge)
    );
  enqueue(packages);
  for (let kept = 0, evicted = 0; ;) {
    const edge =
      kept < queues.kept.length
        ? queues.kept[kept++]
        : queues.evicted[evicted++];
    if (!edge) {
      return homes;
    }
    const module = moduleOf(edge);
    if (module && !homes.has(module)) {
      homes.set(module, edge);
      enqueue(modules[module]?.dependencies ?? []);
    }
  }
}
