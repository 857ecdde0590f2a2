"""What every place that holds a jar offers: ``IJarFetcher`` of the core's ``fetcher.ts``."""

import asyncio
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any, Protocol, TypeVar

T = TypeVar("T")

#: Jars have their own threads, so that a slow disk blocks no other part of the server.
_THREADS = ThreadPoolExecutor(4, "spark-deps-jars")


class Unavailable(Exception):
    """The reason is a ``JarFailure``."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


@dataclass(frozen=True)
class Stat:
    size: int
    stamp: str


@dataclass(frozen=True, order=True)
class Range:
    start: int
    length: int

    @property
    def end(self) -> int:
        return self.start + self.length


class Source(Protocol):
    async def stat(self) -> Stat: ...

    async def read(self, stamp: str, ranges: Sequence[Range]) -> list[bytes]: ...


def merged(ranges: Iterable[Range], gap: int) -> list[Range]:
    """Fewer ranges that cover these, in order."""
    runs: list[Range] = []
    for each in sorted(ranges):
        if runs and each.start <= runs[-1].end + gap:
            runs[-1] = Range(runs[-1].start, max(runs[-1].end, each.end) - runs[-1].start)
        else:
            runs.append(each)
    return runs


async def in_thread(work: Callable[..., T], *arguments: Any) -> T:
    return await asyncio.wrap_future(_THREADS.submit(work, *arguments))
