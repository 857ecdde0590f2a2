import React from 'react';
import { wordFailure } from '../../core/messages';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { useServices, useStore } from '../common/context';
import { Disclosure, Note, Verbatim } from '../common/controls';
import { AskForLog } from '../failures/AskForLog';
import { CauseList } from '../failures/CauseList';
import {
  aboutDependencies,
  useCauses,
  type IFailed
} from '../failures/useCauses';

/** Why the settings did not reach Spark, with the kernel's own words folded away. */
export function ApplyFailure({
  notebook,
  ...failed
}: IFailed & { notebook: SparkNotebook }): React.ReactElement {
  const { log, running } = failed;
  const { trans } = useServices();
  const { spec } = useStore(notebook.document.reading);
  const failure = notebook.session.readFailure(log);
  const found = aboutDependencies(useCauses(notebook, failed), running ?? spec);
  // The new settings were never tried.
  const causes = failure.type === 'not-ended' ? [] : found;
  const lead = trans.__('That failed.');
  return (
    <Note tone="error">
      {causes.length > 0 ? (
        <CauseList notebook={notebook} causes={causes} lead={lead} />
      ) : (
        <p role="alert">
          <strong>{lead}</strong> {wordFailure(failure, trans)}
        </p>
      )}
      <AskForLog notebook={notebook} causes={causes} />
      {log && (
        <Disclosure title={trans.__('Log')}>
          <Verbatim label={trans.__('Log')} text={log} />
        </Disclosure>
      )}
    </Note>
  );
}
