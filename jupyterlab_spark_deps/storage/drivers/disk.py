"""The disk of the Jupyter server."""

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from ..failure import StorageError
from ..location import Location
from .base import Draft, Entry, temporary_path_for
from .tree import TreeDriver


class DiskDriver(TreeDriver):
    """Follows a symbolic link only while it stays below the root."""

    def __init__(self, location: Location, options: dict[str, Any]) -> None:
        self._root = location.path

    def children(self, folder: str, after: str, name_prefix: str) -> Iterator[Entry]:
        with _translated_errors(), os.scandir(self._resolve(folder)) as items:
            wanted = [it for it in items if it.name > after and it.name.startswith(name_prefix)]
        for item in sorted(wanted, key=lambda it: it.name):
            path = folder + item.name
            # A link that dangles or leads out of the root is left out.
            with suppress(StorageError, OSError):
                yield self.stat(path) if item.is_symlink() else _entry(path, item.stat())

    def stat(self, path: str) -> Entry:
        with _translated_errors():
            return _entry(path, self._resolve(path).stat())

    def read(self, path: str, offset: int, length: int) -> bytes:
        resolved = self._resolve(path)
        with _translated_errors():
            # Opening a pipe would wait for ever.
            if not stat.S_ISREG(resolved.stat().st_mode):
                raise StorageError("not-found")
            with resolved.open("rb") as file:
                file.seek(offset)
                return file.read(length)

    def draft(self, path: str, overwrite: bool) -> Draft:
        # A link of that name is replaced itself, and not the file that it leads to.
        temporary = self._resolve(temporary_path_for(path))
        return _HiddenFile(temporary, temporary.with_name(_on_disk(path).name), overwrite)

    def descends_into(self, folder: str) -> bool:
        return not _on_disk(folder).is_symlink()

    def _resolve(self, path: str) -> Path:
        resolved = Path(os.path.realpath(_on_disk(path)))
        if not resolved.is_relative_to(os.path.realpath(_on_disk(self._root))):
            raise StorageError("outside-roots")
        return resolved


class _HiddenFile(Draft):
    def __init__(self, temporary: Path, final: Path, overwrite: bool) -> None:
        self._temporary = temporary
        self._final = final
        self._overwrite = overwrite

    def append(self, part: bytes) -> None:
        with _translated_errors():
            try:
                self._temporary.parent.mkdir(parents=True, exist_ok=True)
            except FileExistsError:
                raise StorageError("not-found") from None
            with self._temporary.open("ab") as file:
                file.write(part)
                file.flush()
                os.fsync(file.fileno())

    def commit(self, last_part: bytes) -> None:
        self.append(last_part)
        if self._overwrite:
            self._temporary.replace(self._final)
            return
        try:
            # Unlike a rename, this fails if the name is taken.
            self._final.hardlink_to(self._temporary)
        except OSError:
            # Some mounted file systems have no links.
            if os.path.lexists(self._final):
                raise StorageError("exists") from None
            self._temporary.rename(self._final)
        self.discard()

    def discard(self) -> None:
        self._temporary.unlink(missing_ok=True)


def _on_disk(path: str) -> Path:
    # On Windows the path starts with its drive.
    return Path(path) if Path(path).drive else Path("/", path)


def _entry(path: str, status: os.stat_result) -> Entry:
    if stat.S_ISDIR(status.st_mode):
        return Entry(f"{path}/")
    # A build can set the modification time, but not these.
    etag = f"{status.st_ino}-{status.st_ctime_ns}"
    return Entry(path, status.st_size, status.st_mtime_ns // 1_000_000, etag)


@contextmanager
def _translated_errors() -> Iterator[None]:
    try:
        yield
    except (FileNotFoundError, NotADirectoryError):
        raise StorageError("not-found") from None
    except PermissionError:
        raise StorageError("denied") from None
