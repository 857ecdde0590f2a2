import React, { useEffect, useMemo, useState } from 'react';
import '../../../style/storage.css';
import { readPasted } from '../../core/platform';
import { storageFor } from '../../lab/storage';
import { useServices, useStore } from '../common/context';
import { Browser, type IStorageProps } from './Browser';
import { Pasted } from './Pasted';
import { RootPicker } from './RootPicker';
import { RootsStatus } from './RootsStatus';

/** Browses and searches the storage locations, and takes pasted URIs and globs. */
export function StorageSection(props: IStorageProps): React.ReactElement {
  const services = useServices();
  const { trans } = services;
  const client = storageFor(services);
  const storage = props.notebook?.storage ?? client;
  const state = useStore(storage.roots);
  const [text, setText] = useState('');
  useEffect(() => void client.loadRoots(), [client]);

  const { roots } = state;
  const { platform } = props.cluster;
  const pasted = useMemo(
    () => readPasted(text, { roots, platform }),
    [text, roots, platform]
  );
  // The last folder may be in a storage location that only another notebook's cluster has.
  const last = useStore(client.place);
  const lastRoot = roots.find(({ uri }) => uri === last?.root.uri);
  const root = lastRoot ?? roots[0];
  const place = root && { root, path: (lastRoot && last?.path) ?? '' };
  const add = (uris: readonly string[]): void => {
    props.onAdd(uris);
    setText('');
  };

  return (
    <div className="jp-SparkDeps-storage">
      <input
        className="jp-SparkDeps-input"
        type="search"
        aria-label={trans.__('Search storage')}
        placeholder={trans.__('File name, URI or glob')}
        spellCheck={false}
        value={text}
        onChange={event => setText(event.target.value)}
        onPaste={event => pasteLinesAsList(event, setText)}
      />
      {pasted ? (
        <Pasted
          storage={storage}
          pasted={pasted}
          mode={props.mode}
          onAdd={add}
        />
      ) : (
        <>
          <RootPicker storage={storage} current={place?.root} />
          {place ? (
            <Browser
              {...props}
              storage={storage}
              place={place}
              search={text.trim()}
            />
          ) : (
            <RootsStatus
              state={state}
              onRetry={() => void client.loadRoots()}
            />
          )}
        </>
      )}
    </div>
  );
}

/** Some browsers would join the lines of a pasted list with nothing between them. */
function pasteLinesAsList(
  event: React.ClipboardEvent,
  setText: (text: string) => void
): void {
  const lines = event.clipboardData
    .getData('text')
    .trim()
    .split(/[\r\n]+/);
  if (lines.length > 1) {
    event.preventDefault();
    setText(lines.join(' '));
  }
}
