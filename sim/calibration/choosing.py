"""Chooses the few unknowns that the logs speak for, by Bayesian evidence in the linear problem."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from sim.calibration.log import Floats

MOST_FIGURES = 6
_PRICE = 3.0  # of each unknown, in twice the log odds: about one in five is expected to be wrong


class Evidence(NamedTuple):
    """The logs' sum of squares is x·curvature·x − 2 pull·x + a constant.

    x holds each unknown's distance from its starting value, over its likely error.
    """

    curvature: Floats
    pull: Floats

    def best(self, free: list[int]) -> Floats:
        """x, with these unknowns pulled toward their starting values and the others left there."""
        x = np.zeros(len(self.pull))
        x[free] = np.linalg.solve(self._precision(free), self.pull[free])
        return x

    def covariance(self, free: list[int]) -> Floats:
        return np.asarray(np.linalg.inv(self._precision(free)), float)

    def cost(self, free: list[int]) -> float:
        """Minus twice the log odds that just these unknowns differ from their starting values."""
        doubt = np.linalg.slogdet(self._precision(free))[1]
        return float(doubt - self.pull @ self.best(free) + _PRICE * len(free))

    def _precision(self, free: list[int]) -> Floats:
        return np.asarray(self.curvature[np.ix_(free, free)] + np.eye(len(free)))


def evidence_at(x: Floats, information: Floats) -> Evidence:
    """From M, where the sum of squares is [step, 1]·M·[step, 1] for a step away from x."""
    curvature = information[:-1, :-1]
    return Evidence(curvature, curvature @ x - information[:-1, -1])


def choose(evidence: Evidence, figures: int, always: list[int]) -> list[int]:
    """The unknowns to fit. The first `figures` are the vessel's, of which only a few are taken."""
    optional = set(range(len(evidence.pull))) - set(always)

    def cost(chosen: set[int]) -> float:
        return evidence.cost([*always, *sorted(chosen)])

    def too_many(chosen: set[int]) -> bool:
        return sum(each < figures for each in chosen) > MOST_FIGURES

    def neighbours(chosen: set[int]) -> Iterator[set[int]]:
        yield from (chosen ^ {each} for each in sorted(optional))
        for out in sorted(each for each in chosen if each < figures):
            yield from (chosen ^ {out, into} for into in range(figures) if into not in chosen)

    def improved(chosen: set[int]) -> set[int]:
        while True:
            best = min((each for each in neighbours(chosen) if not too_many(each)), key=cost)
            if cost(best) >= cost(chosen):
                return chosen
            chosen = best

    # Adding one at a time misses figures that help only together, so also start from them all.
    pruned = set(optional)
    while too_many(pruned):
        pruned = min((pruned - {each} for each in sorted(pruned) if each < figures), key=cost)
    return [*always, *sorted(min(improved(set()), improved(pruned), key=cost))]
