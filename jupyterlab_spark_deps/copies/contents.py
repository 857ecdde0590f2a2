"""The files and folders of Jupyter's file browser, read a chunk at a time."""

import io
import os
import zipfile
from collections.abc import AsyncGenerator, Callable, Generator, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from jupyter_core.paths import is_hidden
from jupyter_server.services.contents.fileio import FileManagerMixin
from tornado import web

from ..jars.files import disk_errors
from ..jars.source import Unavailable, in_thread
from .copy import Progress

CHUNK_BYTES = 1 << 20

Chunks = Generator[bytes, None, None]


@dataclass(frozen=True)
class DiskContent:
    read: Callable[[Progress], Chunks]

    async def checksum(self) -> None:
        return None

    async def chunks(self, progress: Progress) -> AsyncGenerator[bytes, None]:
        with disk_errors(), closing(self.read(progress)) as reader:
            while (chunk := await in_thread(next, reader, None)) is not None:
                yield chunk


def disk_file(file: Path) -> DiskContent:
    return DiskContent(partial(_read_file, file))


def zipped_folder(folder: Path, keeps_name: bool) -> DiskContent:
    """With ``keeps_name`` the zip holds the folder, else what is in it."""
    return DiskContent(partial(_zip, folder, f"{folder.name}/" if keeps_name else ""))


def on_disk(manager: Any, path: str) -> Path:
    """Allows what the file browser does. Its own API would hold a whole file in memory."""
    if not isinstance(manager, FileManagerMixin):
        raise Unavailable("not-on-disk")
    contents: Any = manager
    try:
        with disk_errors():
            os_path = contents._get_os_path(path.strip("/"))
            if not contents.allow_hidden and is_hidden(os_path, contents.root_dir):
                raise Unavailable("not-found")
    except web.HTTPError:
        raise Unavailable("not-found") from None
    return Path(os_path)


def _read_file(file: Path, progress: Progress) -> Chunks:
    if not file.is_file():
        raise Unavailable("not-found")
    progress.total = file.stat().st_size
    yield from _read_unchanged(file, progress)


def _read_unchanged(file: Path, progress: Progress) -> Iterator[bytes]:
    """Fails if the file changes meanwhile, since the copy would be damaged."""
    with file.open("rb") as stream:
        before = os.fstat(stream.fileno())
        while chunk := stream.read(CHUNK_BYTES):
            progress.done += len(chunk)
            yield chunk
        after = os.fstat(stream.fileno())
    if (before.st_size, before.st_mtime_ns) != (after.st_size, after.st_mtime_ns):
        raise Unavailable("changed")


class _Pipe(io.RawIOBase):
    """Takes what ``ZipFile`` writes. It can't seek, so nothing is rewritten later."""

    def __init__(self) -> None:
        self._written = bytearray()

    def write(self, data: Any) -> int:
        self._written += data
        return len(data)

    def drain(self) -> bytes:
        chunk = bytes(self._written)
        self._written.clear()
        return chunk


def _zip(folder: Path, prefix: str, progress: Progress) -> Chunks:
    members = [
        (path, zipfile.ZipInfo.from_file(path, name, strict_timestamps=False))
        for path, name in _members(folder, prefix, frozenset())
    ]
    if all(info.is_dir() for _, info in members):
        raise Unavailable("empty")
    progress.total = sum(info.file_size for _, info in members)
    pipe = _Pipe()
    with zipfile.ZipFile(pipe, "w") as archive:
        for path, info in members:
            if info.is_dir():
                # Python finds a package without __init__.py only by its folder's entry.
                archive.writestr(info, b"")
                continue
            info.compress_type = zipfile.ZIP_DEFLATED
            with archive.open(info, "w") as member:
                for chunk in _read_unchanged(path, progress):
                    member.write(chunk)
                    yield pipe.drain()
    yield pipe.drain()


def _members(folder: Path, prefix: str, above: frozenset[Path]) -> Iterator[tuple[Path, str]]:
    """Leaves out caches, links that loop or dangle, and hidden files such as ``.env``."""
    real = folder.resolve()
    if real in above:
        return
    if prefix:
        yield folder, prefix
    for path in sorted(folder.iterdir()):
        if path.name.startswith(".") or path.name == "__pycache__":
            continue
        if path.is_dir():
            yield from _members(path, f"{prefix}{path.name}/", above | {real})
        elif path.is_file():
            yield path, prefix + path.name
