"""Limits requests to a repository: a ban of this address would also stop Spark's downloads."""

import asyncio
import time
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from email.utils import parsedate_to_datetime

from .answer import Answer, Failure, Reason, failed

#: For a ``Retry-After`` that is absent or 0: Central sends that while it still blocks.
DEFAULT_PAUSE_SECONDS = 60
TIMEOUTS_BEFORE_PAUSE = 3


class RateLimiter:
    """Admits a few requests at once, and none for a while after a 429 or repeated timeouts."""

    def __init__(self, concurrency: int, timeout_seconds: float) -> None:
        self._slots = asyncio.Semaphore(concurrency)
        self._timeout_seconds = timeout_seconds
        self._paused_until = 0.0
        self._pause_reason: Reason = "throttled"
        self._timeouts_in_a_row = 0

    async def admit(self, request: Callable[[], Awaitable[Answer]]) -> Answer:
        """For a request that must be over within the timeout."""
        try:
            async with self.slot():
                return await asyncio.wait_for(request(), self._timeout_seconds)
        except Failure as failure:
            return failed(failure.reason)

    @asynccontextmanager
    async def slot(self) -> AsyncIterator[None]:
        """For a request that times itself. Raises ``Failure``."""
        async with self._slots:
            if time.monotonic() < self._paused_until:
                raise Failure(self._pause_reason)
            try:
                yield
            except asyncio.TimeoutError:
                self._timeouts_in_a_row += 1
                # Otherwise a long queue for a dead host would time out a few at a time.
                if self._timeouts_in_a_row >= TIMEOUTS_BEFORE_PAUSE:
                    self._pause("timeout", self._timeout_seconds)
                raise Failure("timeout") from None
            self._timeouts_in_a_row = 0

    def throttle(self, retry_after: str) -> None:
        """Obeys a 429."""
        delay = _seconds_until(retry_after)
        self._pause("throttled", delay if delay >= 1 else DEFAULT_PAUSE_SECONDS)

    def _pause(self, reason: Reason, seconds: float) -> None:
        until = time.monotonic() + seconds
        if until > self._paused_until:
            self._paused_until, self._pause_reason = until, reason


def _seconds_until(retry_after: str) -> float:
    """The header holds seconds or a date."""
    try:
        if retry_after.isdecimal():
            return float(retry_after)
        return parsedate_to_datetime(retry_after).timestamp() - time.time()
    except (ValueError, OverflowError):
        return 0
