import React from 'react';
import { formatTime } from '../../core/platform';
import type { IListingState } from '../../lab/storage/listing';
import { useServices } from '../common/context';
import { Note } from '../common/controls';

/** Says where a listing is old, or leaves folders out. */
export function Remembered({
  listedAt,
  hasGaps
}: Pick<IListingState, 'listedAt' | 'hasGaps'>): React.ReactElement {
  const { trans } = useServices();
  return (
    <>
      {listedAt !== undefined && (
        <Note>
          {trans.__(
            'As listed on %1. It is refreshed once a Spark session is running and idle.',
            formatTime(listedAt)
          )}
        </Note>
      )}
      {hasGaps && (
        <Note tone="warning">
          {trans.__('Some folders could not be listed, and were not searched.')}
        </Note>
      )}
    </>
  );
}
