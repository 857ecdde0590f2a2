import { refreshIcon } from '@jupyterlab/ui-components';
import React, {
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState
} from 'react';
import { wordNameHazard, wordUnloadable } from '../../core/messages';
import { listForName } from '../../core/model';
import {
  baseName,
  clusterUri,
  isFolder,
  locationOfRoot,
  nameHazard,
  parentOf,
  type IEntry,
  type IRootedPath
} from '../../core/platform';
import { type IStorage, storageFor } from '../../lab/storage';
import type { IAddingProps } from '../common/adding';
import { useServices, useStore } from '../common/context';
import { IconButton, Note } from '../common/controls';
import { DenialNote } from '../search/DenialNote';
import { Breadcrumbs } from './Breadcrumbs';
import { BrowserActions } from './BrowserActions';
import { EntryList } from './EntryList';
import { ListingStatus } from './ListingStatus';
import { Remembered } from './Remembered';
import {
  changeSelection,
  NO_SELECTION,
  type SelectionChange
} from './selection';
import { useListing } from './useListing';

export interface IStorageProps extends IAddingProps {
  /** Of the jars and Python files, only those whose path matches can be selected. */
  readonly only?: RegExp;
}

/** One folder of a storage location, or the files below it that match `search`. */
export function Browser(
  props: IStorageProps & {
    storage: IStorage;
    place: IRootedPath;
    search: string;
  }
): React.ReactElement {
  const { place, search, spec, only } = props;
  const { root, path } = place;
  const { platform } = props.cluster;
  const services = useServices();
  const { trans } = services;
  const [revision, setRevision] = useState(0);
  const listing = useListing(props.storage.source, place, search, revision);
  const state = useStore(listing.state);
  const list = useRef<HTMLDivElement>(null);

  // A remembered or failed listing is read again once the session can answer.
  const sessionRevision = props.notebook?.storage.revision;
  useEffect(
    () =>
      sessionRevision?.subscribe(() => {
        const { listedAt, failure } = listing.state.get();
        if (listedAt !== undefined || failure) {
          setRevision(revision => revision + 1);
        }
      }),
    [sessionRevision, listing]
  );

  // A selection belongs to the listing in which it was made.
  const [held, setHeld] = useState({ listing, selection: NO_SELECTION });
  const selection = held.listing === listing ? held.selection : NO_SELECTION;

  const base = useMemo(() => locationOfRoot(root), [root]);
  const hazardOf = useCallback(
    (entry: IEntry) => nameHazard(base.path + entry.path, base.scheme),
    [base]
  );
  const isSelectable = useCallback(
    (entry: IEntry) =>
      !isFolder(entry) &&
      listForName(entry.path) !== null &&
      hazardOf(entry)?.breaks !== 'session' &&
      (only?.test(entry.path) ?? true),
    [hazardOf, only]
  );
  const listed = useMemo(
    () => new Set([...spec.jars, ...spec.pyFiles]),
    [spec]
  );
  const uriOf = (path: string): string => clusterUri({ root, path }, platform);

  const select = (change: SelectionChange): void =>
    setHeld({
      listing,
      selection: changeSelection(selection, change, state.entries, isSelectable)
    });
  const open = (path: string): void =>
    storageFor(services).place.set({ root, path });
  const add = (uris: readonly string[]): void => {
    props.onAdd(uris);
    select({ type: 'none' });
    // The button that was pressed goes away with the selection.
    list.current?.focus();
  };
  const addEntries = (entries: ReadonlySet<IEntry>): void =>
    add(state.entries.filter(it => entries.has(it)).map(it => uriOf(it.path)));
  const activate = (entry: IEntry): void => {
    if (isFolder(entry)) {
      open(entry.path);
    } else if (selection.entries.size > 0) {
      addEntries(selection.entries);
    } else if (isSelectable(entry)) {
      addEntries(new Set([entry]));
    }
  };

  const current = held.listing === listing && state.entries[selection.cursor];
  const file = current && !isFolder(current) ? current : null;
  const hazard = file && hazardOf(file);
  const offersGlob =
    !search &&
    base.scheme !== 'local' &&
    state.entries.some(it => it.path.endsWith('.jar') && isSelectable(it));

  return (
    <>
      <div className="jp-SparkDeps-row">
        <Breadcrumbs path={path} onOpen={open} />
        <IconButton
          icon={refreshIcon}
          label={trans.__('Refresh the folder')}
          onClick={() => setRevision(revision + 1)}
        />
      </div>
      <EntryList
        node={list}
        listing={listing}
        folder={path}
        selection={selection}
        isSelectable={isSelectable}
        isListed={entry => listed.has(uriOf(entry.path))}
        onSelect={select}
        onActivate={activate}
        onUp={() => open(parentOf(path))}
      />
      <ListingStatus listing={listing} isSearch={search !== ''} />
      <Remembered listedAt={state.listedAt} hasGaps={state.hasGaps} />
      {file && !listForName(file.path) && (
        <Note>{wordUnloadable(baseName(file.path), trans)}</Note>
      )}
      {hazard && <Note tone="warning">{wordNameHazard(hazard, trans)}</Note>}
      <DenialNote item={uriOf(current ? current.path : path)} />
      <BrowserActions
        mode={props.mode}
        state={state}
        selected={selection.entries}
        isSelectable={isSelectable}
        glob={offersGlob ? `${uriOf(path)}*.jar` : undefined}
        onSelect={select}
        onAddSelected={() => addEntries(selection.entries)}
        onAddGlob={glob => add([glob])}
      />
    </>
  );
}
