"""Turns a driver's error into a reason. Its text is never passed on: it can hold a SAS token."""

import asyncio
from collections.abc import Iterator
from typing import Literal

import aiohttp

Reason = Literal[
    "outside-roots",
    "no-driver",
    "not-found",
    "denied",
    "unreachable",
    "timeout",
    "redirect",
    "exists",
    "listing-only",
    "failed",
]


class StorageError(Exception):
    """``IFailure``, as an exception."""

    def __init__(self, reason: Reason, detail: str | None = None) -> None:
        super().__init__(reason)
        self.reason = reason
        self.detail = detail

    def to_json(self) -> dict[str, str]:
        return {"reason": self.reason} | ({"detail": self.detail} if self.detail else {})


def error_for_status(status: int) -> StorageError:
    """An answer that is not the service's own "not found" proves nothing about a file."""
    if status in (401, 403):
        return StorageError("denied")
    if 300 <= status < 400:
        return StorageError("redirect")
    return StorageError("failed", f"HTTP {status}")


def classify(error: BaseException) -> StorageError:
    """Drivers wrap errors in their own, so the first recognised cause decides."""
    for cause in _causes(error):
        if isinstance(cause, StorageError):
            return cause
        if isinstance(cause, FileExistsError):
            return StorageError("exists")
        if isinstance(cause, PermissionError):
            return StorageError("denied")
        if isinstance(cause, TimeoutError | asyncio.TimeoutError):
            return StorageError("timeout")
        if isinstance(cause, ConnectionError | aiohttp.ClientConnectionError):
            return StorageError("unreachable")
    return StorageError("failed", type(error).__name__)


def _causes(error: BaseException | None) -> Iterator[BaseException]:
    seen = set()
    while error is not None and id(error) not in seen:
        seen.add(id(error))
        yield error
        error = error.__cause__ or error.__context__


def refusing_redirects() -> aiohttp.TraceConfig:
    """Stops an aiohttp session that a driver owns from following a redirect."""

    async def refuse(
        _session: aiohttp.ClientSession, _context: object, event: aiohttp.TraceRequestRedirectParams
    ) -> None:
        # S3 names a bucket's region in a 301 without a target, which its client must see.
        if "Location" in event.response.headers or "URI" in event.response.headers:
            event.response.close()
            raise StorageError("redirect")

    trace = aiohttp.TraceConfig()
    trace.on_request_redirect.append(refuse)
    trace.freeze()
    return trace
