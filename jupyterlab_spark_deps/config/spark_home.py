"""What a local Spark installation says about dependencies."""

import re
from collections.abc import Mapping
from pathlib import Path

from .model import SparkHome

_DEPENDENCY_KEY = re.compile(
    r"spark\.(jars(\..+)?|submit\.pyFiles|sql\.extensions|sql\.catalog\.spark_catalog"
    r"|plugins|extraListeners|serializer|kryo\.registrator"
    r"|(driver|executor)\.(userClassPathFirst|extraClassPath))"
)
_PROPERTY = re.compile(r"\s*([^#!\s=:][^\s=:]*)\s*[=:]?\s*(.*?)\s*")
_LOGIN = re.compile(
    r"""(?<=://) (?:
        [^/:,\s]* : (?!\d+[/,]) (?:(?!://)\S)* @  # A user and a password, not a host and a port.
        | (?:(?<=http://)|(?<=https://)) [^/,\s]* @  # A token. In Azure's URIs it is a container.
    )""",
    re.IGNORECASE | re.VERBOSE,
)
_QUERY = re.compile(r"\?[^,\s]*=[^,\s]*")


def read_spark_home(home: Path) -> SparkHome:
    """Raises ``OSError`` where the folder is no Spark installation."""
    jars = sorted(jar.name for jar in (home / "jars").iterdir() if jar.suffix == ".jar")
    return SparkHome(jars, dependency_settings(read_spark_defaults(home)))


def read_spark_defaults(home: Path) -> dict[str, str]:
    """Every setting of ``spark-defaults.conf``, a Java properties file. May hold secrets."""
    try:
        text = (home / "conf" / "spark-defaults.conf").read_text("utf-8", "replace")
    except FileNotFoundError:
        return {}
    uncommented = re.sub(r"(?m)^[ \t]*[#!].*", "", text)
    lines = re.sub(r"\\\n[ \t]*", "", uncommented).splitlines()
    properties = filter(None, map(_PROPERTY.fullmatch, lines))
    return {match[1]: re.sub(r"\\(\W)", r"\1", match[2]) for match in properties}


def dependency_settings(settings: Mapping[str, str]) -> dict[str, str]:
    """The settings that decide what Spark loads, without the logins and tokens in their URLs."""
    return {
        key: _QUERY.sub("", _LOGIN.sub("", value))
        for key, value in settings.items()
        if _DEPENDENCY_KEY.fullmatch(key)
    }
