"""A file for each answer, in the format that the command's cache has too."""

import json
import time
from typing import NamedTuple

from ..cache import CacheFolder, cache_name
from .allowed_hosts import is_immutable
from .answer import Answer, FileRequest

VERSION = 2
BRIEFLY_MS = 5 * 60_000
#: As in HTTP's caches, a file is trusted for this share of the time that it had gone unchanged.
TRUSTED_SHARE = 0.1


class Cached(NamedTuple):
    answer: Answer
    is_fresh: bool


class AnswerCache:
    """Its calls block."""

    def __init__(self, folder: CacheFolder) -> None:
        self._folder = folder

    def read(self, request: FileRequest) -> Cached | None:
        match self._folder.read_json(_name_of(request)):
            case {"version": version, "fetchedAt": at, "answer": answer} if version == VERSION:
                return Cached(answer, _is_fresh(request, answer, at))
        return None

    def write(self, request: FileRequest, answer: Answer) -> None:
        entry = {"version": VERSION, "fetchedAt": now_ms(), "answer": answer}
        self._folder.write(_name_of(request), json.dumps(entry).encode())


def now_ms() -> int:
    return int(time.time() * 1000)


def _is_fresh(request: FileRequest, answer: Answer, fetched_at: int) -> bool:
    if answer["status"] == "found" and is_immutable(request.repository, request.path):
        return True
    unchanged_for: int = fetched_at - answer.get("modifiedAt", 0)
    return 0 <= now_ms() - fetched_at < min(BRIEFLY_MS, unchanged_for * TRUSTED_SHARE)


def _name_of(request: FileRequest) -> str:
    return f"files/{cache_name(f'{request.want} {request.repository}/{request.path}')}"
