import React from 'react';
import type { IImportPlan } from '../../core/exchange';
import { wordLeftOut } from '../../core/messages';
import { ChangeList } from '../common/ChangeList';
import { useServices } from '../common/context';
import { Note } from '../common/controls';

export interface IImportPreviewProps {
  readonly plan: IImportPlan;
  readonly withOthers: boolean;
  readonly onWithOthers: (wanted: boolean) => void;
}

/** What an import takes, and what it leaves. */
export function ImportPreview(props: IImportPreviewProps): React.ReactElement {
  const { changes, leftOut, otherSettings } = props.plan;
  const { trans } = useServices();
  return (
    <>
      {changes.length > 0 ? (
        <ChangeList changes={changes} />
      ) : (
        <p>{trans.__('There is no dependency that this notebook lacks.')}</p>
      )}
      {otherSettings.length > 0 && (
        <label className="jp-SparkDeps-row" title={otherSettings.join('\n')}>
          <input
            type="checkbox"
            checked={props.withOthers}
            onChange={event => props.onWithOthers(event.target.checked)}
          />
          {trans._n(
            'Also take %1 other setting',
            'Also take %1 other settings',
            otherSettings.length
          )}
        </label>
      )}
      {wordLeftOut(leftOut, trans).map(sentence => (
        <Note key={sentence}>{sentence}</Note>
      ))}
    </>
  );
}
