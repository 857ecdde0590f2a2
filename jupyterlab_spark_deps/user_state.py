"""What the server extension remembers for the user whom the server runs as."""

import asyncio
import json
import logging
from collections.abc import Callable
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout
from tornado.web import HTTPError

from .atomic import write_atomically

VERSION = 1
LOCK_TIMEOUT_SECONDS = 30

Change = Callable[[list[Any]], list[Any]]


class _Damaged(Exception):
    pass


class _OtherVersion(Exception):
    pass


class UserState:
    """Named lists of JSON values, each in a file ``{"version": 1, "items": [...]}``."""

    def __init__(self, directory: Path, log: logging.Logger) -> None:
        self._directory = directory
        self._log = log
        # Keeps this server's updates in order, and lets only one thread wait for another server.
        self._updating = asyncio.Lock()

    async def read(self, name: str) -> list[Any]:
        """The list, which is empty where its file is absent, damaged or of another version."""
        with suppress(OSError, _Damaged, _OtherVersion):
            return _parse(await asyncio.to_thread(self._path(name).read_bytes))
        return []

    async def update(self, name: str, change: Change) -> list[Any]:
        """Store and return ``change(items)``. Updates take turns, also between servers."""
        path = self._path(name)
        try:
            async with self._updating:
                return await asyncio.to_thread(self._update, path, change)
        except _OtherVersion:
            raise HTTPError(
                409, f"{path} was written by another version of the extension."
            ) from None
        except Timeout:
            raise HTTPError(503, f"{path} is locked by another Jupyter server.") from None
        except OSError as error:
            raise HTTPError(500, f"{path} cannot be written: {error.strerror}.") from None

    def _path(self, name: str) -> Path:
        return self._directory / f"{name}.json"

    def _update(self, path: Path, change: Change) -> list[Any]:
        self._directory.mkdir(mode=0o700, parents=True, exist_ok=True)
        with FileLock(path.with_suffix(".lock"), LOCK_TIMEOUT_SECONDS):
            items = change(self._items_to_replace(path))
            content = json.dumps({"version": VERSION, "items": items}, indent=2).encode()
            write_atomically(path, content, durable=True)
            return items

    def _items_to_replace(self, path: Path) -> list[Any]:
        """Keeps a copy of a damaged file, which its owner may be able to repair."""
        try:
            content = path.read_bytes()
            return _parse(content)
        except FileNotFoundError:
            return []
        except _Damaged:
            copy = path.with_name(f"{path.name}.damaged-{sha256(content).hexdigest()[:8]}")
            write_atomically(copy, content, durable=True)
            self._log.warning("%s is damaged, and starts again empty. Its copy is %s.", path, copy)
            return []


def _parse(content: bytes) -> list[Any]:
    try:
        stored = json.loads(content)
    except (ValueError, RecursionError):
        raise _Damaged from None
    match stored:
        case {"version": version} if version != VERSION:
            raise _OtherVersion
        case {"version": _, "items": list(items)}:
            return items
    raise _Damaged
