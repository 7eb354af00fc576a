"""Random numbers that are the same on every machine and in every version of Python."""

from collections.abc import Sequence
from typing import TypeVar

from sim.base.noise import stream_key, uniform

T = TypeVar("T")


class Dice:
    """A stream of random numbers. Each `purpose` gets its own stream from the same seed."""

    def __init__(self, seed: int, purpose: str) -> None:
        self._key, self._thrown = stream_key(seed, f"voyage {purpose}"), 0

    def between(self, low: float, high: float) -> float:
        self._thrown += 1
        return low + (high - low) * uniform(self._key, self._thrown)

    def chance(self, share: float) -> bool:
        return self.between(0.0, 1.0) < share

    def pick(self, choices: Sequence[T]) -> T:
        return choices[int(self.between(0.0, len(choices)))]
