import { wordProblem } from '../../../messages';
import { EMPTY_SPEC, english, type ISpec } from '../../../model';
import { applyEdits } from '../../../notebook';
import { EMPTY_CELL_METADATA } from '../cell-metadata';
import { checkSpec } from '../check';

export const DELTA = 'io.delta:delta-core_2.12:2.3.0';
export const DELTA_EXTENSION = 'io.delta.sql.DeltaSparkSessionExtension';
export const SPARK_3_3 = {
  spark: '3.3.1',
  scala: '2.12.15',
  java: 8,
  hadoop: '3.3.4'
};

/** Sorts items into packages and jars. */
export function specOf(items: string[], conf = {}): ISpec {
  const isJar = (item: string) => item.endsWith('.jar');
  return {
    ...EMPTY_SPEC,
    packages: items.filter(item => !isJar(item)),
    jars: items.filter(isJar),
    conf
  };
}

export function check(spec: ISpec, cluster = {}, more = {}) {
  return checkSpec({
    spec,
    cluster,
    cellMetadata: EMPTY_CELL_METADATA,
    ...more
  }).map(finding => ({
    ...finding,
    verdict: `${finding.severity} ${finding.kind}`,
    message: wordProblem(finding.problem, english),
    /** The spec after each of its fixes. */
    fixed: finding.fixes.map((fix: any) => applyEdits(spec, fix.edits))
  }));
}

export const verdicts = (findings: { verdict: string }[]) =>
  findings.map(({ verdict }) => verdict);
