"""A jar in a Maven repository, with the checksum that is published beside it."""

import asyncio
import hashlib
import re
from collections.abc import AsyncGenerator, Collection
from contextlib import aclosing
from dataclasses import dataclass

from ..jars.source import Unavailable
from ..maven import Files, Upstream
from ..maven.answer import FileRequest
from ..maven.local import local_folder
from .contents import disk_file
from .copy import Checksum, Progress

#: In the order in which Spark's own resolver asks for them.
_ALGORITHMS = ("sha1", "md5")
#: Some tools write the file's name beside the digits.
_MAX_CHECKSUM_BYTES = 2_000


@dataclass(frozen=True)
class Artifact:
    """Comes straight from the repository, so that a stale cached jar is never copied."""

    upstream: Upstream
    files: Files
    agreed: Collection[str]
    repository: str
    path: str
    max_bytes: int

    async def checksum(self) -> Checksum | None:
        for algorithm in _ALGORITHMS:
            path = f"{self.path}.{algorithm}"
            if await self._exists(path):
                chunks = self._read(path, _MAX_CHECKSUM_BYTES, Progress())
                text = b"".join([chunk async for chunk in chunks]).lower()
                digits = hashlib.new(algorithm, usedforsecurity=False).digest_size * 2
                if match := re.search(rb"\b[0-9a-f]{%d}\b" % digits, text):
                    return Checksum(algorithm, match[0].decode())
                raise Unavailable("bad-reply")
        return None

    async def chunks(self, progress: Progress) -> AsyncGenerator[bytes, None]:
        if not await self._exists(self.path):
            raise Unavailable("not-found")
        async with aclosing(self._read(self.path, self.max_bytes, progress)) as chunks:
            async for chunk in chunks:
                yield chunk

    async def _exists(self, path: str) -> bool:
        """The file passes the same access checks as a POM."""
        request = FileRequest(self.repository, path, "size")
        answer = await asyncio.shield(self.files.get(request, self.agreed))
        if answer["status"] == "failed":
            raise Unavailable(answer["reason"])
        return bool(answer["status"] == "found")

    async def _read(self, path: str, limit: int, progress: Progress) -> AsyncGenerator[bytes, None]:
        source = (
            disk_file(local_folder(self.repository) / path).chunks(progress)
            if self.repository.startswith("file:")
            else self._download(path, progress)
        )
        async with aclosing(source) as chunks:
            async for chunk in chunks:
                if max(progress.done, progress.total) > limit:
                    raise Unavailable("too-large")
                yield chunk

    async def _download(self, path: str, progress: Progress) -> AsyncGenerator[bytes, None]:
        async with self.upstream.download(self.repository, path, {}) as response:
            progress.total = response.content_length or 0
            async for chunk in self.upstream.blocks(response):
                progress.done += len(chunk)
                yield chunk
