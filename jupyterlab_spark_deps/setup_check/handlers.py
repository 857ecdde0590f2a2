"""The routes of "Check set-up". They contact only what the configuration names."""

import asyncio
import tempfile
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any, cast

import aiohttp
from jupyter_server.auth.decorator import authorized
from tornado import web
from yarl import URL

from ..cache import CacheFolder
from ..config import Host
from ..handlers import SparkDepsHandler
from ..maven import Files, Upstream
from ..maven.address import canonical, is_plain_path
from ..maven.local import local_folder
from .visit import Visit, observe, observe_file


class SetupHandler(SparkDepsHandler):
    @web.authenticated
    @authorized
    async def get(self) -> None:
        """Answers with ``ISetup``, which holds no secret."""
        config = self.server_config
        cache = cast(Files, self.settings["spark_deps_files"]).cache_folder
        self.finish(
            {
                "file": config.file and str(config.file),
                "offline": config.offline,
                "privateGroups": config.private_groups,
                "services": self._services(),
                "cache": await asyncio.to_thread(_describe_cache, cache),
            }
        )

    @web.authenticated
    @authorized(action="read")  # type: ignore[untyped-decorator]
    async def post(self) -> None:
        """Answers ``{kind, url, path}`` with a ``Visit``. Only a repository takes a path."""
        match self.json_body():
            case {"kind": kind, "url": str(url), "path": str(path)} if any(
                (kind, url) == (each["kind"], each["url"]) for each in self._services()
            ) and (not path or is_plain_path(path)):
                self.finish(await self._visit(kind, url, path))
            case _:
                raise web.HTTPError(400, "The body must name a configured service, and a path.")

    @property
    def _upstream(self) -> Upstream:
        return cast(Upstream, self.settings["spark_deps_upstream"])

    def _services(self) -> list[dict[str, Any]]:
        config, allowed_hosts = self.server_config, self._upstream.allowed_hosts
        unmirrored = [
            each
            for each in config.repositories
            if allowed_hosts.source(canonical(each.url)) == canonical(each.url)
        ]
        return [
            *(self._describe("repository", each) for each in unmirrored),
            *(self._describe("repository", each) | {"of": each.of} for each in config.mirrors),
            *(self._describe("search", each) | {"type": each.type} for each in config.search_hosts),
            *(self._describe("ambari", Host(url)) for url in config.ambari_urls),
        ]

    def _describe(self, kind: str, host: Host) -> dict[str, Any]:
        url = canonical(host.url)
        return {
            "kind": kind,
            "url": url,
            "isPublic": kind != "ambari" and self._upstream.allowed_hosts.is_public(url),
            "hasLogin": bool(host.username or host.password),
        }

    async def _visit(self, kind: str, url: str, path: str) -> Visit:
        if url.startswith("file:"):
            return await asyncio.to_thread(observe_file, local_folder(url) / path)
        if kind == "repository":
            return await observe(self._upstream.visit(url, path))
        if kind == "search" and self._upstream.allowed_hosts.is_closed(url):
            return {"failure": "offline"}
        return await observe(self._knock(url))

    @asynccontextmanager
    async def _knock(self, url: str) -> AsyncIterator[aiohttp.ClientResponse]:
        """Without a login, so that no account is locked."""
        async with aiohttp.request(
            "GET",
            url,
            proxy=self._upstream.proxies.for_url(URL(url)),
            allow_redirects=False,
            timeout=aiohttp.ClientTimeout(total=self.server_config.timeout_seconds),
        ) as response:
            yield response


def _describe_cache(cache: CacheFolder) -> dict[str, Any]:
    try:
        cache.directory.mkdir(mode=0o700, parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=cache.directory).close()
        is_writable = True
    except OSError:
        is_writable = False
    return {
        "directory": str(cache.directory),
        "isWritable": is_writable,
        "bytes": cache.measure(),
        "maxBytes": cache.max_bytes,
    }


ROUTES: list[tuple[str, type]] = [("setup", SetupHandler)]
