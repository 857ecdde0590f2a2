import { useMemo } from 'react';
import { explain } from '../../core/analysis/explain';
import type { IExplanation } from '../../core/analysis/explain/cause';
import { readLog, type ILog } from '../../core/analysis/explain/log';
import { DEPENDENCY_LISTS, type ISpec } from '../../core/model/spec/spec';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { useServices, useStore } from '../common/context';

export interface IFailed {
  readonly log: string;
  /** What the session that failed was started with. */
  readonly running?: ISpec;
  readonly code?: string;
}

/** A log's causes, which follow the cell and the checks. The log is read once. */
export function useCauses(
  notebook: SparkNotebook,
  { log, running, code }: Omit<IFailed, 'log'> & { readonly log: string | ILog }
): IExplanation[] {
  const { logBytes } = useStore(useServices().config).limits;
  const { spec, cell } = useStore(notebook.document.reading);
  const { findings, resolution, jars } = useStore(notebook.checker.verdict);
  const cluster = useStore(notebook.cluster)?.profile;
  const read = useMemo(
    () => (typeof log === 'string' ? readLog(log, logBytes) : log),
    [log, logBytes]
  );
  const configured = useStore(notebook.session.state).settings?.configured;
  // Without a cell, a session gets what sparkmagic's config file lists.
  const asked = (cell === null && configured) || spec;
  return useMemo(() => {
    const context = { running, cluster, findings, resolution, jars, code };
    const causes = explain(read, { ...context, spec: asked });
    return notebook.checker.allowedFixes(
      asked === spec ? causes : causes.map(withoutRemovals)
    );
  }, [
    notebook,
    read,
    spec,
    asked,
    running,
    cluster,
    findings,
    resolution,
    jars,
    code
  ]);
}

/** What the config file lists can't be removed from a cell that is not there. */
function withoutRemovals(cause: IExplanation): IExplanation {
  const fixes = cause.fixes.filter(
    fix =>
      fix.type !== 'edit' ||
      fix.edits.some(edit => !edit.type.startsWith('remove'))
  );
  return { ...cause, fixes };
}

/**
 * Leaves out what is no news unless asked for: a start that is slow or dies
 * without a word is not about dependencies, where it had none.
 */
export function aboutDependencies(
  causes: IExplanation[],
  started: ISpec
): IExplanation[] {
  return DEPENDENCY_LISTS.some(list => started[list].length > 0)
    ? causes
    : causes.filter(({ kind }) => kind !== 'timeout' && kind !== 'unchecked');
}
