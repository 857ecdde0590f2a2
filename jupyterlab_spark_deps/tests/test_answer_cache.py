"""What the contract suite can't try on loopback: hosts that never replace a release."""

import pytest

from jupyterlab_spark_deps.cache import CacheFolder
from jupyterlab_spark_deps.config.defaults import PUBLIC_HOSTS
from jupyterlab_spark_deps.maven.answer import FileRequest, found
from jupyterlab_spark_deps.maven.cache import AnswerCache, now_ms


@pytest.mark.parametrize(
    ("repository", "path", "is_fresh"),
    [
        (PUBLIC_HOSTS["sparkPackages"], "g/a/1/a-1.pom", True),
        (PUBLIC_HOSTS["sparkPackages"], "g/a/maven-metadata.xml", False),
        ("http://127.0.0.1/maven2", "g/a/1/a-1.pom", False),
    ],
)
def test_what_is_fresh_after_a_day(tmp_path, monkeypatch, repository, path, is_fresh):
    cache = AnswerCache(CacheFolder(tmp_path, 1_000_000))
    request = FileRequest(repository, path, "text")
    cache.write(request, found("<project/>"))
    monkeypatch.setattr("jupyterlab_spark_deps.maven.cache.now_ms", lambda: now_ms() + 86_400_000)
    assert cache.read(request) == (found("<project/>"), is_fresh)
