import React, { useMemo, useState } from 'react';
import '../../../style/tree.css';
import { dependencyTree, type IResolution } from '../../core/maven';
import { formatModule } from '../../core/model';
import { formatSize } from '../../core/platform';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { ShowMore, useShown } from '../common/ShowMore';
import { useServices, useStore } from '../common/context';
import { TreeRow } from './TreeRow';

/** Every jar that Spark would fetch, and why it would leave out each of the others. */
export function DependencyTree({
  notebook
}: {
  notebook: SparkNotebook;
}): React.ReactElement {
  const { trans } = useServices();
  const { resolution, pending } = useStore(notebook.checker.verdict);
  const { spec } = useStore(notebook.document.reading);
  const [filter, setFilter] = useState<IFilter>({
    text: '',
    conflictsOnly: false
  });
  if (resolution) {
    return <Tree {...{ notebook, resolution, filter, setFilter }} />;
  }
  const idle =
    spec.packages.length === 0
      ? trans.__('Add a package to see what it brings.')
      : trans.__(
          'The packages were not resolved. Choose “Check again” in the menu.'
        );
  return (
    <p className="jp-SparkDeps-hint">
      {pending ? trans.__('Resolving…') : idle}
    </p>
  );
}

interface IFilter {
  readonly text: string;
  readonly conflictsOnly: boolean;
}

function Tree(props: {
  notebook: SparkNotebook;
  resolution: IResolution;
  filter: IFilter;
  setFilter: (filter: IFilter) => void;
}): React.ReactElement {
  const { notebook, resolution, filter, setFilter } = props;
  const { trans } = useServices();
  const rows = useMemo(
    () => dependencyTree(resolution).map((row, index) => ({ row, index })),
    [resolution]
  );
  const wanted = filter.text.trim().toLowerCase();
  const matching = rows.filter(
    ({ row: { edge } }) =>
      formatModule(edge).toLowerCase().includes(wanted) &&
      (!filter.conflictsOnly || edge.outcome.type === 'evicted')
  );
  const shown = useShown(matching);
  const { artifacts } = resolution;
  const size = artifacts.reduce(
    (sum, artifact) => sum + (artifact.size ?? 0),
    0
  );

  return (
    <>
      <p>
        {trans._n(
          '%1 jar, %2',
          '%1 jars, %2',
          artifacts.length,
          formatSize(size)
        )}
      </p>
      <input
        className="jp-SparkDeps-input"
        aria-label={trans.__('Filter the tree')}
        placeholder={trans.__('Filter the tree')}
        value={filter.text}
        onChange={event => setFilter({ ...filter, text: event.target.value })}
      />
      <label className="jp-SparkDeps-row">
        <input
          type="checkbox"
          checked={filter.conflictsOnly}
          onChange={event =>
            setFilter({ ...filter, conflictsOnly: event.target.checked })
          }
        />
        {trans.__('Conflicts only')}
      </label>
      {matching.length === 0 ? (
        <p className="jp-SparkDeps-hint">{trans.__('Nothing matches.')}</p>
      ) : (
        <ul
          className="jp-SparkDeps-tree"
          aria-label={trans.__('Dependency tree')}
        >
          {shown.items.map(({ row, index }) => (
            <TreeRow
              key={index}
              {...{ notebook, resolution, row }}
              indented={matching.length === rows.length}
            />
          ))}
        </ul>
      )}
      <ShowMore shown={shown} />
    </>
  );
}
