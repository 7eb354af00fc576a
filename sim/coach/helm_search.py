"""Searches for the best fit over the choice of noise filter and of the samples to use."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sim.coach.helm_fit import GAZE, Likelihood, Minimum, PreparedRun
from sim.coach.helm_noise import TOPS_HZ, can_filter
from sim.coach.helm_record import Floats, HelmRecord

# Further off than about a gaze, a helmsman makes for the course and the linear law ends.
_REACH_GAZES = 0.75


class Search(NamedTuple):
    """The minima found with one noise filter, best first."""

    likelihood: Likelihood
    minima: list[Minimum]

    @property
    def akaike(self) -> float:
        return self.likelihood.akaike(self.minima[0].point)


def search(records: Sequence[HelmRecord]) -> list[Search]:
    """A fit for each guess at how much of the measured motion is noise, best first."""
    found = _search(records)
    reach_m = _REACH_GAZES * math.exp(found[0].minima[0].point[GAZE])
    if any(np.abs(record.cross_track_m).max() > reach_m for record in records):
        near = [record.within(reach_m) for record in records]
        if all(record.has_enough(record.free) for record in near):
            return _search(near)
    return found


def _search(records: Sequence[HelmRecord]) -> list[Search]:
    """Fit with each noise filter. The helmsman saw no noise, so the right filter fits best."""
    tops_hz = [top for top in TOPS_HZ if any(can_filter(record, top) for record in records)]
    likelihoods = [
        Likelihood([PreparedRun(record, top_hz) for record in records])
        for top_hz in (math.inf, *tops_hz)
    ]
    return sorted((Search(each, each.minima()) for each in likelihoods), key=lambda s: s.akaike)


def interval(searches: Sequence[Search], which: int) -> tuple[float, float]:
    """A 95 % interval, which spans every guess at the noise that is nearly as good as the best."""
    edges = []
    for each in searches:
        behind = (each.akaike - searches[0].akaike) / each.likelihood.count
        edges += each.likelihood.edges(each.minima, which, each.minima[0].cost * math.exp(-behind))
    return min(edges), max(edges)


def variance_explained(
    predictions: Sequence[tuple[PreparedRun, Floats]], lag_s: float = 0.0
) -> float:
    """1 − var(residual)/var(order), not below 0. A lag smooths both first, as a hull does."""
    missed = ordered = 0.0
    for run, point in predictions:
        missed += float(np.sum(run.remnant_rad(point, lag_s) ** 2))
        ordered += float(np.sum(run.ordered_rad(lag_s) ** 2))
    return max(1.0 - missed / ordered, 0.0) if ordered > 0.0 else 0.0
