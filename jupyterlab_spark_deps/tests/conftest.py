import json

import pytest

PROXY_VARIABLES = ["http_proxy", "https_proxy", "all_proxy", "no_proxy"]


@pytest.fixture
def server_settings():
    """The keys of spark-deps.json. Override it, or parametrize a test with it."""
    return {}


@pytest.fixture
def jp_server_config(server_settings, jp_environ, tmp_path, monkeypatch):
    file = tmp_path / "spark-deps.json"
    loopback_only = {
        "version": 1,
        "repositories": [],
        "searchHosts": [],
        "cache": {"directory": str(tmp_path / "cache")},
    }
    file.write_text(json.dumps(loopback_only | server_settings))
    monkeypatch.setenv("SPARK_DEPS_CONFIG", str(file))
    # Otherwise a Hadoop client on this machine would bring its cluster's storage.
    monkeypatch.setenv("HADOOP_CONF_DIR", str(tmp_path))
    for name in PROXY_VARIABLES:
        monkeypatch.delenv(name, raising=False)
        monkeypatch.delenv(name.upper(), raising=False)
    return {"ServerApp": {"jpserver_extensions": {"jupyterlab_spark_deps": True}}}
