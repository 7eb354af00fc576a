"""The type of a drill's part of a run's summary."""

from typing import TypedDict


class StoredDeduction(TypedDict):
    """Points that were taken off, with the reason in English."""

    t_s: float
    """When the fault began."""
    points: float
    text: str
    fails: bool
    """Whether it failed the drill by itself."""


class Marking(TypedDict):
    """The referee's verdict on a run."""

    score: float | None
    """From 0 to 100. None if the scenario is not a drill, or the run was aborted."""
    medal: str | None
    """What the score is worth: "gold", "silver" or "bronze". None unless the drill was passed."""
    deductions: list[StoredDeduction]
    """In the order in which their faults began."""
    parts: dict[str, float]
    """For each part of an exam, the per cent of its own points that was kept."""
