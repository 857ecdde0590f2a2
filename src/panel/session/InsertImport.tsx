import React from 'react';
import { firstUseOf } from '../../core/discovery';
import type { DependencyList } from '../../core/model';
import { insertCode, languageOf } from '../../lab/notebook/insert';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { useServices, useStore } from '../common/context';
import { ActionButton } from '../common/controls';

/** Shown once it is known what there is to import. */
export function InsertImport(props: {
  notebook: SparkNotebook;
  list: DependencyList;
  item: string;
  name: string;
}): React.ReactElement | null {
  const { notebook, list, item, name } = props;
  const { trans } = useServices();
  const { dialect } = useStore(notebook.document.reading);
  const { jars } = useStore(notebook.checker.verdict);
  const facts = useStore(notebook.session.state).session?.facts;
  const language = languageOf(notebook);
  const code = React.useMemo(
    () => firstUseOf({ list, item, language, jars, facts: facts ?? [] }),
    [list, item, language, jars, facts]
  );
  return code && dialect ? (
    <ActionButton
      aria-label={trans.__('Insert import for %1', name)}
      title={code}
      onClick={() => insertCode(notebook, code)}
    >
      {trans.__('Insert import')}
    </ActionButton>
  ) : null;
}
