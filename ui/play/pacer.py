"""Turns the real time between frames into whole steps of the simulation."""

from collections.abc import Iterator

from sim.vessel.physics import STEP_S
from sim.vessel.step import Sample
from ui.play.track import interpolated


class Pacer:
    """Frames come at any rate, but a step is always `STEP_S`. The remainder waits for the next."""

    def __init__(self, first: Sample) -> None:
        self._earlier = self._later = first
        self._owed_s = 0.0

    def steps_due(self, simulated_s: float) -> Iterator[None]:
        """Yields once for each step that is now due. Take the step, and `add` its sample."""
        self._owed_s += simulated_s
        while self._owed_s >= STEP_S:
            self._owed_s -= STEP_S
            yield

    def add(self, sample: Sample) -> None:
        self._earlier, self._later = self._later, sample

    def give_up_backlog(self) -> None:
        """Drop the steps that are still due, when the machine cannot keep up."""
        self._owed_s %= STEP_S

    def stop(self) -> None:
        """The run has ended: show its last sample."""
        self._earlier, self._owed_s = self._later, 0.0

    @property
    def sample(self) -> Sample:
        """The present moment, which falls between the last two steps."""
        return interpolated(self._earlier, self._later, min(self._owed_s / STEP_S, 1.0))
