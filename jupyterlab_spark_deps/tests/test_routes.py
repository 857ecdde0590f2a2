"""Search, consent and bad requests. Files are tried by the fetchers' contract suite, in Jest."""

import asyncio
import json

import pytest
from tornado import httpserver, testing, web


@pytest.fixture
def search_host(jp_asyncio_loop):
    """A search host that records its queries, and does what the query says."""
    queries = []

    class Select(web.RequestHandler):
        async def get(self):
            queries.append({name: self.get_argument(name) for name in self.request.arguments})
            match self.get_argument("q"):
                case "hang":
                    await asyncio.Event().wait()
                case "page":
                    self.write("<html></html>")
                case "away":
                    self.redirect("/admin")
                case status if status.isdecimal():
                    self.set_status(int(status))
                case _:
                    self.write('{"response": {}}')

    socket, port = testing.bind_unused_port()
    server = httpserver.HTTPServer(web.Application([("/solrsearch/select", Select)]))
    jp_asyncio_loop.call_soon(server.add_socket, socket)
    yield f"http://127.0.0.1:{port}", queries
    server.stop()


@pytest.fixture
def server_settings(search_host):
    return {"searchHosts": [{"url": search_host[0], "type": "central"}], "timeoutSeconds": 1}


@pytest.fixture
def search(jp_fetch, search_host):
    async def search(**params):
        response = await jp_fetch("spark-deps", "search", params={"host": search_host[0], **params})
        return json.loads(response.body)

    return search


@pytest.fixture
def send(jp_fetch):
    def send(method, route, body):
        options = {"raise_error": False, "allow_nonstandard_methods": True}
        return jp_fetch("spark-deps", route, method=method, body=json.dumps(body), **options)

    return send


async def test_search_passes_only_known_parameters(search, search_host):
    query = {"q": "g:a&b=é AND a:c+d", "rows": "20", "start": "1", "core": "gav"}
    assert await search(**query, shards="x") == {"status": "found", "value": '{"response": {}}'}
    assert search_host[1] == [query | {"wt": "json"}]


async def test_search_failures(search, search_host):
    reasons = {
        "hang": "timeout",
        "page": "bad-reply",
        "away": "not-allowed",
        "404": "bad-reply",
        "403": "denied",
        "429": "throttled",
        "after the 429": "throttled",
    }
    for query, reason in reasons.items():
        assert await search(q=query) == {"status": "failed", "reason": reason}
    assert len(search_host[1]) == len(reasons) - 1


async def test_search_reaches_only_configured_hosts(search, search_host):
    url, queries = search_host
    for host in (f"{url}/solrsearch/select?", url.replace("127.0.0.1", "localhost"), "http://["):
        assert await search(host=host, q="a") == {"status": "failed", "reason": "not-allowed"}
    assert queries == []


async def test_bad_requests_are_refused(send):
    file = {"repository": "r", "path": "p", "want": "text"}
    for files in (None, [1], [file | {"want": "jar"}], [file | {"path": 1}], [file] * 1001):
        assert (await send("POST", "files", {"files": files})).code == 400
    for url in (None, "file:///etc", "http://u:s3cret@127.0.0.1", "http://127.0.0.1/?a", "nexus"):
        response = await send("POST", "repositories", {"url": url})
        assert response.code == 400
        assert b"s3cret" not in response.body


async def test_consent_is_stored_once_for_each_repository(send, jp_data_dir):
    urls = [f"http://127.0.0.1/m{number}" for number in range(5)]
    await asyncio.gather(*(send("POST", "repositories", {"url": url}) for url in urls * 2))
    await send("DELETE", "repositories", {"url": "http://127.0.0.1:80/m0/"})
    stored = json.loads((jp_data_dir / "spark-deps" / "repositories.json").read_text())
    assert (stored["version"], sorted(stored["items"])) == (1, urls[1:])


async def test_state_of_another_version_is_left_alone(send, jp_data_dir):
    file = jp_data_dir / "spark-deps" / "repositories.json"
    file.parent.mkdir()
    file.write_text('{"version": 2}')
    assert (await send("POST", "repositories", {"url": "http://127.0.0.1/m2"})).code == 409
    assert file.read_text() == '{"version": 2}'
