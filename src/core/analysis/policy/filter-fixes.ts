import type { IResolution, IResolveRequest } from '../../maven';
import type { Fix, IFinding, ISpec } from '../../model';
import { applyEdits } from '../../notebook';
import type { Cluster } from '../checks/libraries';
import { resolveRequestFor } from '../checks/requests';
import { judgesBuilds, type Policy } from './policy';
import { violationsOf, type IViolation } from './violations';

export interface IFixFilter {
  readonly policy: Policy;
  readonly spec: ISpec;
  readonly cluster: Cluster;
  readonly repositories: readonly string[];
}

/** Undefined while it is being resolved, and null where it can't be. */
export type GraphOf = (
  request: IResolveRequest
) => IResolution | null | undefined;

/**
 * Keeps the fixes that lead to nothing denied, not even through a dependency.
 * A fix whose graph is still to come is held back.
 */
export function filterFixes<Finding extends IFinding>(
  findings: readonly Finding[],
  filter: IFixFilter,
  graphOf: GraphOf
): Finding[] {
  const passes = (fix: Fix, finding: IFinding): boolean => {
    if (fix.type !== 'edit' || filter.policy.length === 0) {
      return true;
    }
    const { spec } = filter;
    const fixed = applyEdits(spec, fix.edits);
    const [before, after] = violationsAround(fixed, filter, graphOf);
    if (!before || !after) {
      return false;
    }
    const known = new Set(before.map(({ name }) => name));
    const isAdded = (item: string): boolean =>
      fixed.packages.includes(item) && !spec.packages.includes(item);
    return !after.some(
      ({ item, name }) =>
        !known.has(name) || isAdded(item) || isToldBy(finding, item, name)
    );
  };
  return findings.map(finding => {
    const edits = finding.shading?.edits;
    const bundlesDenied = edits && !passes({ type: 'edit', edits }, finding);
    return {
      ...finding,
      fixes: finding.fixes.filter(fix => passes(fix, finding)),
      ...(bundlesDenied && { shading: undefined })
    };
  });
}

/** `filterFixes`, once every graph that it needs is resolved. */
export async function resolveAndFilterFixes<Finding extends IFinding>(
  findings: readonly Finding[],
  filter: IFixFilter,
  resolve: (request: IResolveRequest) => Promise<IResolution>
): Promise<Finding[]> {
  const needed = new Map<string, IResolveRequest>();
  filterFixes(
    findings,
    filter,
    request => void needed.set(JSON.stringify(request), request)
  );
  const graphs = new Map<string, IResolution>();
  await Promise.all(
    [...needed].map(async ([key, request]) =>
      graphs.set(key, await resolve(request))
    )
  );
  return filterFixes(findings, filter, request =>
    graphs.get(JSON.stringify(request))
  );
}

/** Before and after a fix. Graphs are asked for only where they could differ. */
function violationsAround(
  fixed: ISpec,
  { policy, spec, cluster, repositories }: IFixFilter,
  graphOf: GraphOf
): (IViolation[] | undefined)[] {
  const requestFor = (each: ISpec): IResolveRequest =>
    resolveRequestFor(each, cluster, repositories);
  const needsGraphs =
    judgesBuilds(policy) &&
    JSON.stringify(requestFor(spec)) !== JSON.stringify(requestFor(fixed));
  return [spec, fixed].map(each => {
    const resolution = needsGraphs ? graphOf(requestFor(each)) : null;
    return resolution === undefined
      ? undefined
      : violationsOf({ policy, spec: each, resolution });
  });
}

/** Whether a violation is the one that the fix was meant to end. */
function isToldBy(
  { subject, problem }: IFinding,
  item: string,
  name: string
): boolean {
  return (
    problem.type === 'denied-contents' &&
    subject === item &&
    problem.names.includes(name)
  );
}
