"""What the server extension lets through to Ambari. Jest drives it against the stand-in."""

import json
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

PASSWORD = "s3cret"
SAVE = {"method": "PUT", "path": "clusters/c", "body": {"Clusters": {"desired_config": {}}}}


@pytest.fixture
def server():
    """Records each path, and answers by its first segment."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            server.paths.append(self.path)
            echo = json.dumps({"message": f"{PASSWORD} {self.headers['Authorization']}"})
            status, body = {"moved": (302, ""), "echo": (403, echo), "page": (200, "<p>")}.get(
                self.path.split("/")[1], (200, "{}")
            )
            self.send_response(status)
            self.send_header("Location", "/elsewhere")
            self.end_headers()
            self.wfile.write(body.encode())

        do_PUT = do_POST = do_DELETE = do_GET

    server = HTTPServer(("127.0.0.1", 0), Handler)
    server.paths, server.url = [], f"http://127.0.0.1:{server.server_port}"
    threading.Thread(target=server.serve_forever, args=(0.01,)).start()
    yield server
    server.shutdown()
    server.server_close()


@pytest.fixture
def server_settings(server):
    return {"ambariUrls": [f"{server.url}/{name}" for name in ("ok", "moved", "echo", "page")]}


@pytest.fixture
def call(jp_fetch, server):
    async def call(at="ok", **changes):
        login = {"url": f"{server.url}/{at}", "username": "admin", "password": PASSWORD}
        body = json.dumps(login | {"method": "GET", "path": "clusters"} | changes)
        reply = await jp_fetch(
            "spark-deps/ambari/call", method="POST", body=body, raise_error=False
        )
        return json.loads(reply.body) if reply.code == 200 else reply.code

    return call


async def test_an_address_needs_the_admin_or_consent(call, jp_fetch, server, jp_data_dir):
    async def consent(method):
        body = json.dumps({"url": f"{server.url}/typed/"})
        await jp_fetch(
            "spark-deps/ambari/addresses", method=method, body=body, allow_nonstandard_methods=True
        )

    assert await call("typed") == {"failure": "unconfirmed"}
    await consent("POST")
    assert await call("typed") == {"status": 200, "body": {}}
    stored = "".join(file.read_text() for file in jp_data_dir.rglob("*") if file.is_file())
    assert "/typed" in stored
    assert PASSWORD not in stored
    await consent("DELETE")
    assert await call("typed") == {"failure": "unconfirmed"}
    assert server.paths == ["/typed/api/v1/clusters"]


async def test_only_known_calls_pass_and_writes_are_off(call, server):
    for changes in [
        {"path": "users"},
        {"path": "clusters/../users"},
        {"path": "clusters/c?x=y"},
        {"method": "DELETE", "path": "clusters/c"},
        SAVE | {"body": {"Clusters": {"desired_config": {}, "cluster_name": "renamed"}}},
        {"method": "POST", "path": "clusters/c/requests", "body": {"RequestInfo": {}}},
        {"query": {"type": 1}},
        {"password": None},
    ]:
        assert await call(**changes) == 400
    assert await call(**SAVE) == {"failure": "read-only"}
    assert server.paths == []


async def test_replies_hold_no_login_and_no_page(call, server):
    assert await call("echo") == {"status": 403, "message": "*** Basic ***"}
    assert await call("page") == {"status": 200, "body": None}
    assert await call("moved") == {"status": 302, "message": ""}
    assert "/elsewhere" not in server.paths
