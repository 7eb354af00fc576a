"""The human model's parameters by maximum likelihood, with an autoregressive remnant.

The remnant goes round the loop and comes back in what the helmsman sees, which biases plain least
squares. Its innovations do not: so these are what is minimised (the prediction-error method).
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.ndimage import minimum_filter
from scipy.optimize import least_squares, nnls
from scipy.signal import lfilter

from sim.base.maths import lag_share
from sim.coach.helm_noise import can_filter, without_noise
from sim.coach.helm_record import LONGEST_DELAY_S, Floats, HelmRecord
from sim.pilots.human import RATE_FILTER_S
from sim.vessel.physics import STEP_S

# A point is these five. Gain and gaze are natural logarithms, and the integral is 1/τ_I.
GAIN, GAZE, LEAD, INTEGRAL, DELAY = range(5)
LOWEST = np.array([math.log(1e-6), math.log(1.0), 0.0, 0.0, 0.0])
HIGHEST = np.array([math.log(10.0), math.log(1e4), 300.0, 10.0, LONGEST_DELAY_S])

HULL_LAG_S = 1.0  # taps that are faster than this hardly move even a small boat
CHI_SQUARED_95 = 3.841  # with one degree of freedom
# Bartlett's correction. The deviance at the truth should average 1, but over 300 simulated runs
# (not the benchmark's) it averaged 1.0 to 1.3: one run has only a few of the slowest swings.
_BARTLETT = 1.25
_FEWEST_NOISE_TERMS = 2
_MOST_NOISE_TERMS = 10
# No order is taken as better known than this, so that a noiseless run has a likelihood too.
_FLOOR_RAD = math.radians(0.01)
_STARTS = 4
# More lead makes up for more delay, and that valley may have a second dip.
_ALONG_THE_VALLEY = np.array([0.0, 0.0, 0.4, 0.0, 0.4])


class Minimum(NamedTuple):
    """A local minimum of the fit's cost."""

    point: Floats
    cost: float  # the innovations' sum of squares
    jacobian: Floats


class PreparedRun:
    """One run's data, prepared so that the model can be evaluated on it many times."""

    def __init__(self, record: HelmRecord, top_hz: float) -> None:
        self.record = record
        self._grid_s = np.arange(0.0, record.t_s[-1] + STEP_S, STEP_S)
        seen = -np.array([record.cross_track_m, np.sin(record.heading_error_rad)])
        if can_filter(record, top_hz):
            seen = without_noise(seen, record, top_hz)
        seen = CubicSpline(record.t_s, seen, axis=1)(self._grid_s)
        # The same steps as `sim.pilots.human.decide` takes, for all samples at once.
        share = lag_share(STEP_S, RATE_FILTER_S)
        change = np.diff(seen, prepend=seen[:, :1]) / STEP_S
        rate = lfilter([share], [1.0, share - 1.0], change)
        self._terms = np.vstack([seen, rate, (np.cumsum(seen, axis=1) - seen) * STEP_S])

        free = np.flatnonzero(record.free)
        self._times_s, self._order_rad = record.t_s[free], record.order_rad[free]
        # One sample a block. A block's mean would share remnant with the next block's heading,
        # which shortens the delay. But taps need their mean.
        _, firsts = np.unique(record.blocks[free], return_index=True)
        used = free if record.in_taps else free[firsts]
        self._used_s, self._used_order_rad = record.t_s[used], record.order_rad[used]
        _, self._block_starts, self._block_sizes = np.unique(
            record.blocks[used], return_index=True, return_counts=True
        )

    def model_order_rad(self, point: Floats, times_s: Floats) -> Floats:
        """The model's rudder order at these times, without its constant trim."""
        gain, gaze_m = math.exp(point[GAIN]), math.exp(point[GAZE])
        weights = np.outer([1.0, point[LEAD], point[INTEGRAL]], [gain, gain * gaze_m]).ravel()
        return self._delayed(weights @ self._terms, point[DELAY], times_s)

    def residuals_rad(self, point: Floats) -> Floats:
        """What the model leaves unexplained at each free sample, with the trim still in it."""
        return self._order_rad - self.model_order_rad(point, self._times_s)

    def remnant_rad(self, point: Floats, lag_s: float) -> Floats:
        return self._smoothed(self.residuals_rad(point), lag_s)

    def ordered_rad(self, lag_s: float) -> Floats:
        return self._smoothed(self._order_rad, lag_s)

    def _smoothed(self, at_free_samples: Floats, lag_s: float) -> Floats:
        """The series with its gaps interpolated, its mean removed, and a first-order lag."""
        record = self.record
        series = np.interp(record.t_s[record.judged], self._times_s, at_free_samples)
        share = lag_share(record.step_s, lag_s)
        return np.asarray(lfilter([share], [1.0, share - 1.0], series - series.mean()))

    def columns(self, delay_s: float) -> Floats:
        """Regression columns, a row a block: delayed offset, heading, their rates; the order."""
        late = [self._delayed(term, delay_s, self._used_s) for term in self._terms[:4]]
        return np.column_stack([self._in_blocks(each) for each in (*late, self._used_order_rad)])

    def block_residuals_rad(self, point: Floats) -> Floats:
        return self._in_blocks(self._used_order_rad - self.model_order_rad(point, self._used_s))

    def _in_blocks(self, series: Floats) -> Floats:
        means = np.add.reduceat(series, self._block_starts) / self._block_sizes
        return np.asarray(means - means.mean())

    def _delayed(self, decided: Floats, delay_s: float, times_s: Floats) -> Floats:
        # A command shows in the order of the next sample.
        return np.interp(times_s - delay_s - STEP_S, self._grid_s, decided)


class Likelihood:
    """The likelihood of a helmsman's parameters, given runs that each have their own trim."""

    def __init__(self, runs: Sequence[PreparedRun], noise_terms: int = _FEWEST_NOISE_TERMS) -> None:
        self.runs = runs
        self.noise_terms = noise_terms
        self.count = len(self._residuals(LOWEST)) - _MOST_NOISE_TERMS

    def _residuals(self, point: Floats) -> Floats:
        return np.concatenate([run.block_residuals_rad(point) for run in self.runs])

    def innovations(self, point: Floats) -> Floats:
        """What is left when each residual is predicted, at best, from those before it."""
        residuals, terms = self._residuals(point), self.noise_terms
        now = residuals[_MOST_NOISE_TERMS:]
        past = np.array([residuals[_MOST_NOISE_TERMS - lag : -lag] for lag in range(1, terms + 1)])
        floor = _FLOOR_RAD * math.sqrt(self.count)
        weights = np.linalg.solve(past @ past.T + floor**2 * np.eye(terms), past @ now)
        return np.concatenate([now - weights @ past, floor * weights, [floor]])

    def cost(self, point: Floats) -> float:
        return float(np.sum(self.innovations(point) ** 2))

    def akaike(self, point: Floats) -> float:
        return self.count * math.log(self.cost(point)) + 2.0 * self.noise_terms

    def deviance(self, cost: float, least_cost: float) -> float:
        """Twice the log of the likelihood ratio, for the degrees of freedom that are left."""
        spare = self.count - len(LOWEST) - len(self.runs) - self.noise_terms
        return spare * math.log(cost / least_cost) / _BARTLETT

    def minimise(self, start: Floats, held: int | None = None) -> Minimum:
        """The local minimum from `start`. The parameter at the index `held` does not move."""
        moving = np.arange(len(start)) != held
        scale = 1.0 / (_FLOOR_RAD * math.sqrt(self.count))

        def at(values: Floats) -> Floats:
            point = start.copy()
            point[moving] = values
            return point

        found = least_squares(
            lambda values: scale * self.innovations(at(values)),
            np.clip(start, LOWEST, HIGHEST)[moving],
            bounds=(LOWEST[moving], HIGHEST[moving]),
            x_scale="jac",
            ftol=0.002 / self.count,
            max_nfev=40,
        )
        return Minimum(at(found.x), 2.0 * found.cost / scale**2, found.jac / scale)

    def minima(self) -> list[Minimum]:
        """The minima reached from several starts, best first. It also chooses `noise_terms`."""
        found = sorted((self.minimise(start) for start in self._starts()), key=lambda m: m.cost)
        best = found[0].point
        self._choose_noise_terms(best)
        starts = [each.point for each in found]
        starts += [best + _ALONG_THE_VALLEY, best - _ALONG_THE_VALLEY]
        return sorted((self.minimise(start) for start in starts), key=lambda each: each.cost)

    def _choose_noise_terms(self, point: Floats) -> None:
        akaike = {}
        for terms in range(_FEWEST_NOISE_TERMS, _MOST_NOISE_TERMS + 1):
            self.noise_terms = terms
            akaike[terms] = self.akaike(point)
        self.noise_terms = min(akaike, key=akaike.__getitem__)

    def _starts(self) -> list[Floats]:
        """Starting points from a grid of gaze and delay, given which the model is linear."""
        gazes_m = np.geomspace(2.0, 5000.0, 36)
        delays_s = np.arange(0.1, LONGEST_DELAY_S, 0.2)
        costs = np.empty((len(gazes_m), len(delays_s)))
        points = np.empty((*costs.shape, len(LOWEST)))
        for column, delay_s in enumerate(delays_s):
            blocks = np.vstack([run.columns(delay_s) for run in self.runs])
            # Roughly whitened, then reduced to five rows that give the same least squares.
            reduced = np.asarray(np.linalg.qr(blocks[1:] - 0.7 * blocks[:-1], mode="r"))
            off, heading, off_rate, turning, order = reduced.T
            for row, gaze_m in enumerate(gazes_m):
                causes = np.column_stack([off + gaze_m * heading, off_rate + gaze_m * turning])
                (gain, lead_gain), miss = nnls(causes, order)
                gain = max(gain, lead_gain / HIGHEST[LEAD], math.exp(LOWEST[GAIN]))
                costs[row, column] = miss
                points[row, column] = math.log(gain), math.log(gaze_m), lead_gain / gain, 0, delay_s
        dips = costs == minimum_filter(costs, size=3)
        return list(points[dips][np.argsort(costs[dips])[:_STARTS]])

    def edges(self, minima: Sequence[Minimum], which: int, least_cost: float) -> list[float]:
        """The ends of a 95 % profile-likelihood interval round all nearly least minima."""
        rivals = [each for each in minima if self.deviance(each.cost, least_cost) < CHI_SQUARED_95]
        rivals.sort(key=lambda each: each.point[which])
        ends = ((rivals[0], -1.0), (rivals[-1], 1.0)) if rivals else ()
        return [self._edge(least_cost, origin, which, side) for origin, side in ends]

    def _edge(self, least_cost: float, origin: Minimum, which: int, side: float) -> float:
        """One end of an interval: where the deviance's root, nearly linear, reaches 1.96."""
        target = math.sqrt(CHI_SQUARED_95)
        room = abs((HIGHEST if side > 0.0 else LOWEST)[which] - origin.point[which])
        spread = (
            np.linalg.pinv(origin.jacobian.T @ origin.jacobian)[which] * least_cost / self.count
        )
        reach = target * math.sqrt(_BARTLETT * spread[which]) if spread[which] > 0.0 else room
        inside, inside_root, outside, outside_root = 0.0, 0.0, math.inf, math.inf
        start = origin.point
        for _ in range(12):
            reach = min(reach, room)
            start = start.copy()
            start[which] = origin.point[which] + side * reach
            found = self.minimise(start, held=which)
            root = math.sqrt(max(self.deviance(found.cost, least_cost), 0.0))
            if root < target:
                if reach == room:
                    break
                inside, inside_root, start = reach, root, found.point
            else:
                outside, outside_root = reach, root
            if outside == math.inf:
                reach *= min(target / max(root, 1e-9), 4.0)
            else:
                share = (target - inside_root) / (outside_root - inside_root)
                reach = inside + share * (outside - inside)
            if abs(root - target) < 0.1:
                break
        else:
            reach = outside  # it did not settle: claim no more than was shown
        return float(origin.point[which] + side * min(reach, room))
