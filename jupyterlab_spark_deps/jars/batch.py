"""Several runs of bytes in one body: ``src/lab/jars/batch.ts`` is the other end."""

import json
from collections.abc import Sequence
from typing import Any


def pack(labels: Sequence[Any], parts: Sequence[bytes]) -> bytes:
    """A line of JSON with each part's label and length, and then the parts."""
    head = [[label, len(part)] for label, part in zip(labels, parts, strict=True)]
    return b"".join([json.dumps(head).encode(), b"\n", *parts])


def unpack(body: bytes) -> list[tuple[str, bytes]]:
    """Raises ``ValueError`` for anything but a batch whose labels are strings."""
    line, _, rest = body.partition(b"\n")
    head = json.loads(line)
    parts, offset = [], 0
    for item in head if isinstance(head, list) else [None]:
        match item:
            case [str(label), int(length)] if 0 <= length <= len(rest) - offset:
                parts.append((label, rest[offset : offset + length]))
                offset += length
            case _:
                raise ValueError("Not a batch")
    return parts
