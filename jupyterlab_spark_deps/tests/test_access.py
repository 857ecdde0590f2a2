"""Every route, present and future, needs the login and the authorizer's consent."""

import json

import pytest
from jupyter_server.auth import Authorizer
from tornado.web import RequestHandler

from jupyterlab_spark_deps.app import ROUTES

ENDPOINTS = [
    (path, method)
    for path, handler in ROUTES
    for method in RequestHandler.SUPPORTED_METHODS
    if method != "OPTIONS"
    and getattr(handler, method.lower()) is not RequestHandler._unimplemented_method
]
every_endpoint = pytest.mark.parametrize(("path", "method"), ENDPOINTS)


@pytest.fixture
def jp_base_url():
    return "/user/someone/"


@pytest.fixture
def status(jp_serverapp, http_server_client):
    async def fetch(url, method, headers):
        response = await http_server_client.fetch(
            url,
            method=method,
            headers=headers,
            body="{}" if method in {"POST", "PUT", "PATCH"} else None,
            follow_redirects=False,
            raise_error=False,
        )
        return response.code

    return fetch


@every_endpoint
async def test_access(status, jp_serverapp, jp_auth_header, jp_base_url, path, method):
    route = f"spark-deps/{path}"
    assert await status(jp_base_url + route, method, jp_auth_header) in {200, 204, 400}
    assert await status("/" + route, method, jp_auth_header) in {403, 404}

    # With a valid XSRF pair, so that only the missing login can be the reason.
    anonymous = {"Cookie": "_xsrf=abcd", "X-XSRFToken": "abcd"}
    assert await status(jp_base_url + route, method, anonymous) == 403

    asked = []

    class Refusing(Authorizer):
        def is_authorized(self, handler, user, action, resource):
            asked.append(resource)
            return False

    jp_serverapp.web_app.settings["authorizer"] = Refusing()
    assert await status(jp_base_url + route, method, jp_auth_header) == 403
    assert asked == ["spark-deps"]


@pytest.mark.parametrize(
    "server_settings",
    [
        {
            "repositories": [{"url": "http://127.0.0.1/m2", "username": "u", "password": "s3cret"}],
            "roots": [{"uri": "s3a://bucket", "options": {"secret": "s3cret"}}],
            "limits": {"modules": "s3cret"},
        }
    ],
)
async def test_config_route_keeps_secrets(jp_fetch):
    body = (await jp_fetch("spark-deps", "config")).body.decode()
    config = json.loads(body)
    assert config["repositories"] == ["http://127.0.0.1/m2"]
    assert config["problems"] == [{"key": "limits.modules", "message": "must be of type integer"}]
    assert "s3cret" not in body
