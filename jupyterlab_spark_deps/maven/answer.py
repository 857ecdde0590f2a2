"""The ``Fetched`` type of ``src/core/maven/repository/client.ts``."""

from dataclasses import dataclass
from typing import Any, Literal

Answer = dict[str, Any]
Reason = Literal[
    "unreachable",
    "timeout",
    "throttled",
    "denied",
    "bad-reply",
    "too-large",
    "not-allowed",
    "offline",
    "private",
]

MISSING: Answer = {"status": "missing"}


@dataclass(frozen=True)
class FileRequest:
    repository: str
    path: str
    want: str


class Failure(Exception):
    """A service gave no usable answer. It never means "not there"."""

    def __init__(self, reason: Reason) -> None:
        super().__init__(reason)
        self.reason: Reason = reason


class RefusedRedirect(Failure):
    def __init__(self, origin: str = "") -> None:
        super().__init__("not-allowed")
        #: Where it leads. The rest of the address may be a signed token.
        self.origin = origin


def found(value: str | int | None) -> Answer:
    return {"status": "found", "value": value}


def failed(reason: Reason) -> Answer:
    return {"status": "failed", "reason": reason}
