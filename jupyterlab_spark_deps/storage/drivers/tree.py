"""Pages over file systems with real folders. The marker is the last path visited."""

import time
from abc import abstractmethod
from collections.abc import Iterator

from ..failure import StorageError
from ..location import is_safe_path
from .base import Driver, Entry, Listing, Page

#: A walk through many slow folders ends its page early, so that progress shows.
_PAGE_SECONDS = 2.0


class TreeDriver(Driver):
    def page(self, listing: Listing) -> Page:
        folder = listing.prefix[: listing.prefix.rfind("/") + 1]
        marker = listing.marker or ""
        if not is_safe_path(marker):
            raise StorageError("outside-roots")
        deadline = time.monotonic() + _PAGE_SECONDS
        entries = []
        walk = self._walk(folder, marker.split("/"), listing)
        for visited, entry in enumerate(walk, start=1):
            if entry.path.startswith(listing.prefix):
                entries.append(entry)
            if visited >= listing.limit or time.monotonic() > deadline:
                return Page(entries, entry.path[len(folder) :])
        return Page(entries, None)

    @abstractmethod
    def children(self, folder: str, after: str, name_prefix: str) -> Iterator[Entry]:
        """In order of name. It may, but need not, leave out names without the prefix."""

    def descends_into(self, folder: str) -> bool:
        return True

    def _walk(self, folder: str, marker: list[str], listing: Listing) -> Iterator[Entry]:
        after, *deeper = marker
        if deeper:
            yield from self._descend(f"{folder}{after}/", deeper, listing)
        for entry in self.children(folder, after, listing.prefix[len(folder) :]):
            # An unsafe path is skipped, since it would be refused as the next page's marker.
            if is_safe_path(entry.path):
                yield entry
                if entry.is_folder:
                    yield from self._descend(entry.path, [""], listing)

    def _descend(self, folder: str, marker: list[str], listing: Listing) -> Iterator[Entry]:
        if listing.recursive and folder.startswith(listing.prefix) and self.descends_into(folder):
            try:
                yield from self._walk(folder, marker, listing)
            except StorageError as error:
                # One closed or vanished folder should not end a search.
                if error.reason not in ("denied", "not-found"):
                    raise
