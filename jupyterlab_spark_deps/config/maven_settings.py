"""What the user's Maven asks in place of Central, as in the command's ``maven-settings.ts``."""

import os
import re
from contextlib import suppress
from pathlib import Path
from xml.etree.ElementTree import Element

from .settings_file import UnusableSettings, is_usable_url, read_settings


def central_replacement() -> tuple[str, str, str] | None:
    """Its URL, user name and password. Raises ``UnusableSettings``."""
    file = Path.home() / ".m2" / "settings.xml"
    if _is_absent(file):
        return None
    settings = read_settings(file)
    entries = [*_mirrors_of_central(settings), *_redefinitions_of_central(settings)]
    if not entries:
        return None
    entry = entries[0]
    if _value(entry, "blocked") == "true":
        raise UnusableSettings(file, "blocks Central")
    url = _value(entry, "url")
    if not is_usable_url(url):
        raise UnusableSettings(file, "replaces Central with no URL, or one with an unset variable")
    for server in settings.iterfind("servers/*"):
        if _value(server, "id") == _value(entry, "id"):
            return url, _value(server, "username"), _value(server, "password")
    return url, "", ""


def _is_absent(file: Path) -> bool:
    """A broken link or a closed folder counts as a file, since it may name a mirror."""
    with suppress(OSError):
        try:
            file.lstat()
        except (FileNotFoundError, NotADirectoryError):
            return True
    return False


def _mirrors_of_central(settings: Element) -> list[Element]:
    """A mirror of exactly Central goes before the first pattern that covers it."""
    mirrors = [it for it in settings.iterfind("mirrors/*") if _covers(_value(it, "mirrorOf"))]
    return sorted(mirrors, key=lambda mirror: _value(mirror, "mirrorOf") != "central")


def _covers(mirror_of: str) -> bool:
    names = {name.strip() for name in mirror_of.split(",")}
    return "!central" not in names and not names.isdisjoint({"central", "*", "external:*"})


def _redefinitions_of_central(settings: Element) -> list[Element]:
    """An active profile can give the id ``central`` to another host. The last one wins."""
    active = {_value(each, ".") for each in settings.iterfind("activeProfiles/*")}
    return [
        repository
        for profile in reversed(settings.findall("profiles/*"))
        if _value(profile, "id") in active
        or _value(profile, "activation/activeByDefault") == "true"
        for repository in profile.iterfind("repositories/*")
        if _value(repository, "id") == "central"
    ]


def _value(parent: Element, path: str) -> str:
    """A variable that is not set stays as it is written."""
    text = parent.findtext(path, "").strip().replace("${user.home}", str(Path.home()))
    return re.sub(r"\$\{env\.(\w+)}", lambda match: os.environ.get(match[1], match[0]), text)
