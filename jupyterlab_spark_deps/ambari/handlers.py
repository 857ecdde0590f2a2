"""The routes that call Ambari, and that manage its allowed addresses."""

import re
from typing import Any

from jupyter_server.auth.decorator import authorized
from tornado import web

from ..config.schema import SCHEMA
from ..handlers import SparkDepsHandler
from ..maven.address import canonical
from ..proxy import Proxies
from .call import parse_call
from .upstream import send

#: The list in the user's state that holds the addresses they typed and confirmed.
CONFIRMED = "ambari"

_HTTP_URL = SCHEMA["definitions"]["httpUrl"]


class AmbariHandler(SparkDepsHandler):
    async def addresses(self) -> dict[str, list[str]]:
        return {
            "configured": [canonical(url) for url in self.server_config.ambari_urls],
            "confirmed": [canonical(str(url)) for url in await self.user_state.read(CONFIRMED)],
        }


class CallHandler(AmbariHandler):
    """Takes ``{url, username, password, method, path, query?, body?}``.

    Ambari's own status is in the answer, so that its 403 is never taken for Jupyter's.
    """

    @web.authenticated
    @authorized
    async def post(self) -> None:
        call = parse_call(self.json_body())
        if call is None or not (call.is_read or call.is_write):
            raise web.HTTPError(
                400, "This is not a call that the server extension passes to Ambari."
            )
        addresses = await self.addresses()
        if canonical(call.url) not in addresses["configured"] + addresses["confirmed"]:
            self.finish({"failure": "unconfirmed"})
        elif call.is_write and not self.server_config.cluster_wide:
            self.finish({"failure": "read-only"})
        else:
            self.finish(await send(call, Proxies(self.server_config.proxy)))


class AddressesHandler(AmbariHandler):
    """Lists the addresses that may be contacted, and gives and takes back this user's consent."""

    @web.authenticated
    @authorized
    async def get(self) -> None:
        self.finish(await self.addresses())

    @web.authenticated
    @authorized
    async def post(self) -> None:
        await self._record(confirmed=True)

    @web.authenticated
    @authorized
    async def delete(self) -> None:
        await self._record(confirmed=False)

    async def _record(self, *, confirmed: bool) -> None:
        typed = self.json_body().get("url")
        if not (isinstance(typed, str) and re.fullmatch(_HTTP_URL["pattern"], typed)):
            raise web.HTTPError(400, f"Ambari's address must be {_HTTP_URL['title']}.")
        url = canonical(typed)

        def change(urls: list[Any]) -> list[Any]:
            others = [each for each in urls if each != url]
            return [*others, url] if confirmed else others

        await self.user_state.update(CONFIRMED, change)
        self.finish(await self.addresses())


ROUTES: list[tuple[str, type]] = [
    ("ambari/call", CallHandler),
    ("ambari/addresses", AddressesHandler),
]
