import React from 'react';
import {
  differences,
  urisOnClassPaths,
  type IConfigChange
} from '../../core/admin';
import { wordUriOnClassPath } from '../../core/messages';
import { useServices } from '../common/context';
import { Note } from '../common/controls';

/** What would change in one configuration type. */
export function Difference({
  change,
  title
}: {
  change: IConfigChange;
  title?: string;
}): React.ReactElement {
  const { trans } = useServices();
  const { type, version } = change.before;
  return (
    <div className="jp-SparkDeps-difference">
      <h4>{title ?? trans.__('%1, now at version %2', type, version)}</h4>
      <dl>
        {differences(change).map(({ key, removed, added }) => (
          <React.Fragment key={key}>
            <dt>{key}</dt>
            <dd>
              {removed.map((line, index) => (
                <del key={index}>{line}</del>
              ))}
              {added.map((line, index) => (
                <ins key={index}>{line}</ins>
              ))}
            </dd>
          </React.Fragment>
        ))}
      </dl>
      {urisOnClassPaths(change.after).map(uri => (
        <Note key={uri} tone="warning">
          {wordUriOnClassPath(uri, trans)}
        </Note>
      ))}
      {change.overridden && (
        <Note tone="warning">
          {trans.__(
            'A configuration group overrides %1 on some hosts, and is not changed.',
            type
          )}
        </Note>
      )}
    </div>
  );
}
