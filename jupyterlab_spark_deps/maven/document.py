"""Turns a repository's bytes into the text of a POM or a metadata file."""

import re

from bs4.dammit import UnicodeDammit

from .answer import Answer, failed, found

_ROOTS = {"project", "model", "metadata"}
_COMMENT_OR_TAG = re.compile(r"<!--.*?(?:-->|\Z)|<([A-Za-z_][\w.:-]*)(?:[\s/][^<>]*)?>", re.DOTALL)


def read_document(content: bytes) -> Answer:
    """Proxies and login pages answer 200 too, so the text must be a whole document."""
    text = UnicodeDammit(content, user_encodings=["utf-8", "latin-1"]).unicode_markup or ""
    return found(text) if _is_whole(text) else failed("bad-reply")


def _is_whole(text: str) -> bool:
    root = next((match for match in _COMMENT_OR_TAG.finditer(text) if match[1]), None)
    if root is None or root[1] not in _ROOTS:
        return False
    return root[0].endswith("/>") or re.search(rf"</{root[1]}\s*>", text) is not None
