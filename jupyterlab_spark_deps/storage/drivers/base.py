"""What every driver offers. Paths here start at the container, the bucket or ``/``."""

import hashlib
from abc import ABC, abstractmethod
from base64 import b64encode
from dataclasses import dataclass
from datetime import datetime
from typing import Any
from uuid import uuid4

from ..location import Location

TIMEOUT_SECONDS = 20.0
#: For a call that carries a part of a file.
TRANSFER_TIMEOUT_SECONDS = 120.0
#: S3 wants at least 5 MiB, and GCS a multiple of 256 KiB.
PART_BYTES = 8 * 1024 * 1024


@dataclass(frozen=True)
class Entry:
    """A file, or a folder if its path ends in a slash."""

    path: str
    size: int = 0
    #: Milliseconds since 1970.
    modified: int | None = None
    #: Differs after an overwrite, which ``modified`` can miss: Azure and S3 count whole seconds.
    etag: str | None = None

    @property
    def is_folder(self) -> bool:
        return self.path.endswith("/")

    def to_json(self) -> dict[str, Any]:
        entry = {"path": self.path, "size": self.size, "modified": self.modified}
        return entry | {"etag": self.etag} if self.etag else entry


@dataclass(frozen=True)
class Listing:
    """Asks for one page of the entries whose paths start with ``prefix``."""

    prefix: str
    limit: int
    recursive: bool = False
    marker: str | None = None


@dataclass(frozen=True)
class Page:
    """It can be empty and still have a marker."""

    entries: list[Entry]
    marker: str | None


class Draft(ABC):
    """A file being written, which has no final name until ``commit``. Its methods block."""

    @abstractmethod
    def append(self, part: bytes) -> None:
        """Takes exactly ``PART_BYTES``."""

    @abstractmethod
    def commit(self, last_part: bytes) -> None:
        """Raises ``StorageError("exists")`` if the name is taken and may not be overwritten."""

    @abstractmethod
    def discard(self) -> None:
        """Removes what was written. It may follow any failure."""


class Driver(ABC):
    """Its methods block, and may run in several threads at once."""

    @abstractmethod
    def __init__(self, location: Location, options: dict[str, Any]) -> None: ...

    @abstractmethod
    def page(self, listing: Listing) -> Page: ...

    @abstractmethod
    def stat(self, path: str) -> Entry:
        """Takes a path without a last slash. Raises ``StorageError("not-found")``."""

    @abstractmethod
    def read(self, path: str, offset: int, length: int) -> bytes:
        """Takes a range that is not empty, and starts inside the file."""

    @abstractmethod
    def draft(self, path: str, overwrite: bool) -> Draft:
        """Writes nothing yet."""


def milliseconds(time: datetime) -> int:
    return round(time.timestamp() * 1000)


def base64_of(digest: "hashlib._Hash") -> str:
    return b64encode(digest.digest()).decode()


def temporary_path_for(path: str) -> str:
    """A new name in the same folder, which no ``*.jar`` matches."""
    return f"{path[: path.rfind('/') + 1]}.spark-deps-{uuid4().hex}.part"
