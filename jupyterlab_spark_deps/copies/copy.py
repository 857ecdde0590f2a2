"""Copies one source to storage, and verifies the result."""

import hashlib
from collections.abc import AsyncGenerator
from contextlib import aclosing
from dataclasses import dataclass
from typing import Any, Protocol

from ..jars.source import Unavailable
from ..storage.drivers import Entry, base
from ..storage.failure import StorageError
from ..storage.mount import Mount


@dataclass
class Progress:
    """Counts bytes of the source, so a zipped folder counts its uncompressed size."""

    done: int = 0
    total: int = 0


@dataclass(frozen=True)
class Checksum:
    algorithm: str
    hex: str


class Content(Protocol):
    """What is to be copied. It fails with ``Unavailable``."""

    async def checksum(self) -> Checksum | None:
        """The one that was published with it, if any."""

    def chunks(self, progress: Progress) -> AsyncGenerator[bytes, None]: ...


class Cancelled(Exception):
    """Nobody waits for the copy any more."""


class Copy:
    def __init__(self, mount: Mount, path: str, overwrite: bool) -> None:
        self._mount = mount
        self._path = path
        self._overwrite = overwrite
        self._is_cancelled = False
        self.progress = Progress()

    def cancel(self) -> None:
        """Stops between two parts, so that no write is running when the draft is removed."""
        self._is_cancelled = True

    async def run(self, content: Content) -> dict[str, Any]:
        """Gives ``ICopied``. A file that is there already, with the same bytes, is kept."""
        checksum = await content.checksum()
        existing = await self._existing()
        if existing and existing.is_folder:
            raise StorageError("failed", "a folder has that name")
        is_there = existing and await (
            self._matches(existing, checksum) if checksum else self._equals(existing, content)
        )
        if not is_there:
            if existing and not self._overwrite:
                raise StorageError("exists")
            self.progress.done = 0
            async with aclosing(self._verified(content, checksum)) as chunks:
                await self._mount.write(self._path, chunks, self._overwrite)
        return {"verified": checksum is not None}

    async def _existing(self) -> Entry | None:
        try:
            return await self._mount.stat(self._path)
        except StorageError as error:
            if error.reason == "not-found":
                return None
            raise

    async def _matches(self, entry: Entry, checksum: Checksum) -> bool:
        digest = hashlib.new(checksum.algorithm, usedforsecurity=False)
        for offset in range(0, entry.size, base.PART_BYTES):
            self._stop_if_cancelled()
            length = min(base.PART_BYTES, entry.size - offset)
            digest.update(await self._mount.read(self._path, offset, length))
        return digest.hexdigest() == checksum.hex

    async def _equals(self, entry: Entry, content: Content) -> bool:
        """Reads both only up to their first difference."""
        offset = 0
        stored = bytearray()
        async with aclosing(content.chunks(self.progress)) as chunks:
            async for chunk in chunks:
                self._stop_if_cancelled()
                if len(stored) < len(chunk) and offset < entry.size:
                    length = min(max(base.PART_BYTES, len(chunk)), entry.size - offset)
                    stored += await self._mount.read(self._path, offset, length)
                    offset += length
                if not stored.startswith(chunk):
                    return False
                del stored[: len(chunk)]
        return offset == entry.size and not stored

    async def _verified(
        self, content: Content, checksum: Checksum | None
    ) -> AsyncGenerator[bytes, None]:
        """Raises at the end of a bad file, so that the file never gets its final name."""
        digest = checksum and hashlib.new(checksum.algorithm, usedforsecurity=False)
        async with aclosing(content.chunks(self.progress)) as chunks:
            async for chunk in chunks:
                self._stop_if_cancelled()
                if digest:
                    digest.update(chunk)
                yield chunk
        self._stop_if_cancelled()
        if checksum and digest and digest.hexdigest() != checksum.hex:
            raise Unavailable("checksum")

    def _stop_if_cancelled(self) -> None:
        if self._is_cancelled:
            raise Cancelled
