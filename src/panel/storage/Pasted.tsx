import React, { useMemo } from 'react';
import { wordProblem, wordUnloadable } from '../../core/messages';
import { EMPTY_SPEC } from '../../core/model';
import {
  baseName,
  formatSize,
  loadableOf,
  parseLocation,
  totalSize,
  unescapeGlob,
  type IPasted,
  type IStoredFile
} from '../../core/platform';
import type { IStorage } from '../../lab/storage';
import type { IAddingProps } from '../common/adding';
import { useServices } from '../common/context';
import { ActionButton, Note } from '../common/controls';
import { useAnswer, useDerived } from '../common/work';
import { followFileFindings } from '../findings/model';
import { TYPING_PAUSE_MS } from './useListing';

const MAX_FILES_SHOWN = 8;

/** What pasted URIs stand for. They can be added whatever the answer, or before it. */
export function Pasted(
  props: Pick<IAddingProps, 'mode' | 'onAdd'> & {
    storage: IStorage;
    pasted: IPasted;
  }
): React.ReactElement {
  const { storage } = props;
  const { uris, droppedSecret } = props.pasted;
  const services = useServices();
  const { trans } = services;
  const lookUp = useAnswer(
    async ({ signal }) => {
      await new Promise(resolve => setTimeout(resolve, TYPING_PAUSE_MS));
      signal.throwIfAborted();
      return storage.describe(uris, signal);
    },
    [storage, uris]
  );
  const descriptions = lookUp.value ?? undefined;
  const { items, files, unloadable, isListedOut } = useMemo(
    () => loadableOf(uris, descriptions),
    [uris, descriptions]
  );
  const spec = useMemo(() => ({ ...EMPTY_SPEC, jars: items }), [items]);
  const findings = useDerived(
    followFileFindings,
    services,
    storage,
    spec,
    descriptions
  );
  const notes = new Map(
    findings?.map(it => [wordProblem(it.problem, trans), it.severity])
  );

  return (
    <>
      <ul className="jp-SparkDeps-storageUris">
        {(isListedOut ? uris : items).map(uri => (
          <li key={uri}>{uri}</li>
        ))}
      </ul>
      <div className="jp-SparkDeps-row">
        <p className="jp-SparkDeps-hint jp-SparkDeps-grow" role="status">
          {!descriptions && trans.__('Looking it up…')}
          {files.length > 0 &&
            trans._n(
              '%1 file, %2',
              '%1 files, %2',
              files.length,
              formatSize(totalSize(files))
            )}
        </p>
        <ActionButton
          disabled={items.length === 0}
          onClick={() => props.onAdd(items)}
        >
          {props.mode === 'copy' ? trans.__('Copy') : trans.__('Add')}
        </ActionButton>
      </div>
      {files.length > 0 && <Matches files={files} />}
      {droppedSecret && (
        <Note>
          {trans.__(
            'The token or password was left out: the cluster uses its own credentials.'
          )}
        </Note>
      )}
      {unloadable.map(uri => (
        <Note key={uri} tone="warning">
          {wordUnloadable(uri, trans)}
        </Note>
      ))}
      {isListedOut && (
        <Note>
          {trans.__('Spark can’t expand ? or […], so each file is listed.')}
        </Note>
      )}
      {[...notes].map(([text, severity]) => (
        <Note key={text} tone={severity}>
          {text}
        </Note>
      ))}
    </>
  );
}

function Matches(props: { files: readonly IStoredFile[] }): React.ReactElement {
  const { trans } = useServices();
  const more = props.files.length - MAX_FILES_SHOWN;
  return (
    <ul
      className="jp-SparkDeps-storageMatches"
      aria-label={trans.__('Matching files')}
    >
      {props.files.slice(0, MAX_FILES_SHOWN).map(({ uri, size }, index) => (
        <li key={index} title={uri}>
          <span className="jp-SparkDeps-storageName">
            {unescapeGlob(baseName(parseLocation(uri)?.path ?? uri))}
          </span>
          <span className="jp-SparkDeps-storageDim">{formatSize(size)}</span>
        </li>
      ))}
      {more > 0 && (
        <li className="jp-SparkDeps-storageDim">
          {trans.__('and %1 more', more.toLocaleString())}
        </li>
      )}
    </ul>
  );
}
