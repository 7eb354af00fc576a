"""Things that happen at one moment of a run, and how a run ends."""

from typing import Literal, NamedTuple

Outcome = Literal["passed", "failed", "finished", "aborted"]


class Event(NamedTuple):
    """A row of events.csv. A contact's value is its closing speed in m/s."""

    t_s: float
    event: str
    detail: str = ""
    value: float | None = None


class Ending(NamedTuple):
    outcome: Outcome
    reason: str
