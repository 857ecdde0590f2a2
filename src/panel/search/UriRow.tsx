import React, { useId } from 'react';
import { wordUnloadable } from '../../core/messages';
import { listForUri, redact } from '../../core/model';
import { readJarName } from '../../core/platform';
import type { IAddingProps } from '../common/adding';
import { useServices } from '../common/context';
import { Note } from '../common/controls';
import { AddButton } from './AddButton';
import { CompatibilityLabel } from './CompatibilityLabel';
import { DenialNote } from './DenialNote';

interface IUriRowProps {
  readonly uri: string;
  readonly adding: IAddingProps;
}

/** A file or a glob, judged by its name alone. */
export function UriRow({ uri, adding }: IUriRowProps): React.ReactElement {
  const { trans } = useServices();
  const id = useId();
  const jar = readJarName(uri);
  return (
    <li className="jp-SparkDeps-result">
      <div className="jp-SparkDeps-build">
        <div className="jp-SparkDeps-buildName" id={id}>
          {redact(uri)}
          {jar && (
            <div className="jp-SparkDeps-hint">
              <CompatibilityLabel coordinate={jar} cluster={adding.cluster} />
            </div>
          )}
        </div>
        <AddButton items={[uri]} adding={adding} describedBy={id} />
      </div>
      {!listForUri(uri) && (
        <Note tone="warning">{wordUnloadable(uri, trans)}</Note>
      )}
      <DenialNote item={uri} />
    </li>
  );
}
