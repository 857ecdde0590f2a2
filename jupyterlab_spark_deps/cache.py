"""The disk cache, which the command shares: ``src/cli/repository/cache-folder.ts``."""

import gzip
import hashlib
import json
import math
import os
import re
import threading
import time
import zlib
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from .atomic import write_atomically

#: What a file takes on most disks is a multiple of this.
PAGE_BYTES = 4096
#: A full cache is emptied to this share of its cap, so that the next writes are cheap.
LOW_WATER = 0.8
#: Other processes write too, so the folder is measured again after this share of the cap.
STRIDE = 0.1
#: A write takes milliseconds. An older part was left by a process that was killed.
ORPHAN_SECONDS = 60

#: Selects gzip's format. Unlike ``gzip.decompress``, zlib refuses an empty file.
_GZIP = 16 + zlib.MAX_WBITS
_KINDS = ("files", "indexes", "jars")
#: The admin's directory may hold other things, which are never counted or deleted.
_HASHED = re.compile(r"[0-9a-f]{64}(\.json)?|[\w-]+\.part")


class _Entry(NamedTuple):
    used_at: float
    path: str
    size: int


def cache_name(key: str) -> str:
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()


class CacheFolder:
    """Files under a size cap. Its calls block, and a failure is a cache miss.

    It keeps no ledger, so there is none to be wrong after a crash. Each file is in gzip's
    format, uncompressed, for the sake of its checksum.
    """

    def __init__(self, directory: Path, max_bytes: int) -> None:
        self.directory = directory
        self.max_bytes = max_bytes
        self._room = 0.0
        self._writing = threading.Lock()

    def read(self, name: str) -> bytes | None:
        """None where there is no such file, or it is damaged."""
        content = None
        with suppress(OSError, zlib.error):
            content = zlib.decompress((self.directory / name).read_bytes(), _GZIP)
            os.utime(self.directory / name)
        return content

    def read_json(self, name: str) -> Any:
        with suppress(ValueError):
            return json.loads(self.read(name) or "")
        return None

    def write(self, name: str, content: bytes) -> None:
        stored = gzip.compress(content, compresslevel=0)
        size = _on_disk(name, len(stored))
        if size > self.max_bytes * LOW_WATER:
            return
        with self._writing, suppress(OSError):
            if size > self._room:
                self._make_room(size)
            self._room -= size
            write_atomically(self.directory / name, stored)

    def measure(self) -> int:
        return sum(entry.size for entry in self._entries())

    def _make_room(self, needed: int) -> None:
        entries = sorted(self._entries())
        total = sum(entry.size for entry in entries)
        is_full = total + needed > self.max_bytes * (1 - STRIDE)
        excess = total + needed - self.max_bytes * LOW_WATER if is_full else 0
        for used_at, path, size in entries:
            is_orphan = path.endswith(".part") and used_at < time.time() - ORPHAN_SECONDS
            if excess > 0 or is_orphan:
                excess -= size
                _remove(Path(path))
        self._room = needed + self.max_bytes * STRIDE

    def _entries(self) -> Iterator[_Entry]:
        for kind in _KINDS:
            for child in _list(self.directory / kind):
                if _HASHED.fullmatch(child.name):
                    for file in _list(child) if child.is_dir(follow_symlinks=False) else [child]:
                        with suppress(OSError):
                            status = file.stat()
                            yield _Entry(status.st_mtime, file.path, _on_disk(kind, status.st_size))


def _list(folder: os.PathLike[str]) -> list[os.DirEntry[str]]:
    try:
        return list(os.scandir(folder))
    except OSError:
        return []


def _remove(file: Path) -> None:
    """Deletes a jar's folder along with its last block."""
    with suppress(OSError):
        file.unlink()
        if file.parent.name not in _KINDS:
            file.parent.rmdir()


def _on_disk(name: str, size: int) -> int:
    """A jar's block may have a folder to itself."""
    return (math.ceil(size / PAGE_BYTES) + name.startswith("jars")) * PAGE_BYTES
