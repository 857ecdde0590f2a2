"""A jar in an HTTP repository. Each block of it is fetched once, as in the command's cache."""

import asyncio
from collections.abc import Collection, Sequence

import aiohttp

from ..cache import CacheFolder, cache_name
from ..config import ServerConfig
from ..maven import Upstream
from ..maven.upstream import BLOCK_BYTES
from .revision import Revision
from .source import Range, Stat, Unavailable, in_thread, merged

Blocks = dict[int, bytes]


class RemoteFile:
    """One object serves all who read a revision of a file, so that they share its requests."""

    def __init__(
        self,
        config: ServerConfig,
        upstream: Upstream,
        cache: CacheFolder,
        repository: str,
        path: str,
        revision: Revision,
    ) -> None:
        self._config = config
        self._upstream = upstream
        self._cache = cache
        self._repository = repository
        self._path = path
        self.revision = revision
        self._size = revision.size
        self._stamp = f"{repository}/{path} {revision.size or 0} {revision.tag}"
        self._folder = f"jars/{cache_name(self._stamp)}"
        self._turn = asyncio.Lock()

    async def stat(self) -> Stat:
        async with self._turn:
            if self._size is None:
                await self._fetch(None, ())
        return Stat(self._size or 0, self._stamp)

    async def read(self, stamp: str, ranges: Sequence[Range]) -> list[bytes]:
        size = (await self.stat()).size
        if stamp != self._stamp or any(each.end > size for each in ranges):
            raise Unavailable("changed")
        wanted = {number for each in ranges for number in _blocks_of(each)}
        async with self._turn:
            blocks = await in_thread(_read_blocks, self._cache, self._folder, wanted, size)
            runs = merged([_extent(number, size) for number in wanted - blocks.keys()], gap=0)
            # The first range is requested alone, since the server may answer with the whole file.
            if runs:
                blocks |= await self._fetch(runs[0], wanted)
            if wanted - blocks.keys():
                for more in await asyncio.gather(*(self._fetch(run, wanted) for run in runs[1:])):
                    blocks |= more
        return [_cut(blocks, each) for each in ranges]

    async def _fetch(self, run: Range | None, wanted: Collection[int]) -> Blocks:
        """Stores all blocks that come, and gives the wanted ones."""
        span = run and f"{run.start}-{run.end - 1}"
        headers = {"Range": f"bytes={span}"} if span else {}
        async with self._upstream.download(self._repository, self._path, headers) as response:
            given, _, total = response.headers.get("Content-Range", "").partition("/")
            part = run if response.status == 206 else None
            if response.status == 206 and given != f"bytes {span}":
                raise Unavailable("bad-reply")
            length = total if part else str(response.content_length or "*")
            if self._size is not None and length not in {str(self._size), "*"}:
                raise Unavailable("changed")
            blocks, end = await self._store(response, part.start if part else 0, wanted)
        self._size = end if self._size is None else self._size
        if end != (part.end if part else self._size):
            raise Unavailable("bad-reply")
        return blocks

    async def _store(
        self, response: aiohttp.ClientResponse, at: int, wanted: Collection[int]
    ) -> tuple[Blocks, int]:
        blocks = {}
        async for block in self._upstream.blocks(response):
            number = at // BLOCK_BYTES
            at += len(block)
            if at > self._config.limits["jarBytes"]:
                raise Unavailable("too-large")
            await in_thread(self._cache.write, f"{self._folder}/{number}", block)
            if number in wanted:
                blocks[number] = block
        return blocks, at


def _read_blocks(cache: CacheFolder, folder: str, numbers: Collection[int], size: int) -> Blocks:
    blocks = {}
    for number in numbers:
        block = cache.read(f"{folder}/{number}")
        if block and len(block) == _extent(number, size).length:
            blocks[number] = block
    return blocks


def _blocks_of(wanted: Range) -> range:
    return range(wanted.start // BLOCK_BYTES, (wanted.end - 1) // BLOCK_BYTES + 1)


def _extent(number: int, size: int) -> Range:
    start = number * BLOCK_BYTES
    return Range(start, min(BLOCK_BYTES, size - start))


def _cut(blocks: Blocks, wanted: Range) -> bytes:
    return b"".join(
        blocks[number][
            max(0, wanted.start - number * BLOCK_BYTES) : wanted.end - number * BLOCK_BYTES
        ]
        for number in _blocks_of(wanted)
    )
