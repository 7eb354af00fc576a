"""Fits a vessel's figures to several logs together, by Gauss and Newton's method."""

import statistics
from collections.abc import Callable

import numpy as np

from sim.calibration.choosing import Evidence, choose, evidence_at
from sim.calibration.equations import NUDGE
from sim.calibration.figures import DRAG_KEYS, figures_of, shifted_vessel
from sim.calibration.log import UNKNOWN_SHAFT, Floats
from sim.calibration.log_fit import LogFit
from sim.calibration.unknowns import ALWAYS_FITTED, LogOffsets
from sim.vessel.build import build_vessel
from sim.vessel.spec import VesselSpec

_OFFSETS = len(LogOffsets._fields)
_WIDE_ROUNDS, _NARROW_ROUNDS, _CHOICES = 8, 5, 2
MOST_ROUNDS = _WIDE_ROUNDS + _CHOICES * (1 + _NARROW_ROUNDS)
_LONGEST_STEP = 1.5  # likely errors
_SETTLED = 0.03
# At a `coupling_share` of 1 her file would be refused, so a fit is pushed back before that.
_MOST_COUPLING, _COUPLING_SLACK, _SAFE_COUPLING = 0.93, 0.005, 0.99


class VesselFit:
    """`x` holds the figures' shifts, then each log's offsets over their likely sizes."""

    def __init__(self, start: VesselSpec, logs: list[LogFit]) -> None:
        self.start, self.logs, self.figures = start, logs, figures_of(start)
        if all(each.log.engine in UNKNOWN_SHAFT for each in logs):  # more drag is as a slower shaft
            self.figures = [each for each in self.figures if each.key not in DRAG_KEYS]
        count = len(self.figures)
        self.x = np.zeros(count + _OFFSETS * len(logs))
        self._own = [count + _OFFSETS * at + np.arange(_OFFSETS) for at in range(len(logs))]
        self.everything = list(range(len(self.x)))
        self.chosen = self.everything

    @property
    def shifts(self) -> Floats:
        return self.x[: len(self.figures)]

    def vessel(self, shifts: Floats | None = None) -> VesselSpec:
        shifts = self.shifts if shifts is None else shifts
        return shifted_vessel(self.start, self.figures, shifts.tolist())

    def run(self, progress: Callable[[int], None]) -> None:
        """Fit everything loosely, choose the few that matter, and fit those alone."""
        always = [int(at) for own in self._own for at in own[:ALWAYS_FITTED]]
        self._converge(_WIDE_ROUNDS, 0, progress, learning=True)
        for choice in range(_CHOICES):
            done = _WIDE_ROUNDS + choice * (1 + _NARROW_ROUNDS)
            self._linearise(self.everything)
            self.evidence = self._evidence()
            chosen = choose(self.evidence, len(self.figures), always)
            if chosen == self.chosen:
                break
            self.chosen = chosen
            self._move(self.evidence.best(chosen) - self.x, 1.0)
            self._converge(_NARROW_ROUNDS, done + 1, progress, learning=False)
        while self.vessel().hull.coupling_share > max(
            _SAFE_COUPLING, self.start.hull.coupling_share
        ):
            self.x[: len(self.figures)] *= 0.99
        progress(MOST_ROUNDS)

    def _converge(
        self, rounds: int, done: int, progress: Callable[[int], None], learning: bool
    ) -> None:
        last, share = np.zeros_like(self.x), 1.0
        for number in range(rounds):
            progress(done + number)
            self._linearise(self.chosen)
            step = self._evidence().best(self.chosen) - self.x
            for _ in range(min(number, 2) if learning else 0):
                for log, own in zip(self.logs, self._own, strict=True):
                    log.learn_noise(np.r_[step[: len(self.figures)], step[own]])
                step = self._evidence().best(self.chosen) - self.x
            size = float(np.abs(step).max())
            # A step that undoes the last one has overshot.
            share = 0.5 * share if step @ last < -0.5 * (last @ last) else min(1.5 * share, 1.0)
            self._move(step, min(share, _LONGEST_STEP / (size + 1e-12)))
            last = step
            if size < _SETTLED and number >= (4 if learning else 1):
                return

    def _nudged(self, at: int) -> VesselSpec:
        return self.vessel(self.shifts + NUDGE * np.eye(len(self.figures))[at])

    def _linearise(self, free: list[int]) -> None:
        vessel, count = build_vessel(self.vessel()), len(self.figures)
        nudged = [build_vessel(self._nudged(at)) if at in free else None for at in range(count)]
        for log in self.logs:
            log.linearise(vessel, nudged)

    def _evidence(self) -> Evidence:
        count, size = len(self.figures), len(self.x)
        # One for all, or the fit would come to ignore just the logs that she matches worst.
        misfit = statistics.geometric_mean(log.misfit for log in self.logs)
        total = np.zeros((size + 1, size + 1))
        for log, own in zip(self.logs, self._own, strict=True):
            places = np.r_[np.arange(count), own, size]
            discount = misfit * (1.0 + log.unseen_rudder)
            total[np.ix_(places, places)] += log.information() / discount
        coupling = self.vessel().hull.coupling_share
        excess = coupling - max(_MOST_COUPLING, self.start.hull.coupling_share)
        if excess > 0.0:
            slopes = [(self._nudged(at).hull.coupling_share - coupling) for at in range(count)]
            row = np.r_[np.array(slopes) / NUDGE, np.zeros(size - count), excess] / _COUPLING_SLACK
            total += np.outer(row, row)
        return evidence_at(self.x, total)

    def _move(self, step: Floats, share: float) -> None:
        self.x = self.x + share * step
        for log, own in zip(self.logs, self._own, strict=True):
            log.move(np.r_[step[: len(self.figures)], step[own]], share)
            log.offsets = LogOffsets(*(self.x[own] * log.likely).tolist())
