"""One profile's attempts at one drill, with all that a screen asks of them worked out once."""

from collections.abc import Iterable
from functools import cached_property

from sim.records.attempt import Attempt


def in_order(attempts: Iterable[Attempt]) -> list[Attempt]:
    """Oldest first."""
    return sorted(attempts, key=lambda attempt: (attempt.started, attempt.folder.name))


class DrillRecord:
    """It is never changed: a new attempt makes a new record. Its lists are for reading only."""

    def __init__(self, attempts: Iterable[Attempt] = ()) -> None:
        self.attempts = in_order(attempts)
        self.curve = [attempt for attempt in self.attempts if attempt.counts]
        self.best = max(self.curve, key=lambda attempt: attempt.merit, default=None)
        self.disturbed = [attempt for attempt in self.curve if attempt.disturbed]
        steered_s = [each.duration_s for each in self.attempts if each.device != "pilot"]
        self.steered_count, self.steered_s = len(steered_s), sum(steered_s)

    @property
    def medal(self) -> str | None:
        return self.best.medal if self.best else None

    @cached_property
    def best_first(self) -> list[Attempt]:
        """The attempts that count. Of two equal ones, the older is first."""
        return sorted(self.curve, key=lambda attempt: attempt.merit, reverse=True)
