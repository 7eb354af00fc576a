"""The zig-zag manoeuvre, and Nomoto's indices fitted to it."""

import math
from itertools import pairwise

import numpy as np

from sim.base.errors import InputError
from sim.trials.sea_trial import SeaTrial, TrialConditions, TrialError, TrialResult, TrialSamples
from sim.vessel.handling import Handling
from sim.vessel.spec import VesselSpec

_LONGEST_SWING_RAD = math.pi
_FITTED_SWINGS = 3
_LISTED_SWINGS = 4
_MAX_CYCLES = 40
_SETTLED = 0.003  # the change from one cycle to the next
# With a switch at 0° the first reversal would come at once, so it waits for this much heading.
_FIRST_SWING_RUDDERS = 0.25


class ZigZag:
    """A zig-zag trial in progress. `peaks` holds the row of each overshoot so far."""

    def __init__(self, conditions: TrialConditions, rudder_deg: float, switch_deg: float) -> None:
        if not 0.0 <= switch_deg <= 180.0:
            raise InputError(f"the switching angle must be from 0° to 180°, not {switch_deg:g}°")
        self.trial = SeaTrial(conditions)
        self.peaks: list[int] = []
        self.overshoots_deg: list[float] = []
        self._rudder_rad = self.trial.checked_rudder_rad(rudder_deg)
        self._switch_rad = math.radians(switch_deg)

    def swing(self, count: int) -> "ZigZag":
        """Sail on through `count` more reversals of the rudder, each as far as its overshoot."""
        for _ in range(count):
            self._swing_once()
        return self

    def _swing_once(self) -> None:
        trial, rudder_rad, switch_rad = self.trial, self._rudder_rad, self._switch_rad
        side = math.copysign(1.0, rudder_rad)
        if not self.peaks and switch_rad == 0.0:
            switch_rad = _FIRST_SWING_RUDDERS * abs(rudder_rad)
        give_up_rad = switch_rad + _LONGEST_SWING_RAD
        trial.sail(
            rudder_rad,
            lambda now: not -give_up_rad < side * now.heading_rad < switch_rad,
            "reached the switching angle",
        )
        trial.sail(
            -rudder_rad,
            lambda now: side * now.yaw_rate_rad_s <= 0.0 or abs(now.heading_rad) >= give_up_rad,
            "checked her swing",
        )
        heading_rad = abs(trial.vessel.motion.heading_rad)
        if heading_rad >= give_up_rad:
            raise TrialError(
                f"the trial did not complete: {abs(math.degrees(rudder_rad)):g}° of rudder "
                "could not check her swing"
            )
        self.peaks.append(len(trial.rows) - 1)
        self.overshoots_deg.append(math.degrees(heading_rad - switch_rad))
        self._rudder_rad = -rudder_rad

    def last_cycle(self) -> dict[str, float]:
        cycle = TrialSamples(*np.array(self.trial.rows[self.peaks[-3] : self.peaks[-1] + 1]).T)
        period_s, even = float(np.ptp(cycle.t_s)), cycle.part(0, -1)
        return {
            "swing_deg": math.degrees(np.ptp(cycle.heading_rad)),
            "period_s": period_s,
            "mean_square_rudder_deg2": float(np.mean(np.degrees(even.rudder_rad) ** 2)),
            "mean_square_yaw_rate_deg2_s2": float(np.mean(np.degrees(even.yaw_rate_rad_s) ** 2)),
            "speed_loss": 1.0 - float(np.mean(even.speed_m_s)) / self.trial.speed_m_s,
        }


def zigzag(conditions: TrialConditions, rudder_deg: float, switch_deg: float) -> TrialResult:
    """Zig-zag until three cycles agree. The settled figures are the mean of the last two."""
    run = ZigZag(conditions, rudder_deg, switch_deg).swing(_LISTED_SWINGS)
    cycles = [run.last_cycle()]
    row_s = float(run.trial.track.t_s[1])
    while len(cycles) < 3 or not all(_agree(*pair, row_s) for pair in pairwise(cycles[-3:])):
        if len(cycles) > _MAX_CYCLES:
            raise TrialError(
                f"the trial did not complete: her swing had not settled in {_MAX_CYCLES} cycles"
            )
        cycles.append(run.swing(2).last_cycle())
    track = run.trial.track
    k_per_s, t_s, neutral_rad = fit_nomoto(track.part(0, run.peaks[_FITTED_SWINGS - 1] + 1))
    figures = {
        "rudder_deg": rudder_deg,
        "switch_deg": switch_deg,
        "overshoots_deg": run.overshoots_deg[:_LISTED_SWINGS],
        "nomoto_k_per_s": k_per_s,
        "nomoto_t_s": t_s,
        "neutral_rudder_deg": math.degrees(neutral_rad),
        **{key: 0.5 * (cycles[-2][key] + cycles[-1][key]) for key in cycles[-1]},
    }
    return TrialResult(figures, track)


def _agree(one: dict[str, float], other: dict[str, float], row_s: float) -> bool:
    tolerance = _SETTLED + 3.0 * row_s / one["period_s"]  # a reversal can fall a step late
    return abs(one["speed_loss"] - other["speed_loss"]) < _SETTLED and all(
        math.isclose(one[key], other[key], rel_tol=tolerance) for key in ("swing_deg", "period_s")
    )


def fit_nomoto(track: TrialSamples) -> tuple[float, float, float]:
    """K, T and the neutral rudder δ₀, as the least-squares fit of ψ = K·∫(δ − δ₀) dt − T·r."""
    strips = 0.5 * (track.rudder_rad[1:] + track.rudder_rad[:-1]) * np.diff(track.t_s)
    terms = np.c_[np.cumsum(np.r_[0.0, strips]), -track.yaw_rate_rad_s, -track.t_s]
    k_per_s, t_s, bias_rad_s = np.linalg.lstsq(terms, track.heading_rad, rcond=None)[0].tolist()
    return k_per_s, t_s, bias_rad_s / k_per_s


def measure_handling(spec: VesselSpec) -> Handling:
    """Nomoto's indices from a 10/10 zig-zag, or a 20/20 if the vessel is too unstable for that."""
    angle_deg = min(10.0, spec.rudder.max_deg)
    try:
        return _handling_from_zigzag(spec, angle_deg)
    except TrialError:
        return _handling_from_zigzag(spec, min(2.0 * angle_deg, spec.rudder.max_deg))


def _handling_from_zigzag(spec: VesselSpec, angle_deg: float) -> Handling:
    run = ZigZag(TrialConditions(spec, spec.rudder.rate_deg_s), angle_deg, angle_deg)
    track = run.swing(_FITTED_SWINGS).trial.track
    k_per_s, t_s, _ = fit_nomoto(track)
    if k_per_s * t_s <= 0.0:
        raise TrialError("her zig-zag fits no first-order model")
    drift_rad, rate_rad_s = np.arctan2(-track.sway_m_s, track.surge_m_s), track.yaw_rate_rad_s
    drift_gain = k_per_s * float(drift_rad @ rate_rad_s / (rate_rad_s @ rate_rad_s))
    return Handling(k_per_s, t_s, drift_gain, run.trial.speed_m_s)
