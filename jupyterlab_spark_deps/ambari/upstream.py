"""Sends a call. No connection, cookie or login is kept afterwards."""

import asyncio
import json
from base64 import b64encode
from typing import Any

import aiohttp
from yarl import URL

from ..proxy import Proxies
from .call import Call

TIMEOUT_SECONDS = 60
MAX_REPLY_BYTES = 20_000_000


async def send(call: Call, proxies: Proxies) -> dict[str, Any]:
    """Answers with ``AmbariReply``. A redirect is never followed: it would take the login along."""
    login = b64encode(f"{call.username}:{call.password}".encode(errors="replace")).decode()
    headers = {
        "Authorization": f"Basic {login}",
        "X-Requested-By": "jupyterlab-spark-deps",
        # Ambari 2.7.3 and older refuse application/json.
        "Content-Type": "text/plain; charset=utf-8",
    }
    try:
        url = URL(f"{call.url.rstrip('/')}/api/v1/{call.path}").with_query(call.query)
        async with aiohttp.request(
            call.method,
            url,
            headers=headers,
            data=None if call.body is None else json.dumps(call.body),
            proxy=proxies.for_url(url),
            allow_redirects=False,
            timeout=aiohttp.ClientTimeout(total=TIMEOUT_SECONDS),
        ) as response:
            body = await _read_json(response)
    except asyncio.TimeoutError:
        return {"failure": "timeout"}
    except aiohttp.ClientSSLError:
        return {"failure": "certificate"}
    except (aiohttp.ClientError, OSError, ValueError):
        return {"failure": "unreachable"}
    if 200 <= response.status < 300:
        return {"status": response.status, "body": body}
    return {"status": response.status, "message": _message(body, [login, call.password])}


async def _read_json(response: aiohttp.ClientResponse) -> Any:
    """None for what is not JSON, so that no other server's page is passed on."""
    content = bytearray()
    async for chunk in response.content.iter_any():
        content += chunk
        if len(content) > MAX_REPLY_BYTES:
            return None
    try:
        return json.loads(content)
    except (ValueError, RecursionError):
        return None


def _message(body: Any, secrets: list[str]) -> str:
    message = str(body.get("message", "")) if isinstance(body, dict) else ""
    for secret in filter(None, secrets):
        message = message.replace(secret, "***")
    return message
