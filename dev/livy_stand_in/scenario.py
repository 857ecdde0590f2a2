"""What a test can ask of the stand-in, beyond Livy's own API."""

from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True)
class Scenario:
    """How the stand-in behaves. A change does not affect the start of an earlier session."""

    # Without Spark, a session is a plain Python process.
    spark: bool = True
    # Without Spark, the state in which a start ends.
    start: Literal["idle", "dead", "starting"] = "idle"
    # The first lines of each session's log.
    log: list[str] = field(default_factory=list)
    # The ids of the sessions that a client is forbidden to delete.
    undeletable: list[int] = field(default_factory=list)

    @property
    def starts_at_once(self) -> bool:
        return not self.spark and self.start == "idle"
