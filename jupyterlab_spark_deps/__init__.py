"""The server extension of jupyterlab-spark-deps: access to repositories and storage."""

from .app import SparkDepsApp

__all__ = ["SparkDepsApp"]


def _jupyter_labextension_paths() -> list[dict[str, str]]:
    return [{"src": "labextension", "dest": "jupyterlab-spark-deps"}]


def _jupyter_server_extension_points() -> list[dict[str, object]]:
    return [{"module": "jupyterlab_spark_deps", "app": SparkDepsApp}]
