"""Her turning circles before and after a fit, and how sure the fit is of them."""

import math
from typing import NamedTuple

import numpy as np

from sim.calibration.fitting import VesselFit
from sim.calibration.result import TurnFigures
from sim.calibration.vessel_file import reachable_speed
from sim.trials.sea_trial import SeaTrial, TrialConditions, TrialError, TrialResult
from sim.trials.turning import turning_circle
from sim.vessel.spec import VesselSpec

_NUDGE = 0.05  # of a figure's likely error
_COARSE_STEPS = 40.0  # to a length: enough for a slope


class TurnPair(NamedTuple):
    """None for a vessel that does not complete the turn."""

    before: TrialResult | None
    after: TrialResult | None
    figures: TurnFigures


def turn_pairs(fit: VesselFit, fitted: VesselSpec) -> list[TurnPair]:
    """To starboard and to port, with 35° of rudder or all that she has."""
    pairs, most_deg = [], min(35.0, fitted.rudder.max_deg)
    for rudder_deg in (most_deg, -most_deg):
        before, after = _turn(fit.start, rudder_deg), _turn(fitted, rudder_deg)
        advance, diameter = (
            [None if each is None else each.figures[key] for each in (before, after)]
            for key in ("advance_m", "tactical_diameter_m")
        )
        figures: TurnFigures = {
            "rudder_deg": rudder_deg,
            "advance_m": {"before": advance[0], "after": advance[1]},
            "tactical_diameter_m": {"before": diameter[0], "after": diameter[1]},
            "margin_95": _margin(fit, rudder_deg),
        }
        pairs.append(TurnPair(before, after, figures))
    return pairs


def _turn(spec: VesselSpec, rudder_deg: float) -> TrialResult | None:
    conditions = TrialConditions(spec, spec.rudder.rate_deg_s)
    try:
        return turning_circle(conditions, rudder_deg)
    except TrialError:
        return None


def _rough_diameter_m(spec: VesselSpec, rudder_deg: float) -> float:
    """From only half a circle, in long steps."""
    spec = spec.model_copy(update=reachable_speed(spec))
    trial = SeaTrial(TrialConditions(spec, spec.rudder.rate_deg_s, steps_per_length=_COARSE_STEPS))
    trial.sail(math.radians(rudder_deg), lambda now: abs(now.heading_rad) > math.pi, "turned round")
    return abs(trial.track.at_heading_change(180.0, trial.track.east_m))


def _margin(fit: VesselFit, rudder_deg: float) -> float | None:
    """It allows for every figure being wrong, and not only those that were changed."""
    count, logarithms = len(fit.figures), []
    for nudge in (np.zeros(count), *_NUDGE * np.eye(count)):
        spec = fit.vessel(fit.shifts + nudge)
        try:
            logarithms.append(math.log(_rough_diameter_m(spec, rudder_deg)))
        except TrialError:
            return None
    slopes = (np.array(logarithms[1:]) - logarithms[0]) / _NUDGE
    variance = slopes @ fit.evidence.covariance(fit.everything)[:count, :count] @ slopes
    left_aside = slopes @ (fit.evidence.best(fit.everything)[:count] - fit.shifts)
    return 2.0 * math.sqrt(variance + left_aside**2)
