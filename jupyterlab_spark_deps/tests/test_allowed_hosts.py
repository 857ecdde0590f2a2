"""What the server extension alone reaches: search hosts, and the services of "Check set-up"."""

import asyncio
import json

import aiohttp
import pytest
from tornado import httpserver, testing, web

from jupyterlab_spark_deps.setup_check.visit import observe

LOGIN = {"username": "reader", "password": "s3cret"}


@pytest.fixture
def host(jp_asyncio_loop):
    """Records each request's URI, and redirects those under /moved."""
    uris = []

    class Anything(web.RequestHandler):
        def get(self):
            uris.append(self.request.uri)
            if self.request.path.startswith("/moved"):
                self.redirect(f"http://{self.request.host}/cdn/a?token=s3cret")
            else:
                self.write({})

    socket, port = testing.bind_unused_port()
    server = httpserver.HTTPServer(web.Application([(".*", Anything)]))
    jp_asyncio_loop.call_soon(server.add_socket, socket)
    yield f"http://127.0.0.1:{port}", uris
    server.stop()


@pytest.fixture
def offline():
    return False


@pytest.fixture
def server_settings(host, offline):
    url, _ = host
    return {
        "offline": offline,
        "roots": [{"uri": "wasbs://jars@account/?sig=s3cret"}],
        "privateGroups": ["com.acme"],
        "repositories": [
            {"url": f"{url}/moved", **LOGIN},
            {"url": f"{url}/public", "public": True},
        ],
        "searchHosts": [
            {"url": f"{url}/own", "type": "central", **LOGIN},
            {"url": f"{url}/public", "type": "central", "public": True},
        ],
    }


@pytest.fixture
def ask(jp_fetch):
    async def ask(route, body=None, **params):
        options = {"method": "POST", "body": json.dumps(body)} if body else {"params": params}
        response = await jp_fetch("spark-deps", route, raise_error=False, **options)
        assert b"s3cret" not in response.body
        return json.loads(response.body) if response.code == 200 else response.code

    return ask


async def test_a_private_group_is_searched_only_on_own_hosts(ask, host):
    url, uris = host
    for query in ("g:com.acme.billing AND a:core*", "COM.ACME", "kafka com acme"):
        assert await ask("search", host=f"{url}/public", q=query) == {"status": "missing"}
    assert uris == []
    assert (await ask("search", host=f"{url}/own", q="com.acme"))["status"] == "found"
    assert (await ask("search", host=f"{url}/public", q="com.acmecorp"))["status"] == "found"


@pytest.mark.parametrize("offline", [True])
async def test_offline_reaches_no_public_host(ask, host):
    url, uris = host
    public = f"{url}/public"
    assert (await ask("config"))["searchHosts"] == [{"url": f"{url}/own", "type": "central"}]
    assert await ask("search", host=public, q="a") == {"status": "failed", "reason": "offline"}
    for kind in ("repository", "search"):
        visit = await ask("setup", {"kind": kind, "url": public, "path": ""})
        assert visit == {"failure": "offline"}
    assert uris == []


async def test_setup_visits_only_configured_services(ask, host):
    url, uris = host
    moved, *_ = (await ask("setup"))["services"]
    assert moved == {
        "kind": "repository",
        "url": f"{url}/moved",
        "isPublic": False,
        "hasLogin": True,
    }
    for change in ({"url": f"{url}/other"}, {"kind": "ambari"}, {"path": "../a"}, {"path": 1}):
        assert await ask("setup", moved | {"path": ""} | change) == 400
    assert uris == []


async def test_a_refused_redirect_is_named_by_its_origin_alone(ask, host):
    moved, *_ = (await ask("setup"))["services"]
    assert await ask("setup", moved | {"path": "a"}) == {"failure": "redirect", "detail": host[0]}


async def test_a_visit_tells_the_causes_apart(jp_asyncio_loop):
    async def refuse(reader, writer):
        await reader.read(10_000)
        writer.write(b"HTTP/1.1 407 Login needed\r\nContent-Length: 0\r\n\r\n")
        writer.close()

    async def cause(**options):
        return (await observe(aiohttp.request("GET", f"https://{address}", **options)))["failure"]

    async with await asyncio.start_server(refuse, "127.0.0.1") as server:
        address = f"127.0.0.1:{server.sockets[0].getsockname()[1]}"
        assert await cause() == "not-tls"
        assert await cause(proxy=f"http://{address}") == "proxy-login"
    assert await cause() == "unreachable"
    assert await cause(proxy=f"http://{address}") == "proxy-unreachable"


async def test_a_root_that_is_ignored_is_reported(ask):
    [problem] = (await ask("config"))["problems"]
    assert problem["key"] == "roots[0].uri"
    assert "no query" in problem["message"]
