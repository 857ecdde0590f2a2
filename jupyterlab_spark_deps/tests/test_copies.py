"""The route that uploads and freezes: who may write, what arrives, and how it ends."""

import asyncio
import hashlib
import json
import threading
import zipfile
import zipimport
from types import SimpleNamespace

import aiohttp
import pytest
from yarl import URL

from jupyterlab_spark_deps.storage.drivers import base

from .storage_services import Routes
from .writable_services import serving

JAR = bytes(range(256)) * 4000
SHA1 = hashlib.sha1(JAR).hexdigest()


@pytest.fixture
def repository():
    """While ``flowing`` is clear, a jar stops half way."""
    state = SimpleNamespace(files={"/a.jar": JAR}, flowing=threading.Event(), downloads=0)
    state.flowing.set()

    def answer(request):
        content = state.files.get(request.route)
        if content is None:
            return 404, b""
        if request.command == "GET" and content is JAR:
            state.downloads += 1
            if not state.flowing.is_set():
                head = b"HTTP/1.0 200 OK\r\nContent-Length: %d\r\n\r\n" % len(JAR)
                request.wfile.write(head + JAR[: len(JAR) // 2])
                state.flowing.wait()
                request.wfile.write(JAR[len(JAR) // 2 :])
        return 200, content

    with serving(answer) as port:
        state.url = f"http://127.0.0.1:{port}"
        state.jar = {"from": "repository", "repository": state.url, "path": "a.jar"}
        yield state
        state.flowing.set()


@pytest.fixture
def store(tmp_path):
    (tmp_path / "store").mkdir()
    return tmp_path / "store"


@pytest.fixture
def server_settings(store, repository, tmp_path):
    return {
        "repositories": [{"url": repository.url}],
        "roots": [{"uri": str(store), "writable": True}, {"uri": str(tmp_path / "shelf")}],
    }


@pytest.fixture
def copy(jp_fetch, store):
    """Gives the last line, or the status of a refusal."""

    async def copy(source, path="a.jar", root=store, **more):
        body = {"source": source, "root": f"{root.as_uri()}/", "path": path, **more}
        response = await jp_fetch(
            "spark-deps/storage/copy", method="POST", body=json.dumps(body), raise_error=False
        )
        return json.loads(response.body.splitlines()[-1]) if response.code == 200 else response.code

    return copy


def failure(side, reason):
    return {"failure": {"side": side, "reason": reason}}


def write(folder, files):
    for path, text in files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_text(text)


async def test_uploads_and_overwrites_only_when_told(copy, store, jp_root_dir):
    source = {"from": "file", "path": "a.py"}
    write(jp_root_dir, {"a.py": "one"})
    assert await copy(source, "lib/a.py") == {"copied": {"verified": False}}
    write(jp_root_dir, {"a.py": "two"})
    assert await copy(source, "lib/a.py") == failure("storage", "exists")
    assert (store / "lib/a.py").read_text() == "one"
    assert "copied" in await copy(source, "lib/a.py", overwrite=True)
    assert (store / "lib/a.py").read_text() == "two"


async def test_zips_a_folder_that_python_imports_from(copy, store, jp_root_dir):
    files = ["__init__.py", "data/é.txt", ".env", ".git/HEAD", "__pycache__/a.pyc"]
    write(jp_root_dir / "mylib", dict.fromkeys(files, "x = 1"))
    (jp_root_dir / "mylib/data/loop").symlink_to("..")
    (jp_root_dir / "mylib/dangling").symlink_to("gone")
    (jp_root_dir / "empty").mkdir()
    folder = {"from": "folder", "path": "mylib"}
    await copy(folder | {"keepsName": True}, "named.zip")
    await copy(folder | {"keepsName": False}, "bare.zip")

    assert zipimport.zipimporter(str(store / "named.zip")).get_source("mylib") == "x = 1"
    with zipfile.ZipFile(store / "bare.zip") as archive:
        assert archive.namelist() == ["__init__.py", "data/", "data/é.txt"]
        assert archive.testzip() is None
    empty = folder | {"path": "empty", "keepsName": True}
    assert await copy(empty) == failure("source", "empty")


async def test_stays_inside_the_file_browser_and_the_root(copy, store, jp_root_dir, tmp_path):
    write(jp_root_dir, {"a.py": "", ".hidden.py": "", "../beside.py": ""})
    for path in ("../beside.py", ".hidden.py", "gone.py", "", "a\0.py"):
        assert await copy({"from": "file", "path": path}) == failure("source", "not-found"), path
    (store / "out").symlink_to(tmp_path)
    for path in ("../a.py", "/a.py", "out/a.py", "folder/"):
        outcome = await copy({"from": "file", "path": "a.py"}, path)
        assert outcome == failure("storage", "outside-roots"), path
    assert [it.name for it in store.iterdir()] == ["out"]
    assert not (tmp_path / "a.py").exists()


async def test_writes_only_where_its_owner_allows(
    copy, repository, tmp_path, jp_fetch, monkeypatch
):
    async def add(folder, **more):
        body = {"uri": str(folder), **more}
        return (await Routes(jp_fetch, monkeypatch).call("roots", "POST", body))[0]

    shelf, own = tmp_path / "shelf", tmp_path / "own"
    for folder in (shelf, shelf / "below"):
        assert await add(folder, writable=True) == 400
        assert await copy(repository.jar, root=folder) == 403
    await add(own)
    assert await copy(repository.jar, root=own) == 403
    await add(own, writable=True)
    assert "copied" in await copy(repository.jar, root=own)
    await add(own, writable=False)
    assert await copy(repository.jar, "b.jar", root=own) == 403


async def test_freezes_a_jar_only_with_its_checksum(copy, store, repository):
    repository.files["/a.jar.sha1"] = b"0" * 40
    assert await copy(repository.jar) == failure("source", "checksum")
    repository.files["/a.jar.sha1"] = b"Please log in"
    assert await copy(repository.jar) == failure("source", "bad-reply")
    assert await copy(repository.jar | {"path": "b.jar"}) == failure("source", "not-found")
    unagreed = repository.jar | {"repository": f"{repository.url}/other"}
    assert await copy(unagreed) == failure("source", "not-allowed")
    assert list(store.iterdir()) == []

    repository.files["/a.jar.sha1"] = f"{SHA1.upper()}  a.jar\n".encode()
    repository.downloads = 0
    for _ in range(2):
        assert await copy(repository.jar) == {"copied": {"verified": True}}
    assert (store / "a.jar").read_bytes() == JAR
    assert repository.downloads == 1

    (store / "a.jar").write_bytes(JAR[::-1])
    assert await copy(repository.jar) == failure("storage", "exists")


async def test_keeps_an_identical_file_that_has_no_checksum(
    copy, store, repository, jp_root_dir, monkeypatch
):
    monkeypatch.setattr(base, "PART_BYTES", 100_000)
    write(jp_root_dir, {"lib/a.py": "x = 1", "empty.py": ""})
    sources = {
        "a.jar": repository.jar,
        "a.py": {"from": "file", "path": "lib/a.py"},
        "empty.py": {"from": "file", "path": "empty.py"},
        "lib.zip": {"from": "folder", "path": "lib", "keepsName": True},
    }
    for path, source in sources.items():
        await copy(source, path)
        inode = (store / path).stat().st_ino
        assert await copy(source, path) == {"copied": {"verified": False}}, path
        assert (store / path).stat().st_ino == inode

    for other in (b"", JAR[:-1], JAR[:-1] + b"x", JAR + b"x"):
        (store / "a.jar").write_bytes(other)
        assert await copy(repository.jar) == failure("storage", "exists")


async def test_closing_the_connection_cancels(
    store, repository, jp_fetch, jp_http_port, jp_base_url, jp_auth_header, monkeypatch
):
    async def until(condition):
        async with asyncio.timeout(30):
            while not condition():  # noqa: ASYNC110
                await asyncio.sleep(0.01)

    monkeypatch.setattr(base, "PART_BYTES", 100_000)
    repository.flowing.clear()
    body = {"source": repository.jar, "root": f"{store.as_uri()}/", "path": "a.jar"}
    url = f"http://127.0.0.1:{jp_http_port}{jp_base_url}spark-deps/storage/copy"
    async with aiohttp.ClientSession(headers=jp_auth_header) as browser:
        response = await browser.post(URL(url, encoded=True), json=body, raise_for_status=True)
        await until(lambda: list(store.glob(".*.part")))
        async for line in response.content:
            progress = json.loads(line)["progress"]
            # A download is counted in whole blocks.
            if 0 < progress["done"] <= len(JAR) // 2 and progress["total"] == len(JAR):
                break
        response.close()
    # Once a later request is answered, the server has seen the first one close.
    await jp_fetch("spark-deps/config")
    repository.flowing.set()
    await until(lambda: not list(store.glob(".*.part")))
    assert list(store.iterdir()) == []
