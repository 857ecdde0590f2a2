import type { TranslationBundle } from '@jupyterlab/translation';
import { closeIcon } from '@jupyterlab/ui-components';
import React, { useMemo } from 'react';
import {
  formatCoordinate,
  parseCoordinate,
  redact,
  type DependencyList,
  type IFinding
} from '../../core/model';
import {
  formatSize,
  parseLocation,
  totalSize,
  UNKNOWN_CLUSTER,
  type Description
} from '../../core/platform';
import type { IVerdict } from '../../lab/checks/checker';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { useServices, useStore } from '../common/context';
import { IconButton } from '../common/controls';
import { focusHeading } from '../common/focus';
import { FindingList } from '../findings/FindingList';
import { VersionPicker } from '../search/VersionPicker';
import { InsertImport } from '../session/InsertImport';
import { LoadLabel } from '../session/LoadLabel';

type Mark =
  | 'error'
  | 'denied'
  | 'warning'
  | 'pending'
  | 'linking'
  | 'unchecked'
  | 'passed';

const GLYPHS: Record<Mark, string> = {
  error: '✗',
  denied: '✗',
  warning: '!',
  pending: '…',
  linking: '…',
  unchecked: '?',
  passed: '✓'
};

export function DependencyRow(props: {
  notebook: SparkNotebook;
  list: DependencyList;
  item: string;
}): React.ReactElement {
  const { notebook, list, item } = props;
  const { trans } = useServices();
  const { refusal, spec } = useStore(notebook.document.reading);
  const verdict = useStore(notebook.checker.verdict);
  const cluster = useStore(notebook.cluster);
  // The picker sorts every version again when this, or the cluster, is a new object.
  const coordinate = useMemo(
    () => (list === 'packages' ? parseCoordinate(item) : null),
    [list, item]
  );
  const shown = redact(item);
  const name = coordinate?.artifact ?? shortName(shown);
  const findings = verdict.findings.filter(
    ({ subject, problem }) =>
      subject === item &&
      // The label "not loaded" says as much.
      (problem.type !== 'started-without' || problem.before)
  );
  const mark = markOf(
    findings,
    verdict,
    coordinate !== null && !cluster?.profile.spark
  );
  // A jar that holds Python has a row in both lists, and its findings in the first.
  const isPythonSide = list === 'pyFiles' && spec.jars.includes(item);
  const locked = refusal !== null && refusal !== 'read-only-dialect';

  function remove(event: React.MouseEvent): void {
    focusHeading(event);
    notebook.editing.remove(list, item);
  }

  return (
    <li className="jp-SparkDeps-dependency" aria-label={shown}>
      <div className="jp-SparkDeps-row">
        <span
          className="jp-SparkDeps-mark"
          data-mark={mark}
          role="img"
          aria-label={describeMark(mark, trans)}
          title={describeMark(mark, trans)}
        >
          {GLYPHS[mark]}
        </span>
        <span
          className="jp-SparkDeps-grow jp-SparkDeps-dependencyName"
          title={shown}
        >
          {name}
        </span>
        <IconButton
          icon={closeIcon}
          label={trans.__('Remove %1', name)}
          disabled={locked}
          onClick={remove}
        />
      </div>
      <div className="jp-SparkDeps-dependencyDetails">
        {coordinate ? (
          <VersionPicker
            coordinate={coordinate}
            cluster={cluster?.profile ?? UNKNOWN_CLUSTER}
            disabled={locked}
            onChange={next =>
              notebook.editing.edit([
                { type: 'replace', list, item, by: formatCoordinate(next) }
              ])
            }
          />
        ) : (
          <span>
            {isPythonSide
              ? trans.__('its Python side')
              : describeFiles(verdict.files.get(item), trans)}
          </span>
        )}
        <LoadLabel {...props} />
        <InsertImport {...props} name={name} />
      </div>
      {!isPythonSide && <FindingList findings={findings} notebook={notebook} />}
    </li>
  );
}

/** A glob keeps its folder, since `*.jar` alone says nothing. */
function shortName(uri: string): string {
  const segments = (parseLocation(uri)?.path ?? uri).split('/');
  return (
    segments.slice(/[*?[{]/.test(segments.at(-1) ?? '') ? -2 : -1).join('/') ||
    uri
  );
}

function markOf(
  findings: readonly IFinding[],
  { pending, linking }: IVerdict,
  clusterUnknown: boolean
): Mark {
  if (findings.some(({ kind }) => kind === 'policy')) {
    return 'denied';
  }
  const worst = (['error', 'warning'] as const).find(severity =>
    findings.some(finding => finding.severity === severity)
  );
  if (worst || pending) {
    return worst ?? 'pending';
  }
  if (linking) {
    return 'linking';
  }
  return clusterUnknown ||
    findings.some(finding => finding.kind === 'unchecked')
    ? 'unchecked'
    : 'passed';
}

function describeMark(mark: Mark, trans: TranslationBundle): string {
  return {
    error: trans.__('Will fail'),
    denied: trans.__('Not allowed'),
    warning: trans.__('May fail'),
    pending: trans.__('Being checked'),
    linking: trans.__('No problem so far'),
    unchecked: trans.__('Not fully checked'),
    passed: trans.__('No problem found')
  }[mark];
}

function describeFiles(
  description: Description | undefined,
  trans: TranslationBundle
): string {
  if (description?.status !== 'found') {
    return '';
  }
  const { files } = description;
  const size = formatSize(totalSize(files));
  return files.length === 1
    ? size
    : trans._n('%1 file, %2', '%1 files, %2', files.length, size);
}
