import React from 'react';
import { labelVerification, wordVerification } from '../../core/messages';
import type { DependencyList } from '../../core/model';
import { loadStateOf, verifyOnDriver } from '../../core/notebook';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { useServices, useStore } from '../common/context';

/** Where a dependency stands. It is "loaded" only once the driver has confirmed that. */
export function LoadLabel(props: {
  notebook: SparkNotebook;
  list: DependencyList;
  item: string;
}): React.ReactElement {
  const { notebook, list, item } = props;
  const { trans } = useServices();
  const state = useStore(notebook.session.state);
  const { resolution } = useStore(notebook.checker.verdict);
  const load = loadStateOf(item, state, useStore(notebook.plan));
  const session = load === 'loaded' ? state.session : null;
  const verification = React.useMemo(
    () => session && verifyOnDriver(list, item, session, resolution),
    [list, item, session, resolution]
  );
  if (verification) {
    return (
      <span title={wordVerification(verification, 'driver', trans)}>
        {labelVerification(verification, trans)}
      </span>
    );
  }
  const labels = {
    loaded: trans.__('in the session, not verified'),
    'not-loaded': trans.__('not loaded'),
    rebuilt: trans.__('changed since the session began'),
    waiting: trans.__('loads when Spark starts'),
    'not-applied': trans.__('not applied yet')
  };
  return <span>{load && labels[load]}</span>;
}
