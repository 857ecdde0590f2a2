import {
  recordFix,
  safetyOf,
  type ICellMetadata,
  type Safety
} from '../../core/analysis';
import type { Fix, IFinding } from '../../core/model';
import {
  applyChanges,
  applyFix,
  type CellChange,
  type INotebookText
} from '../../core/notebook';
import type { CommandChecker } from './checker';

/** A fix that a program may apply. */
export interface IAppliedFix {
  readonly finding: IFinding;
  readonly fix: Fix;
  readonly safety: Safety;
}

/** A notebook after some fixes, and what is still wrong with it. */
export interface IFixed {
  readonly notebook: INotebookText;
  readonly cellMetadata: ICellMetadata;
  readonly findings: readonly IFinding[];
  readonly changes: readonly CellChange[];
  readonly applied: readonly IAppliedFix[];
}

/** Applies fixes, in memory, until none is left to try. A finding's safe ones go first. */
export async function fixUntilStable(
  start: IFixed,
  checker: CommandChecker,
  { unsafeFixes }: { readonly unsafeFixes?: boolean }
): Promise<IFixed> {
  const allowed: Safety[] = unsafeFixes ? ['safe', 'unsafe'] : ['safe'];
  const tried = new Set<string>();
  let state = start;
  for (;;) {
    const next = fixesOf(state.findings, allowed).find(
      ({ fix }) => !tried.has(JSON.stringify(fix))
    );
    if (!next) {
      return state;
    }
    tried.add(JSON.stringify(next.fix));
    state = (await attempt(state, next, checker)) ?? state;
  }
}

/** The fixes of some safeties, by finding and then in the order of `safeties`. */
export function fixesOf(
  findings: readonly IFinding[],
  safeties: readonly Safety[]
): IAppliedFix[] {
  return findings.flatMap(finding =>
    safeties.flatMap(safety =>
      finding.fixes
        .filter(fix => safetyOf(fix, finding, findings) === safety)
        .map(fix => ({ finding, fix, safety }))
    )
  );
}

/** Null where the fix can't be written, or trades one fault for another. */
async function attempt(
  state: IFixed,
  step: IAppliedFix,
  checker: CommandChecker
): Promise<IFixed | null> {
  const result = applyFix(state.notebook, step.fix, checker.limits);
  if (!result.ok || result.changes.length === 0) {
    return null;
  }
  const notebook = applyChanges(state.notebook, result.changes);
  const cellMetadata = recordFix(state.cellMetadata, step.fix);
  const findings = await checker.checkAll(notebook, cellMetadata);
  const expected = countErrors(state.findings) - countErrors([step.finding]);
  const isWorse =
    countErrors(findings) > expected || lacksMore(findings, state.findings);
  return step.fix.type === 'edit' && isWorse
    ? null
    : {
        notebook,
        cellMetadata,
        findings,
        changes: [...state.changes, ...result.changes],
        applied: [...state.applied, step]
      };
}

/** A missing module is only a warning where the cluster may have other repositories. */
function lacksMore(
  after: readonly IFinding[],
  before: readonly IFinding[]
): boolean {
  const count = (findings: readonly IFinding[]): number =>
    findings.filter(({ problem }) =>
      /^(?:module|parent|jar)-missing$/.test(problem.type)
    ).length;
  return count(after) > count(before);
}

function countErrors(findings: readonly IFinding[]): number {
  return findings.filter(({ severity }) => severity === 'error').length;
}
