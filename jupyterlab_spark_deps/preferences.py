"""The route that keeps what the panel remembers for a user, such as their clusters."""

from jupyter_server.auth.decorator import authorized
from tornado import web

from .handlers import SparkDepsHandler

PREFERENCES = "preferences"


class PreferencesHandler(SparkDepsHandler):
    """Entries are written one by one, so that two browser tabs keep each other's."""

    @web.authenticated
    @authorized
    async def get(self) -> None:
        entries = await self.user_state.read(PREFERENCES)
        self.finish({"entries": [entry for entry in entries if isinstance(entry, dict)]})

    @web.authenticated
    @authorized
    async def put(self) -> None:
        body = self.json_body()
        key = body.get("key")
        if not isinstance(key, str) or "value" not in body:
            raise web.HTTPError(400, "The body must have a key and a value.")
        entry = {"key": key, "value": body["value"]}
        await self.user_state.update(
            PREFERENCES,
            lambda entries: [
                *(old for old in entries if not isinstance(old, dict) or old.get("key") != key),
                entry,
            ],
        )
        self.finish(entry)
