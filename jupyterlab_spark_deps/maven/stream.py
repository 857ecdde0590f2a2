"""Answers in the order in which they finish."""

import asyncio
import json
from collections.abc import AsyncIterator, Callable, Sequence
from functools import partial

from ..pacing import paced
from .answer import Answer, FileRequest, failed


class AnswerStream:
    """More may be added while it is being read. It ends when nothing is awaited."""

    def __init__(self) -> None:
        self._awaited = 0
        self._lines: list[str] = []
        self._has_lines = asyncio.Event()

    async def add(
        self,
        requests: Sequence[FileRequest],
        ask: "Callable[[FileRequest], asyncio.Future[Answer]]",
    ) -> None:
        # All files are counted first, or the stream could end before the later ones start.
        self._awaited += len(requests)
        async for request in paced(requests):
            ask(request).add_done_callback(partial(self._on_answer, request))

    async def chunks(self) -> AsyncIterator[str]:
        """JSON lines, as many at a time as are ready."""
        while self._awaited or self._lines:
            await self._has_lines.wait()
            self._has_lines.clear()
            lines, self._lines = self._lines, []
            yield "".join(lines)

    def _on_answer(self, request: FileRequest, future: "asyncio.Future[Answer]") -> None:
        answer = failed("unreachable")
        try:
            if not future.cancelled():
                answer = future.result()
        finally:
            # A bug is logged by the loop, and must not leave the browser waiting.
            self._awaited -= 1
            self._lines.append(json.dumps({**vars(request), "answer": answer}) + "\n")
            self._has_lines.set()
