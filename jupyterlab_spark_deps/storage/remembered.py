"""Keeps what Spark sessions listed, so that the panel can browse without one."""

from typing import Any

from jupyter_server.auth.decorator import authorized
from tornado import web

from ..handlers import SparkDepsHandler

_STATE = "listings"
#: About 30,000 names.
MAX_CHARACTERS = 2_000_000


class RememberedHandler(SparkDepsHandler):
    """A listing is a text under a key, and only the panel reads either."""

    @web.authenticated
    @authorized(action="read")  # type: ignore[untyped-decorator]
    async def post(self) -> None:
        """Answers ``{keys}`` with a text or null for each."""
        keys = self.json_body().get("keys")
        if not isinstance(keys, list):
            raise web.HTTPError(400, "The body must have a list of keys.")
        texts = _texts(await self.user_state.read(_STATE))
        self.finish({"texts": [texts.get(str(key)) for key in keys]})

    @web.authenticated
    @authorized
    async def put(self) -> None:
        """Stores ``{texts}``. Those that are ``incidental`` never evict other texts."""
        body = self.json_body()
        new = body.get("texts")
        if not isinstance(new, dict) or not all(isinstance(it, str) for it in new.values()):
            raise web.HTTPError(400, "The body must have texts by key.")

        def change(items: list[Any]) -> list[Any]:
            old = _texts(items)
            return _within_limit((old | new) if body.get("incidental") else (new | old | new))

        await self.user_state.update(_STATE, change)
        self.finish({})


def _texts(items: list[Any]) -> dict[str, str]:
    return {str(it[0]): str(it[1]) for it in items if isinstance(it, list) and len(it) == 2}


def _within_limit(texts: dict[str, str]) -> list[Any]:
    room = MAX_CHARACTERS
    return [[key, text] for key, text in texts.items() if (room := room - len(key + text)) >= 0]
