"""Amazon S3, and stores that speak its protocol."""

import hashlib
from collections.abc import Awaitable, Callable
from functools import partial
from typing import Any

import aiohttp
from aiobotocore.httpsession import AIOHTTPSession  # type: ignore[import-untyped]
from s3fs import S3FileSystem

from ..failure import StorageError, refusing_redirects
from ..location import Location
from .base import Draft, Entry, Listing, Page, base64_of, milliseconds
from .objects import ObjectDriver, transfer

_REFUSING_REDIRECTS = refusing_redirects()


class _SessionWithoutRedirects(AIOHTTPSession):  # type: ignore[misc]
    """aiobotocore has no setting for this."""

    async def _get_session(self, proxy_url: str | None) -> aiohttp.ClientSession:
        session: aiohttp.ClientSession = await super()._get_session(proxy_url)
        if _REFUSING_REDIRECTS not in session.trace_configs:
            session.trace_configs.append(_REFUSING_REDIRECTS)
        return session


class S3Driver(ObjectDriver):
    def __init__(self, location: Location, options: dict[str, Any]) -> None:
        config = {
            "retries": {"max_attempts": 1},
            # Many stores that speak S3 refuse the newer checksums that botocore adds unasked.
            "request_checksum_calculation": "when_required",
            **options.get("config_kwargs", {}),
            "http_session_cls": _SessionWithoutRedirects,
        }
        self._fs = S3FileSystem(**options | {"config_kwargs": config}, skip_instance_cache=True)
        self._fs.retries = 1
        self._bucket = location.authority

    async def list_objects(self, listing: Listing) -> Page:
        parameters = {"Prefix": listing.prefix, "MaxKeys": listing.limit}
        if not listing.recursive:
            parameters["Delimiter"] = "/"
        if listing.marker:
            parameters["ContinuationToken"] = listing.marker
        reply = await self._call("list_objects_v2", **parameters)
        if reply is None:
            raise StorageError("not-found")
        # botocore reads any well-formed page, a proxy's login form too, as an empty listing.
        if "IsTruncated" not in reply:
            raise StorageError("failed", "not a listing")
        folders = [Entry(item["Prefix"]) for item in reply.get("CommonPrefixes", [])]
        files = [
            Entry(item["Key"], item["Size"], milliseconds(item["LastModified"]), item.get("ETag"))
            for item in reply.get("Contents", [])
        ]
        return Page(folders + files, reply.get("NextContinuationToken"))

    async def head_object(self, path: str) -> Entry | None:
        reply = await self._call("head_object", Key=path)
        return reply and Entry(
            path, reply["ContentLength"], milliseconds(reply["LastModified"]), reply.get("ETag")
        )

    async def get_range(self, path: str, offset: int, length: int) -> bytes:
        span = f"bytes={offset}-{offset + length - 1}"
        async with (await self._demand("get_object", Key=path, Range=span))["Body"] as body:
            return bytes(await body.read())

    def draft(self, path: str, overwrite: bool) -> Draft:
        return _Multipart(partial(self._demand, Key=path), overwrite)

    async def _demand(self, method: str, **parameters: Any) -> Any:
        reply = await self._call(method, **parameters)
        if reply is None:
            raise StorageError("not-found")
        return reply

    async def _call(self, method: str, **parameters: Any) -> Any:
        try:
            return await self._fs._call_s3(
                method, Bucket=self._bucket, **self._fs.req_kw, **parameters
            )
        except FileNotFoundError:
            return None


class _Multipart(Draft):
    """A multipart upload, or one request for a small file. S3 checks each body's MD5."""

    def __init__(self, call: Callable[..., Awaitable[Any]], overwrite: bool) -> None:
        self._call = partial(transfer, call)
        self._condition = {} if overwrite else {"IfNoneMatch": "*"}
        self._id: str | None = None
        self._parts: list[dict[str, Any]] = []

    def append(self, part: bytes) -> None:
        self._id = self._id or self._call("create_multipart_upload")["UploadId"]
        number = len(self._parts) + 1
        reply = self._call("upload_part", UploadId=self._id, PartNumber=number, **_body(part))
        self._parts.append({"PartNumber": number, "ETag": reply["ETag"]})

    def commit(self, last_part: bytes) -> None:
        if self._id is None:
            self._publish("put_object", **_body(last_part))
            return
        if last_part:
            self.append(last_part)
        parts = {"Parts": self._parts}
        self._publish("complete_multipart_upload", UploadId=self._id, MultipartUpload=parts)

    def discard(self) -> None:
        if self._id is not None:
            self._call("abort_multipart_upload", UploadId=self._id)

    def _publish(self, method: str, **parameters: Any) -> None:
        try:
            self._call(method, **parameters, **self._condition)
        except OSError as error:
            # s3fs knows this answer only in Amazon's own words.
            reply = getattr(error.__cause__, "response", {})
            if reply.get("Error", {}).get("Code") == "PreconditionFailed":
                raise StorageError("exists") from None
            raise


def _body(content: bytes) -> dict[str, Any]:
    return {"Body": content, "ContentMD5": base64_of(hashlib.md5(content, usedforsecurity=False))}
