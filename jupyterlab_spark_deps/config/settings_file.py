"""Reads Maven's and Ivy's settings, as ``src/cli/repository/settings-file.ts`` does."""

import html
import re
from pathlib import Path
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from bs4.dammit import UnicodeDammit


class UnusableSettings(Exception):
    """An unreadable settings file. It may name private hosts, so defaults can't replace it."""

    def __init__(self, file: Path, reason: str) -> None:
        super().__init__(f"{file} {reason}")
        self.file = file
        self.reason = reason


def read_settings(file: Path) -> Element:
    """Like Maven, it takes HTML's entities and a blank start, and ignores namespaces."""
    try:
        # Johab is never guessed: it reads an accent and the next "<" as one character.
        text = UnicodeDammit(file.read_bytes(), exclude_encodings=["johab"]).unicode_markup or ""
    except OSError as error:
        raise UnusableSettings(file, f"cannot be read ({error.strerror})") from None
    builder = TreeBuilder()
    parser = expat.ParserCreate()
    parser.StartElementHandler = builder.start
    parser.EndElementHandler = builder.end
    parser.CharacterDataHandler = builder.data
    # Hands over the entities that the file does not declare. No DTD is fetched.
    parser.UseForeignDTD(True)
    parser.SkippedEntityHandler = lambda name, _: builder.data(html.unescape(f"&{name};"))
    xml = text.lstrip()
    try:
        parser.Parse(xml, True)
    except expat.ExpatError as error:
        line = error.lineno + text.removesuffix(xml).count("\n")
        raise UnusableSettings(file, f"is not valid XML at line {line}") from None
    return builder.close()


def is_usable_url(url: str) -> bool:
    """Whether it is a repository's URL, with no variable left in it."""
    return re.match(r"(?i)(https?|file):/", url) is not None and "${" not in url
