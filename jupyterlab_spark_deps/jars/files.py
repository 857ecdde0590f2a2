"""Jars on the server's disk and in storage. They can be rebuilt, so their bytes are not cached."""

import asyncio
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from stat import S_ISREG

from ..storage.mount import Mount
from .source import Range, Stat, Unavailable, in_thread, merged

#: Reading this much more costs less than another request.
_STORAGE_GAP_BYTES = 256 * 1024


@dataclass(frozen=True)
class LocalFile:
    path: Path

    async def stat(self) -> Stat:
        return await in_thread(self._stat)

    async def read(self, stamp: str, ranges: Sequence[Range]) -> list[bytes]:
        return await in_thread(self._read, stamp, ranges)

    def _stat(self) -> Stat:
        with disk_errors():
            status = self.path.stat()
        if not S_ISREG(status.st_mode):
            raise Unavailable("not-found")
        # A build can set the time of change back, but not the inode's own time.
        revision = f"{status.st_mtime_ns} {status.st_ino} {status.st_ctime_ns}"
        return Stat(status.st_size, f"{self.path} {status.st_size} {revision}")

    def _read(self, stamp: str, ranges: Sequence[Range]) -> list[bytes]:
        _insist_on(stamp, ranges, self._stat())
        parts = []
        with disk_errors(), self.path.open("rb") as file:
            for each in ranges:
                file.seek(each.start)
                parts.append(file.read(each.length))
        return parts


@dataclass(frozen=True)
class StoredFile:
    root: str
    mount: Mount
    path: str

    async def stat(self) -> Stat:
        entry = await self.mount.stat(self.path)
        if entry.is_folder:
            raise Unavailable("not-found")
        return Stat(
            entry.size, f"{self.root}{self.path} {entry.size} {entry.modified} {entry.etag}"
        )

    async def read(self, stamp: str, ranges: Sequence[Range]) -> list[bytes]:
        _insist_on(stamp, ranges, await self.stat())
        runs = merged(ranges, _STORAGE_GAP_BYTES)
        contents = await asyncio.gather(
            *(self.mount.read(self.path, run.start, run.length) for run in runs)
        )
        return [
            content[each.start - run.start : each.end - run.start]
            for each in ranges
            for run, content in zip(runs, contents, strict=True)
            if run.start <= each.start < run.end
        ]


def _insist_on(stamp: str, ranges: Sequence[Range], stat: Stat) -> None:
    if stat.stamp != stamp or any(each.end > stat.size for each in ranges):
        raise Unavailable("changed")


@contextmanager
def disk_errors() -> Iterator[None]:
    """Turns a failure of the disk into its reason."""
    try:
        yield
    except (FileNotFoundError, NotADirectoryError):
        raise Unavailable("not-found") from None
    except PermissionError:
        raise Unavailable("denied") from None
    except (OSError, ValueError):
        raise Unavailable("failed") from None
