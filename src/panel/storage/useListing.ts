import { useEffect, useMemo } from 'react';
import type { IRootedPath, IStorageSource } from '../../core/platform';
import { Listing } from '../../lab/storage/listing';

/** How long typing must rest before storage is asked. */
export const TYPING_PAUSE_MS = 250;

/** A listing that loads while it is shown. A new `revision` starts it afresh. */
export function useListing(
  source: IStorageSource,
  { root, path }: IRootedPath,
  search: string,
  revision: number
): Listing {
  const listing = useMemo(() => {
    void revision;
    return new Listing(source, { root, path }, search);
  }, [source, root, path, search, revision]);

  useEffect(() => {
    const start = setTimeout(
      () => void listing.loadMore(),
      search ? TYPING_PAUSE_MS : 0
    );
    return () => {
      clearTimeout(start);
      listing.stop();
    };
  }, [listing, search]);
  return listing;
}
