"""Keeps large batches from holding up the server's other routes, which share its loop."""

import asyncio
from collections.abc import AsyncIterator, Callable, Coroutine, Iterable
from functools import cache
from typing import Any, TypeVar

T = TypeVar("T")
R = TypeVar("R")

#: About a millisecond of work. Other routes need several loop iterations for each answer.
ITEMS_PER_TURN = 8


async def paced(items: Iterable[T]) -> AsyncIterator[T]:
    """Batches alternate, so a loop iteration takes as long with thirty batches as with one."""
    for count, item in enumerate(items, 1):
        yield item
        if count % ITEMS_PER_TURN == 0:
            async with _queue(asyncio.get_running_loop()):
                await asyncio.sleep(0)


async def paced_map(work: Callable[[T], Coroutine[Any, Any, R]], items: Iterable[T]) -> list[R]:
    """Like ``asyncio.gather``, which would start them all in one turn of the loop."""
    tasks = [asyncio.create_task(work(item)) async for item in paced(items)]
    return await asyncio.gather(*tasks)


@cache
def _queue(loop: asyncio.AbstractEventLoop) -> asyncio.Lock:
    """One lock for each event loop, since an ``asyncio.Lock`` is bound to its loop."""
    return asyncio.Lock()
