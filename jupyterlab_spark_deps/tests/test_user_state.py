"""Per-user state under a second server, and after damage."""

import asyncio
import json
import logging
from pathlib import Path

import pytest
from jupyter_core.paths import jupyter_data_dir

from jupyterlab_spark_deps.user_state import UserState


@pytest.fixture
def file(jp_environ):
    path = Path(jupyter_data_dir(), "spark-deps", "preferences.json")
    path.parent.mkdir(parents=True, exist_ok=True)
    return path


def put(jp_fetch, key):
    body = json.dumps({"key": key, "value": 1})
    return jp_fetch("spark-deps", "preferences", method="PUT", body=body, raise_error=False)


async def keys(jp_fetch):
    reply = await jp_fetch("spark-deps", "preferences")
    return [entry["key"] for entry in json.loads(reply.body)["entries"]]


async def test_two_servers_keep_each_others_entries(jp_fetch, file):
    other = UserState(file.parent, logging.getLogger())
    ours, theirs = ([f"{server}{n}" for n in range(40)] for server in "ab")

    async def write_ours():
        for key in ours:
            await put(jp_fetch, key)

    await asyncio.gather(
        write_ours(),
        *(other.update("preferences", lambda old, k=key: [*old, {"key": k}]) for key in theirs),
    )
    assert sorted(await keys(jp_fetch)) == sorted(ours + theirs)


@pytest.mark.parametrize(
    "damaged",
    [b'{"version": 1, "items": [{"key": "a"', b"\0" * 9, b"[1]", b'{"version": 1, "items": {}}'],
)
async def test_a_damaged_file_is_copied_before_it_is_replaced(jp_fetch, file, damaged):
    file.write_bytes(damaged)
    assert await keys(jp_fetch) == []
    await put(jp_fetch, "new")
    assert await keys(jp_fetch) == ["new"]
    assert [it.read_bytes() for it in file.parent.glob("preferences.json.damaged-*")] == [damaged]


async def test_a_file_that_cannot_be_read_is_not_replaced(jp_fetch, file):
    file.symlink_to(file)
    assert (await put(jp_fetch, "new")).code == 500
    assert file.is_symlink()


async def test_a_file_of_another_version_is_not_replaced(jp_fetch, file):
    file.write_text('{"version": 2}')
    assert (await put(jp_fetch, "new")).code == 409
    assert file.read_text() == '{"version": 2}'
