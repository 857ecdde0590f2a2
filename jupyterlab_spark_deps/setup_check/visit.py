"""One request that bypasses the cache. Its result is ``Visit`` of the core's ``service.ts``."""

import asyncio
import socket
from contextlib import AbstractAsyncContextManager
from pathlib import Path
from typing import Any

import aiohttp

from ..maven.answer import Failure, RefusedRedirect

Visit = dict[str, Any]


async def observe(request: AbstractAsyncContextManager[aiohttp.ClientResponse]) -> Visit:
    """An error's text is never passed on: it can hold the proxy's login."""
    try:
        async with request as response:
            return {"status": response.status, "isPage": response.content_type == "text/html"}
    except RefusedRedirect as refusal:
        return {"failure": "redirect", "detail": refusal.origin}
    except Failure as failure:
        return {"failure": failure.reason}
    except (aiohttp.ClientError, OSError, ValueError, asyncio.TimeoutError) as error:
        return {"failure": _cause(error)}


def observe_file(path: Path) -> Visit:
    """Blocks. Answers for a ``file:`` repository as a server would."""
    try:
        path.stat()
    except PermissionError:
        return {"failure": "unreadable"}
    except (OSError, ValueError):
        return {"status": 404, "isPage": False}
    return {"status": 200, "isPage": False}


def _cause(error: Exception) -> str:
    match error:
        case aiohttp.ClientHttpProxyError():
            return "proxy-login" if error.status == 407 else "proxy-refused"
        case aiohttp.ClientProxyConnectionError():
            return "proxy-unreachable"
        case aiohttp.ClientConnectorCertificateError():
            return "certificate"
        case aiohttp.ClientSSLError():
            return "not-tls"
        case aiohttp.ClientConnectorError(os_error=socket.gaierror()):
            return "unknown-host"
        case asyncio.TimeoutError():
            return "timeout"
    return "unreachable"
