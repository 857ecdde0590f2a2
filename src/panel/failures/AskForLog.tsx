import React from 'react';
import type { IExplanation } from '../../core/analysis';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { useServices } from '../common/context';
import { Disclosure } from '../common/controls';
import { PastedLog } from './PastedLog';

/** A box for the log, where a cause says that another log is needed. */
export function AskForLog(props: {
  notebook: SparkNotebook;
  causes: readonly IExplanation[];
}): React.ReactElement | null {
  const { trans } = useServices();
  return props.causes.some(({ problem }) => problem.type === 'log-needed') ? (
    <Disclosure title={trans.__('Paste that log')}>
      <PastedLog notebook={props.notebook} />
    </Disclosure>
  ) : null;
}
