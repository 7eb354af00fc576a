"""Measures a helmsman: the fit, and what can and cannot be concluded from it."""

import math
import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy.special import chdtrc

from sim.base.errors import InputError
from sim.base.words import listed
from sim.coach.helm_fit import (
    GAIN,
    GAZE,
    HIGHEST,
    HULL_LAG_S,
    INTEGRAL,
    LOWEST,
    Evidence,
    Likelihood,
    Minimum,
)
from sim.coach.helm_noise import TOPS_HZ, can_filter
from sim.coach.helm_record import (
    Floats,
    HelmRecord,
    Source,
    read_helm_record,
)
from sim.coach.helm_search import Search, explained, interval, search
from sim.records.recording import Recording

# In the order of a point of `helm_fit`.
NAMES = {
    "gain_rad_m": "gain",
    "gaze_m": "gaze",
    "lead_s": "lead",
    "integral_s": "integral time",
    "delay_s": "delay",
}
_UNITS = {"gain_rad_m": "rad/m", "gaze_m": "m"}
_WIDEST_RATIO = 3.0  # of an interval's ends, for gain and gaze
_WIDEST_S = 1.5  # of an interval, for lead and delay
_USELESS_VAF = 0.3
_POOR_VAF = 0.6
_OFTEN_LIMITED = 0.1
_TOO_ROUGH = 0.08
_SHORT_S = 120.0
_RUNS_DIFFER_P = 0.001

Interval = list[float | None]


@dataclass
class Identification:
    """A fit with its data. `figures` is the part that is public."""

    records: list[HelmRecord]
    runs: list[Evidence] = field(default_factory=list)  # the records that could be used
    point: Floats | None = None
    values: dict[str, float | None] = field(default_factory=dict)
    intervals: dict[str, Interval] = field(default_factory=dict)
    not_identifiable: dict[str, str] = field(default_factory=dict)
    vaf: float | None = None
    held_out_vaf: float | None = None
    remnant_deg: float | None = None
    warnings: list[str] = field(default_factory=list)

    def withhold(self, names: Iterable[str], why: str) -> None:
        """For a reason that makes the intervals as doubtful as the values."""
        for name in names:
            self.not_identifiable[name] = why
            self.values.pop(name, None)
            self.intervals.pop(name, None)

    @property
    def hand_limited_share(self) -> float:
        return float(np.concatenate([record.hand_limited for record in self.records]).mean())

    @property
    def fitted_s(self) -> float:
        return sum(float(run.record.judged.sum()) * run.record.step_s for run in self.runs)

    def figures(self) -> dict[str, Any]:
        untold = self.not_identifiable
        reasons = [
            f"The {listed([NAMES[name] for name in NAMES if untold.get(name) == why])} "
            f"cannot be told: {why}."
            for why in dict.fromkeys(untold.values())
        ]
        return {
            **{name: self.values.get(name) for name in NAMES},
            "intervals": {name: self.intervals.get(name) for name in NAMES},
            "not_identifiable": dict(untold),
            "vaf": self.vaf,
            "held_out_vaf": self.held_out_vaf,
            "remnant_deg": self.remnant_deg,
            "hand_limited_share": self.hand_limited_share,
            "runs": len(self.runs),
            "fitted_s": self.fitted_s,
            "warnings": reasons + self.warnings,
        }


def identify(sources: Source | Iterable[Source]) -> dict[str, Any]:
    """Fit δ = h·(τ_D·s + 1 + 1/(τ_I·s))·exp(−τ_L·s)·ε to the rudder that a helmsman ordered.

    A source is a run's folder, a `Recording`, or another rig's CSV. Several are pooled into one
    fit. Returns what `helmsway identify --json` prints: a parameter that the data cannot tell is
    None, with the reason in `not_identifiable`. Raises `InputError` for a source that cannot be
    read.
    """
    return fit_helmsman(sources).figures()


def fit_helmsman(sources: Source | Iterable[Source]) -> Identification:
    if isinstance(sources, str | os.PathLike | Recording):
        sources = [sources]
    result = Identification([read_helm_record(source) for source in sources])
    _check_pool(result.records)
    unusable = [(record, why) for record in result.records if (why := _why_unusable(record))]
    if len(unusable) == len(result.records):
        result.withhold(NAMES, unusable[0][1])
        return result
    result.warnings += [f"{record.name} is left out: {why}." for record, why in unusable]
    searches = search([record for record in result.records if not _why_unusable(record)])
    likelihood, minima = searches[0]
    result.runs = list(likelihood.runs)
    result.point = point = _estimate(result, searches)
    result.vaf = explained([(run, point) for run in result.runs])
    misses = [run.misses_rad(point) for run in result.runs]
    result.remnant_deg = math.degrees(np.concatenate([each - each.mean() for each in misses]).std())
    if len(result.runs) > 1:
        _compare_runs(result, likelihood, minima[0])
    _judge_the_experiment(result, explained([(run, point) for run in result.runs], HULL_LAG_S))
    _judge_the_intervals(result)
    _warn(result, result.vaf)
    return result


def _check_pool(records: list[HelmRecord]) -> None:
    if not records:
        raise InputError("there is nothing to fit: give at least one run or CSV file")
    seen: dict[bytes, HelmRecord] = {}
    for record in records:
        first = seen.setdefault(record.order_rad.tobytes() + record.cross_track_m.tobytes(), record)
        if first is not record:
            raise InputError(
                f"{record.name}: holds the same samples as {first.name}. "
                "Pooling a run with itself would make the intervals too narrow"
            )


def _why_unusable(record: HelmRecord) -> str:
    if np.ptp(record.order_rad) == 0.0:
        return "the wheel never moved"
    if not record.has_enough(record.settled):
        return "too little of the run comes after the run-in"
    if not record.has_enough(record.judged):
        return "too little of the run is along a straight course with no bend in sight"
    if not record.has_enough(record.free):
        return "the wheel was nearly always at its top speed or the end of its travel"
    return ""


def _estimate(result: Identification, searches: list[Search]) -> Floats:
    """Fills in the values and intervals. Integral action is kept only where the data show it."""
    likelihood, minima = searches[0]
    edges = np.array([interval(searches, which) for which in range(len(NAMES))])
    point = minima[0].point.copy()
    if edges[INTEGRAL, 0] <= 0.0:
        point[INTEGRAL] = 0.0
        point = likelihood.minimise(point, held=INTEGRAL).point
    lows, highs = np.minimum(edges[:, 0], point), np.maximum(edges[:, 1], point)
    for which, name in enumerate(NAMES):
        value, low, high = (natural(name, each[which]) for each in (point, lows, highs))
        result.values[name] = value
        result.intervals[name] = [high, low] if which == INTEGRAL else [low, high]
    for which, name in enumerate(NAMES):
        # No lead, integral or delay at all is a fair answer. No gain or gaze is not.
        at_floor = which in (GAIN, GAZE) and lows[which] <= LOWEST[which] + 1e-9
        if at_floor or highs[which] >= HIGHEST[which] - 1e-9:
            end = natural(name, (LOWEST if at_floor else HIGHEST)[which])
            why = f"the data would let the {NAMES[name]} be {end:g}, where the search ends"
            result.withhold(NAMES if which in (GAIN, GAZE) else [name], why)
    return point


def natural(name: str, coordinate: float) -> float | None:
    if name == "integral_s":
        return 1.0 / float(coordinate) if coordinate > 1e-9 else None
    return math.exp(coordinate) if name in ("gain_rad_m", "gaze_m") else float(coordinate)


def _compare_runs(result: Identification, pooled: Likelihood, best: Minimum) -> None:
    """Predict each run from the others, and test whether one helmsman explains them all."""
    runs, predictions, deviance = result.runs, [], 0.0
    for run in runs:
        others = Likelihood([other for other in runs if other is not run], pooled.noise_terms)
        predictions.append((run, others.minimise(best.point).point))
        alone = Likelihood([run], pooled.noise_terms)
        deviance += alone.deviance(alone.cost(best.point), alone.minimise(best.point).cost)
    result.held_out_vaf = explained(predictions)
    if chdtrc(len(NAMES) * (len(runs) - 1), deviance) < _RUNS_DIFFER_P:
        result.warnings.append(
            "The runs were steered differently, by more than chance explains. The fit is a "
            "compromise, and its intervals are too narrow. Fit them one by one."
        )
    rigs = {
        f"{scenario.vessel.name} with {scenario.steering.name}"
        for run in runs
        if (scenario := run.record.scenario)
    }
    if len(rigs) > 1:
        result.warnings.append(
            f"The runs mix {listed(sorted(rigs))}, and people adapt to the vessel and the helm."
        )


def _judge_the_experiment(result: Identification, smooth_vaf: float) -> None:
    """Without the right disturbance a fit can be precise and wrong, so no interval will do."""
    records = [run.record for run in result.runs]
    yawed, drifted = any(r.yawed for r in records), any(r.drifted for r in records)
    roughest = max(records, key=lambda record: record.roughness)
    if roughest.roughness > _TOO_ROUGH:
        rough = f"the heading or track in {roughest.name} is noisy or coarsely rounded"
        result.withhold(NAMES, f"{rough}, and a fit needs their rates")
        return
    if sparse := [r.name for r in records if not (r.scenario or can_filter(r, min(TOPS_HZ)))]:
        result.warnings.append(
            f"The rows of {listed(sparse)} are too far apart to tell noise from motion, so the "
            "lead and delay may be further out than their intervals say."
        )
    if smooth_vaf < _USELESS_VAF:
        why = "the steering had too little to do with the course"
        if any(record.scenario is None for record in records):
            why += ", or rudder_order_deg is not positive to starboard"
        result.withhold(NAMES, why)
    if not (yawed or drifted):
        why = "there was no known disturbance to steer against, as `disturbed-straight` has"
        if all(record.scenario is None for record in records):
            why = "the track shows no sideways disturbance, and a yaw disturbance is not enough"
        result.withhold(NAMES, why)
    elif not drifted and smooth_vaf >= _USELESS_VAF:
        why = "with a yaw disturbance alone, looking further ahead and anticipating more look alike"
        result.withhold(("gaze_m", "lead_s"), why)
    elif calm := [record.name for record in records if not (record.yawed or record.drifted)]:
        result.warnings.append(f"There is no known disturbance in {listed(calm)}.")


def _judge_the_intervals(result: Identification) -> None:
    for name, (low, high) in result.intervals.items():
        value = result.values[name]
        if value is None or low is None or high is None:
            continue
        if name in ("lead_s", "delay_s"):
            wide = high - low > (_WIDEST_S if name == "delay_s" else max(_WIDEST_S, value))
        else:
            wide = high > _WIDEST_RATIO * low
        if wide:
            result.values[name] = None
            low, high = float(f"{low:.3g}"), float(f"{high:.3g}")
            result.not_identifiable[name] = (
                f"there is too little data, and anything from {low:g} to {high:g} "
                f"{_UNITS.get(name, 's')} fits about as well"
            )


def _warn(result: Identification, vaf: float) -> None:
    records, warnings = [run.record for run in result.runs], result.warnings
    if vaf < _POOR_VAF and result.intervals:
        warnings.append(
            f"The model explains only {100 * vaf:.0f} % of the steering: read it as a rough sketch."
        )
    out = "which is left out"
    limited = "as with tapped keys: that lag counts as delay" if records[0].in_taps else out
    for what, flags, so in (
        ("The hand was at its speed limit", [r.hand_limited for r in records], limited),
        ("The wheel was at the end of its travel", [r.hard_over for r in records], limited),
        ("A bend was in sight, or she was far off,", [~r.straight for r in records], out),
    ):
        if (share := np.concatenate(flags).mean()) >= _OFTEN_LIMITED:
            warnings.append(f"{what} for {100 * share:.0f} % of the run, {so}.")
    if result.fitted_s < _SHORT_S:
        warnings.append(
            f"Only {result.fitted_s:.0f} s could be fitted. The intervals were checked on runs of "
            "three minutes."
        )
