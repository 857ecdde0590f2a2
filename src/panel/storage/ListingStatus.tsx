import React from 'react';
import { wordStorageFailure } from '../../core/messages';
import type { ITrans } from '../../core/model';
import type { IListingState, Listing } from '../../lab/storage/listing';
import { useServices, useStore } from '../common/context';
import { ActionButton } from '../common/controls';
import { Alert } from './Alert';

/** How far a listing has come, with the way to stop it or to go on. */
export function ListingStatus(props: {
  listing: Listing;
  isSearch: boolean;
}): React.ReactElement {
  const { trans } = useServices();
  const { listing } = props;
  const state = useStore(listing.state);
  const { status, failure } = state;
  const action = {
    loading: trans.__('Stop'),
    paused: trans.__('More'),
    stopped: trans.__('Continue'),
    failed: trans.__('Retry'),
    complete: undefined
  }[status];

  return (
    <div className="jp-SparkDeps-row jp-SparkDeps-storageStatus">
      {failure ? (
        <Alert>{wordStorageFailure(failure, trans)}</Alert>
      ) : (
        <p className="jp-SparkDeps-hint jp-SparkDeps-grow" role="status">
          {props.isSearch ? wordSearch(state, trans) : wordFolder(state, trans)}
        </p>
      )}
      {action && (
        <ActionButton
          onClick={() =>
            status === 'loading' ? listing.stop() : void listing.loadMore()
          }
        >
          {action}
        </ActionButton>
      )}
    </div>
  );
}

function wordFolder({ entries, status }: IListingState, trans: ITrans): string {
  const count = entries.length;
  if (status === 'complete') {
    return count === 0
      ? trans.__('This folder is empty.')
      : trans._n('%1 item', '%1 items', count);
  }
  return count === 0 && status === 'loading'
    ? trans.__('Loading…')
    : trans.__('The first %1 items', count.toLocaleString());
}

function wordSearch(
  { entries, scanned, status }: IListingState,
  trans: ITrans
): string {
  const count = entries.length;
  if (status === 'complete') {
    return count === 0
      ? trans.__('No file in or below this folder has such a name.')
      : trans._n('%1 match', '%1 matches', count);
  }
  return status === 'loading'
    ? trans.__('Searching… %1 in %2 files', count, scanned.toLocaleString())
    : trans.__('%1 in the first %2 files', count, scanned.toLocaleString());
}
