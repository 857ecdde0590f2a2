"""The route that queries search hosts. The core decides what to ask."""

import json
from typing import cast

from jupyter_server.auth.decorator import authorized
from tornado import web
from yarl import URL

from ..handlers import SparkDepsHandler
from .address import canonical, file_url
from .answer import failed
from .upstream import Upstream


class SearchHandler(SparkDepsHandler):
    """Passes a query to a configured search host, and answers with ``Fetched<string>``."""

    @web.authenticated
    @authorized
    async def get(self) -> None:
        host = canonical(self.get_query_argument("host"))
        types = {canonical(each.url): each.type for each in self.server_config.search_hosts}
        upstream = cast(Upstream, self.settings["spark_deps_upstream"])
        match types.get(host):
            case None:
                answer = failed("not-allowed")
            case "nexus":
                answer = await upstream.search(host, self._nexus_url(URL(host)))
            case "artifactory":
                url = URL(host).parent / "api/search/aql"
                answer = await upstream.search(host, url, self._aql(URL(host).name))
            case _:
                query = self._given("q", "rows", "start", "core") | {"wt": "json"}
                url = file_url(host, "solrsearch/select").with_query(query)
                answer = await upstream.search(host, url)
        self.finish(answer)

    def _given(self, *names: str) -> dict[str, str]:
        return {name: value for name in names if (value := self.get_query_argument(name, ""))}

    def _nexus_url(self, repository: URL) -> URL:
        # Rows are releases: with the newest first, a module's first row is the one to offer.
        fixed = {"repository": repository.name, "format": "maven2", "sort": "version"}
        query = self._given("q", "group", "name", "continuationToken") | fixed
        return (repository.parent.parent / "service/rest/v1/search").with_query(query)

    def _aql(self, repository: str) -> str:
        """Built here, so that the admin's login runs no other query."""
        criteria = [
            {"repo": repository},
            {"name": {"$match": "*.jar"}},
            *({"name": {"$nmatch": f"*-{kind}.jar"}} for kind in ("sources", "javadoc")),
            *({"path": {"$match": pattern}} for pattern in self.get_query_argument("q").split()),
        ]
        start, rows = map(self.get_query_argument, ("start", "rows"))
        if not (start.isdecimal() and rows.isdecimal()):
            raise web.HTTPError(400, "start and rows must be numbers.")
        found = f"items.find({json.dumps({'$and': criteria})})"
        return f'{found}.include("repo","path","name").offset({start}).limit({rows})'
