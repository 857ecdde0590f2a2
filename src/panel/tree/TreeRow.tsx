import type { TranslationBundle } from '@jupyterlab/translation';
import React, { useState } from 'react';
import {
  whyIsItHere,
  type IEdge,
  type IResolution,
  type ITreeRow
} from '../../core/maven';
import { wordOutcome } from '../../core/messages';
import {
  EXCLUDES_SETTING,
  formatCoordinate,
  formatModule,
  parseCoordinate
} from '../../core/model';
import { formatSize } from '../../core/platform';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { useServices } from '../common/context';
import { ActionButton } from '../common/controls';

/** A sidebar has no room to indent further. */
const DEEPEST_INDENT = 6;

interface ITreeRowProps {
  readonly notebook: SparkNotebook;
  readonly resolution: IResolution;
  readonly row: ITreeRow;
  readonly indented: boolean;
}

export function TreeRow(props: ITreeRowProps): React.ReactElement {
  const { trans } = useServices();
  const [open, setOpen] = useState(false);
  const { edge, depth } = props.row;
  const indent = props.indented ? Math.min(depth, DEEPEST_INDENT) : 0;
  return (
    <li
      aria-level={depth + 1}
      data-outcome={edge.outcome.type}
      style={{ marginLeft: indent * 10 }}
    >
      <button
        type="button"
        className="jp-SparkDeps-treeRow"
        aria-expanded={open}
        title={formatCoordinate(edge)}
        onClick={() => setOpen(!open)}
      >
        <span>{label(edge)}</span>{' '}
        <span className="jp-SparkDeps-hint">
          {describeOutcome(props.row, trans)}
        </span>
      </button>
      {open && <RowDetails {...props} />}
    </li>
  );
}

function RowDetails({
  notebook,
  resolution,
  row
}: ITreeRowProps): React.ReactElement {
  const { trans } = useServices();
  const { edge, module, depth } = row;
  const routes = module ? whyIsItHere(resolution, module) : [];
  return (
    <div className="jp-SparkDeps-note">
      <code>{module ?? formatCoordinate(edge)}</code>
      {routes.length > 0 && (
        <p>
          <strong>{trans.__('Why is this here?')}</strong>
        </p>
      )}
      {routes.map((route, index) => (
        <p key={index}>
          {route.length === 1
            ? trans.__('It is listed.')
            : route.map(label).join(' → ')}
        </p>
      ))}
      {module && depth > 0 && (
        <div className="jp-SparkDeps-actions">
          <ActionButton
            onClick={() =>
              notebook.editing.addToSetting(
                EXCLUDES_SETTING,
                formatModule(edge)
              )
            }
          >
            {trans.__('Exclude')}
          </ActionButton>
        </div>
      )}
    </div>
  );
}

function label({ artifact, version }: IEdge): string {
  return `${artifact} ${version}`;
}

function describeOutcome(
  { edge: { outcome, version }, repeated, artifacts }: ITreeRow,
  trans: TranslationBundle
): string {
  const size =
    artifacts.length > 0 && artifacts.every(jar => jar.size !== null)
      ? formatSize(artifacts.reduce((sum, jar) => sum + (jar.size ?? 0), 0))
      : '';
  const versionOf = (module: string): string =>
    parseCoordinate(module)?.version ?? module;
  switch (outcome.type) {
    case 'kept': {
      const rest = repeated ? trans.__('shown elsewhere') : size;
      return versionOf(outcome.module) === version
        ? rest
        : `→ ${versionOf(outcome.module)} ${rest}`;
    }
    case 'evicted':
      return `${wordOutcome(outcome, trans)} ${size}`;
    case 'excluded-by-pom':
      return trans.__(
        'excluded by %1',
        parseCoordinate(outcome.by)?.artifact ?? outcome.by
      );
    default:
      return wordOutcome(outcome, trans);
  }
}
