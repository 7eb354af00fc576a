"""`identify`: fits the human model to a helmsman's runs, and judges what the fit can tell."""

import math
import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import numpy as np
from scipy.special import chdtrc

from sim.base.errors import InputError
from sim.base.messages import Message, Text, english, message
from sim.coach.fit_result import FitResult, Interval, ParameterKey
from sim.coach.helm_fit import (
    GAIN,
    GAZE,
    HIGHEST,
    HULL_LAG_S,
    INTEGRAL,
    LOWEST,
    Likelihood,
    Minimum,
    PreparedRun,
)
from sim.coach.helm_noise import TOPS_HZ, can_filter
from sim.coach.helm_record import (
    Floats,
    HelmRecord,
    Source,
    read_helm_record,
)
from sim.coach.helm_search import Search, interval, search, variance_explained
from sim.coach.parameter_names import NAMES, and_list, named
from sim.records.recording import Recording

_UNITS = {"gain_rad_m": "rad/m", "gaze_m": "m"}
_WIDEST_RATIO = 3.0  # of an interval's ends, for gain and gaze
_WIDEST_S = 1.5  # of an interval, for lead and delay
_USELESS_VAF = 0.3
_POOR_VAF = 0.6
_OFTEN_LIMITED = 0.1
_TOO_ROUGH = 0.08
_SHORT_S = 120.0
_RUNS_DIFFER_P = 0.001


@dataclass
class Identification:
    """A fit of the human model, with the data that it rests on. `figures` is its public part."""

    records: list[HelmRecord]
    runs: list[PreparedRun] = field(default_factory=list)  # the records that could be used
    point: Floats | None = None  # the parameters, in the coordinates of `helm_fit`
    values: dict[ParameterKey, float | None] = field(default_factory=dict)
    intervals: dict[ParameterKey, Interval] = field(default_factory=dict)
    not_identifiable: dict[ParameterKey, Text] = field(default_factory=dict)
    vaf: float | None = None
    held_out_vaf: float | None = None
    remnant_deg: float | None = None
    warnings: list[Text] = field(default_factory=list)

    def withhold(self, names: Iterable[ParameterKey], why: Text) -> None:
        """Mark these parameters as not identifiable, and drop their values and intervals."""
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

    def all_warnings(self) -> list[Text]:
        """Damage to the recordings, why any parameters cannot be told, and other warnings."""
        untold = self.not_identifiable
        reasons = [
            message(
                "The {parameters} cannot be told: {why}.",
                parameters=named(name for name in NAMES if untold.get(name) == why),
                why=why,
            )
            for why in dict.fromkeys(untold.values())
        ]
        damage = [problem for run in self.runs for problem in run.record.damage]
        return [*damage, *reasons, *self.warnings]

    def figures(self) -> FitResult:
        return {
            "gain_rad_m": self.values.get("gain_rad_m"),
            "gaze_m": self.values.get("gaze_m"),
            "lead_s": self.values.get("lead_s"),
            "integral_s": self.values.get("integral_s"),
            "delay_s": self.values.get("delay_s"),
            "intervals": {
                "gain_rad_m": self.intervals.get("gain_rad_m"),
                "gaze_m": self.intervals.get("gaze_m"),
                "lead_s": self.intervals.get("lead_s"),
                "integral_s": self.intervals.get("integral_s"),
                "delay_s": self.intervals.get("delay_s"),
            },
            "not_identifiable": {name: english(why) for name, why in self.not_identifiable.items()},
            "vaf": self.vaf,
            "held_out_vaf": self.held_out_vaf,
            "remnant_deg": self.remnant_deg,
            "hand_limited_share": self.hand_limited_share,
            "runs": len(self.runs),
            "fitted_s": self.fitted_s,
            "warnings": [english(warning) for warning in self.all_warnings()],
        }


def identify(sources: Source | Iterable[Source]) -> FitResult:
    """Measure a helmsman's gain, gaze distance, lead, integral time and delay.

    It fits δ = h·(τ_D·s + 1 + 1/(τ_I·s))·exp(−τ_L·s)·ε to the rudder that was ordered, where ε is
    the distance from the line of a point one gaze distance ahead. A good fit needs about three
    minutes of steering against a known disturbance, as `disturbed-straight` has.

    Args:
        sources: a run's folder, a `Recording`, or another simulator's CSV with the columns t_s,
            cross_track_m, heading_error_deg and rudder_order_deg. Several are pooled into one fit.

    Returns:
        A `FitResult`: the dict that `helmsway identify --json` prints. A parameter that the data
        cannot tell is None, with the reason in `not_identifiable`.

    Raises:
        InputError: there is no source, or one cannot be read, lasts under 10 s, is unevenly
            sampled, or repeats another.

    Example:
        >>> import helmsway
        >>> scenario = helmsway.load_scenario("disturbed-straight", pilot="beginner")
        >>> summary = helmsway.run(scenario, out="beginner-run")
        >>> fit = helmsway.identify(summary["run_dir"])
        >>> round(fit["gaze_m"] / scenario.pilot.gaze_m, 1)
        1.0
    """
    return fit_helmsman(sources).figures()


def fit_helmsman(sources: Source | Iterable[Source]) -> Identification:
    if isinstance(sources, str | os.PathLike | Recording):
        sources = [sources]
    result = Identification([read_helm_record(source) for source in sources])
    _check_pool(result.records)
    unusable = [(record, why) for record in result.records if (why := _why_unusable(record))]
    if len(unusable) == len(result.records):
        _, why = unusable[0]
        result.withhold(NAMES, why)
        return result
    result.warnings += [
        message("{run} is left out: {why}.", run=record.name, why=why) for record, why in unusable
    ]
    searches = search([record for record in result.records if not _why_unusable(record)])
    likelihood, minima = searches[0]
    result.runs = list(likelihood.runs)
    result.point = point = _estimate(result, searches)
    result.vaf = variance_explained([(run, point) for run in result.runs])
    residuals = [run.residuals_rad(point) for run in result.runs]
    result.remnant_deg = math.degrees(
        np.concatenate([each - each.mean() for each in residuals]).std()
    )
    if len(result.runs) > 1:
        _compare_runs(result, likelihood, minima[0])
    _judge_the_experiment(
        result, variance_explained([(run, point) for run in result.runs], HULL_LAG_S)
    )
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


def _why_unusable(record: HelmRecord) -> Message | None:
    if np.ptp(record.order_rad) == 0.0:
        return message("the wheel never moved")
    if not record.has_enough(record.settled):
        return message("too little of the run comes after the run-in")
    if not record.has_enough(record.judged):
        return message("too little of the run is along a straight course with no bend in sight")
    if not record.has_enough(record.free):
        return message("the wheel was nearly always at its top speed or the end of its travel")
    return None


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
        value, low, high = (parameter_value(name, each[which]) for each in (point, lows, highs))
        result.values[name] = value
        result.intervals[name] = [high, low] if which == INTEGRAL else [low, high]
    for which, name in enumerate(NAMES):
        # No lead, integral or delay at all is a fair answer. No gain or gaze is not.
        at_floor = which in (GAIN, GAZE) and lows[which] <= LOWEST[which] + 1e-9
        if at_floor or highs[which] >= HIGHEST[which] - 1e-9:
            end = parameter_value(name, (LOWEST if at_floor else HIGHEST)[which])
            why = message(
                "the data would let the {parameter} be {end}, where the search ends",
                parameter=NAMES[name],
                end=f"{end:g}",
            )
            result.withhold(NAMES if which in (GAIN, GAZE) else [name], why)
    return point


def parameter_value(name: ParameterKey, coordinate: float) -> float | None:
    """A parameter in its own unit, from its coordinate in a point. None is infinite."""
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
    result.held_out_vaf = variance_explained(predictions)
    if chdtrc(len(NAMES) * (len(runs) - 1), deviance) < _RUNS_DIFFER_P:
        result.warnings.append(
            message(
                "The runs were steered differently, by more than chance explains. The fit is a "
                "compromise, and its intervals are too narrow. Fit them one by one."
            )
        )
    pairings = {
        (scenario.vessel.name, scenario.steering.name)
        for run in runs
        if (scenario := run.record.scenario)
    }
    if len(pairings) > 1:
        mixed = and_list(
            message("{vessel} with {steering}", vessel=vessel, steering=steering)
            for vessel, steering in sorted(pairings)
        )
        result.warnings.append(
            message(
                "The runs mix {pairings}, and people adapt to the vessel and the helm.",
                pairings=mixed,
            )
        )


def _judge_the_experiment(result: Identification, smooth_vaf: float) -> None:
    """Withhold what noise or the wrong disturbance makes precise but wrong, interval and all."""
    records = [run.record for run in result.runs]
    yawed, drifted = any(r.yawed for r in records), any(r.drifted for r in records)
    roughest = max(records, key=lambda record: record.roughness)
    if roughest.roughness > _TOO_ROUGH:
        why = message(
            "the heading or track in {run} is noisy or coarsely rounded, "
            "and a fit needs their rates",
            run=roughest.name,
        )
        result.withhold(NAMES, why)
        return
    if sparse := [r.name for r in records if not (r.scenario or can_filter(r, min(TOPS_HZ)))]:
        result.warnings.append(
            message(
                "The rows of {runs} are too far apart to tell noise from motion, so the "
                "lead and delay may be further out than their intervals say.",
                runs=and_list(sparse),
            )
        )
    if smooth_vaf < _USELESS_VAF:
        why = message("the steering had too little to do with the course")
        if any(record.scenario is None for record in records):
            why = message(
                "the steering had too little to do with the course, "
                "or rudder_order_deg is not positive to starboard"
            )
        result.withhold(NAMES, why)
    if not (yawed or drifted):
        why = message(
            "there was no known disturbance to steer against, as `disturbed-straight` has"
        )
        if all(record.scenario is None for record in records):
            why = message(
                "the track shows no sideways disturbance, and a yaw disturbance is not enough"
            )
        result.withhold(NAMES, why)
    elif not drifted and smooth_vaf >= _USELESS_VAF:
        why = message(
            "with a yaw disturbance alone, looking further ahead and anticipating more look alike"
        )
        result.withhold(("gaze_m", "lead_s"), why)
    elif calm := [record.name for record in records if not (record.yawed or record.drifted)]:
        result.warnings.append(
            message("There is no known disturbance in {runs}.", runs=and_list(calm))
        )


def _judge_the_intervals(result: Identification) -> None:
    """Withhold each value whose interval is too wide, but keep the interval."""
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
            result.not_identifiable[name] = message(
                "there is too little data, and anything from {low:g} to {high:g} {unit} "
                "fits about as well",
                low=low,
                high=high,
                unit=_UNITS.get(name, "s"),
            )


def _warn(result: Identification, vaf: float) -> None:
    warnings = result.warnings
    if vaf < _POOR_VAF and result.intervals:
        warnings.append(
            message(
                "The model explains only {percent:.0f} % of the steering: "
                "read it as a rough sketch.",
                percent=100 * vaf,
            )
        )
    warnings += _limit_warnings([run.record for run in result.runs])
    if result.fitted_s < _SHORT_S:
        warnings.append(
            message(
                "Only {fitted_s:.0f} s could be fitted. The intervals were checked on runs of "
                "three minutes.",
                fitted_s=result.fitted_s,
            )
        )


def _limit_warnings(records: list[HelmRecord]) -> Iterator[Message]:
    """A warning for each limit of the linear model that much of the run was at."""
    left_out = message("which is left out")
    tapped = message("as with tapped keys: that lag counts as delay")
    effect = tapped if records[0].in_taps else left_out
    if (share := np.concatenate([r.hand_limited for r in records]).mean()) >= _OFTEN_LIMITED:
        yield message(
            "The hand was at its speed limit for {percent:.0f} % of the run, {effect}.",
            percent=100 * float(share),
            effect=effect,
        )
    if (share := np.concatenate([r.hard_over for r in records]).mean()) >= _OFTEN_LIMITED:
        yield message(
            "The wheel was at the end of its travel for {percent:.0f} % of the run, {effect}.",
            percent=100 * float(share),
            effect=effect,
        )
    if (share := np.concatenate([~r.straight for r in records]).mean()) >= _OFTEN_LIMITED:
        yield message(
            "A bend was in sight, or she was far off, for {percent:.0f} % of the run, "
            "which is left out.",
            percent=100 * float(share),
        )
