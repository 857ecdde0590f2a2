"""Storage that refuses, redirects, hangs or is not there."""

import asyncio
import logging
import socket
import sys
import threading
from urllib.parse import unquote

import pytest

from jupyterlab_spark_deps.storage.drivers import base

from .storage_services import SECRET, Routes, root_at, serving

SERVICES = ["azure", "s3", "gcs", "hdfs"]
SAS_CONNECTION = "BlobEndpoint=http://127.0.0.1:{}/account;SharedAccessSignature=sv=1&sig={}"


class Endpoint:
    """A test replaces ``answer``."""

    def answer(self):
        return 500, ""


@pytest.fixture
def endpoint():
    endpoint = Endpoint()
    with serving(lambda *_: endpoint.answer()) as endpoint.port:
        yield endpoint


@pytest.fixture
def closed_port():
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        yield reserved.getsockname()[1]


@pytest.fixture
def roots(endpoint, closed_port, tmp_path):
    roots = {service: root_at(service, endpoint.port) for service in SERVICES}
    roots["azure"]["options"] = {"connection_string": SAS_CONNECTION.format(endpoint.port, SECRET)}
    roots |= {f"dead {it}": root_at(it, closed_port, "dead/") for it in SERVICES}
    return roots | {"disk": {"uri": f"{tmp_path.as_uri()}/"}}


@pytest.fixture
def server_settings(roots):
    return {"roots": list(roots.values())}


@pytest.fixture
def routes(jp_fetch, jp_serverapp, monkeypatch, caplog):
    caplog.set_level(logging.INFO)
    monkeypatch.setattr(jp_serverapp.log, "propagate", True)
    yield Routes(jp_fetch, monkeypatch)
    log = "\n".join(map(logging.Formatter().format, caplog.get_records("call")))
    assert SECRET not in unquote(log)


@pytest.fixture
def reasons(routes, roots):
    """Why listing a root fails, and why a stat in it does."""

    async def reasons(name):
        uri = roots[name]["uri"]
        page, [result] = await asyncio.gather(routes.page(uri), routes.stat(uri, "a.jar"))
        return {page["failure"]["reason"], result["failure"]["reason"]}

    return reasons


@pytest.mark.parametrize("service", SERVICES)
async def test_refusal_keeps_its_text_to_itself(reasons, endpoint, service):
    # gcsfs logs what the service answers, which never holds its bearer token.
    message = "No." if service == "gcs" else SECRET
    body = f"<Error><Code>AccessDenied</Code><Message>{message}</Message></Error>"
    endpoint.answer = lambda: (403, body, {"Content-Type": "application/xml"})
    assert await reasons(service) == {"denied"}


@pytest.mark.parametrize("service", SERVICES)
async def test_redirect_is_not_followed(reasons, endpoint, service):
    asked = []
    with serving(lambda path, _: asked.append(path) or (200, "")) as port:
        endpoint.answer = lambda: (307, "", {"Location": f"http://127.0.0.1:{port}/"})
        assert await reasons(service) == {"redirect"}
    assert asked == []


@pytest.mark.parametrize("service", ["azure", "s3", "hdfs"])
async def test_dead_endpoint(reasons, service):
    assert await reasons(f"dead {service}") == {"unreachable"}


@pytest.mark.parametrize("service", SERVICES)
async def test_login_page_is_neither_empty_nor_missing(reasons, endpoint, service):
    endpoint.answer = lambda: (200, "<html>Sign in</html>", {"Content-Type": "text/html"})
    assert await reasons(service) == {"failed"}


@pytest.mark.parametrize("service", SERVICES)
async def test_hanging_root_holds_up_no_other(routes, roots, endpoint, monkeypatch, service):
    monkeypatch.setattr(base, "TIMEOUT_SECONDS", 2)
    released = threading.Event()
    endpoint.answer = lambda: released.wait(60) and (403, "")
    hanging = asyncio.ensure_future(routes.stat(roots[service]["uri"], *"abcdefghijkl"))
    assert (await routes.page(roots["disk"]["uri"]))["entries"]
    assert not hanging.done()
    assert {result["failure"]["reason"] for result in await hanging} == {"timeout"}
    released.set()


@pytest.mark.parametrize(
    ("extra", "module"), [("azure", "adlfs"), ("s3", "s3fs"), ("gcs", "gcsfs")]
)
async def test_missing_driver_names_its_extra(routes, roots, monkeypatch, extra, module):
    for name in (module, f"{module}.core"):
        monkeypatch.setitem(sys.modules, name, None)
    monkeypatch.delitem(sys.modules, f"jupyterlab_spark_deps.storage.drivers.{extra}", False)
    page = await routes.page(roots[extra]["uri"])
    assert page == {"failure": {"reason": "no-driver", "detail": extra}}
