import { Routes, type IResolution } from '../../maven';
import {
  formatCoordinate,
  type IFinding,
  type Problem,
  type Severity
} from '../../model';

const RANKS: Readonly<Record<Severity, number>> = {
  error: 0,
  warning: 1,
  info: 2
};

/** What the catalogue foretells of a package's graph. */
const FORECASTS = new Set<Problem['type']>([
  'needs-repository',
  'needs-exclusions'
]);

/** Sorts errors first. */
export function bySeverity(a: IFinding, b: IFinding): number {
  return RANKS[a.severity] - RANKS[b.severity];
}

/** Those `candidates` that say something about a dependency which `told` does not. */
export function notYetTold(
  told: readonly IFinding[],
  candidates: readonly IFinding[]
): IFinding[] {
  const causes = new Set(told.map(causeOf));
  return candidates.filter(finding => !causes.has(causeOf(finding)));
}

/** Joins the findings from names with those from the graph, one for each cause. */
export function mergeWithGraph(
  named: readonly IFinding[],
  ofGraph: readonly IFinding[],
  resolution: IResolution
): IFinding[] {
  const resolved = wholeGraphs(resolution);
  const seen = new Set(
    ofGraph.filter(({ severity }) => severity !== 'info').map(causeOf)
  );
  const isOvertaken = (finding: IFinding): boolean =>
    FORECASTS.has(finding.problem.type)
      ? resolved.has(finding.subject) || seen.has(causeOf(finding))
      : finding.kind === 'classifier' && seen.has(causeOf(finding));

  const shadowed = new Set(
    named
      .filter(
        ({ problem }) =>
          problem.type === 'misfit' && problem.outlook === 'shadowed'
      )
      .map(({ subject }) => subject)
  );
  const isRepeat = ({ subject, problem }: IFinding): boolean =>
    problem.type === 'mixed-family'
      ? problem.family === 'Hadoop' &&
        named.some(({ kind }) => kind === 'hadoop-version')
      : ['shadowed', 'package-left-out'].includes(problem.type) &&
        shadowed.has(subject);

  return [
    ...named.filter(finding => !isOvertaken(finding)),
    ...ofGraph.filter(finding => !isRepeat(finding))
  ];
}

function causeOf({ kind, subject }: IFinding): string {
  return `${kind} ${subject}`;
}

/** The listed packages of which every dependency was found. */
function wholeGraphs(resolution: IResolution): Set<string> {
  const routes = new Routes(resolution, resolution.packages);
  const broken = new Set(
    resolution.problems.map(
      problem => 'module' in problem && routes.startOf(problem.module)
    )
  );
  return new Set(
    resolution.packages
      .filter(listed => !broken.has(listed))
      .map(formatCoordinate)
  );
}
