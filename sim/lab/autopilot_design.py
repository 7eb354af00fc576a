"""Hirota's analysis: the optimal autopilot, and its trade of path error against rudder use."""

import math
from typing import NamedTuple

import numpy as np

from sim.base.errors import InputError
from sim.files.arguments import not_zero, number, positive, refusal, unused
from sim.lab.autopilot_result import (
    AutopilotResponse,
    AutopilotResult,
    AutopilotTrade,
    AutopilotVesselKeys,
    ResponsesByLaw,
)
from sim.lab.linear.responses import by_transition
from sim.lab.linear.transfer import Floats
from sim.lab.linear.vessel import linearise
from sim.lab.named import named_vessel
from sim.lab.result_parts import vessel_names
from sim.pilots.autopilot import optimal_gains
from sim.scenario.loading import Source
from sim.trials.speed_loss import measure_speed_loss
from sim.vessel.build import handling_of
from sim.vessel.handling import Handling

_STEP_RAD, _DISTURBANCE_RAD = math.radians(10.0), math.radians(2.0)  # of heading; of rudder
_SPEED_M_S = 5.0  # only turns angles into metres
_APPROACH_LOOPS = 3.0  # keeps the cross-track loop well damped for any K, T and λ
_SHOWN_APPROACHES = 4.0
_WEIGHTS = np.geomspace(0.25, 64.0, 17)


def analyse_autopilot(
    *,
    k: float | None = None,
    t: float | None = None,
    drift_gain: float | None = None,
    vessel: Source | None = None,
    weight: float = 6.0,
    speed_m_s: float | None = None,
) -> AutopilotResult:
    """Find the autopilot that loses least time or fuel, after Hirota.

    It is the law δ = −(heading_gain·θ + rate_gain_s·r) with the least mean of ½(χ² + λδ²), where θ
    is the heading error and χ the error in the direction of travel. Give `vessel`, or `k` and `t`
    for the ship T·ṙ + r = K·δ.

    Args:
        k: Nomoto's K, in 1/s.
        t: Nomoto's T, in s. K and T are both negative for an unstable ship.
        drift_gain: the steady drift over the rudder angle: β = drift_gain·r/K. By default, 0.
        vessel: a vessel's name or file, in place of `k`, `t`, `drift_gain` and `speed_m_s`.
        weight: λ, the cost of rudder against that of path: 4 to 5 for least time, and 6 to 7 for
            least fuel.
        speed_m_s: the speed, which only turns angles into distances. By default, 5.

    Returns:
        An `AutopilotResult`: the dict that `helmsway analyse autopilot --json` prints.

    Raises:
        InputError: no ship is given, a value is out of range, arguments conflict, the vessel's
            file cannot be used, or she cannot complete her turning trials.

    Example:
        >>> import helmsway
        >>> result = helmsway.analyse_autopilot(k=0.05, t=30, weight=4)
        >>> round(result["heading_gain"], 3)  # 1/√λ
        0.5
    """
    weight = positive("weight", weight)
    measured: AutopilotVesselKeys = {}
    if vessel is not None:
        unused("cannot be used with --vessel", k=k, t=t, drift_gain=drift_gain, speed_m_s=speed_m_s)
        spec = named_vessel(vessel)
        ship = handling_of(spec)
        stable = bool(np.linalg.eigvals(linearise(spec).a).real.max() < 0.0)
        loss = measure_speed_loss(spec)
        measured = {
            **vessel_names(spec),
            "course_stable": stable,
            "speed_loss_factor": loss["speed_loss_factor"],
            "least_time_weight": loss["least_time_weight"],
            "trials": loss["trials"],
        }
    elif k is None and t is None:
        raise InputError("give --k and --t, or --vessel")
    else:
        ship = Handling(
            not_zero("k", k),
            not_zero("t", t),
            0.0 if drift_gain is None else number("drift_gain", drift_gain),
            _SPEED_M_S if speed_m_s is None else positive("speed_m_s", speed_m_s),
        )
        if ship.k_per_s * ship.t_s < 0.0:
            raise refusal("t", t, "must have the sign of --k: both are negative if she is unstable")
    heading_gain, rate_gain_s = optimal_gains(ship, weight)
    loop_s = (1.0 / ship.k_per_s + rate_gain_s) / heading_gain + abs(ship.drift_gain / ship.k_per_s)
    approach_m = _APPROACH_LOOPS * loop_s * ship.speed_m_s
    times_s = np.linspace(0.0, _SHOWN_APPROACHES * approach_m / ship.speed_m_s, 301)

    def by_law(step_rad: float, disturbance_rad: float) -> ResponsesByLaw:
        cause = step_rad, disturbance_rad
        return {
            "heading_only": _response(ship, weight, math.inf, *cause, times_s),
            "with_cross_track": _response(ship, weight, approach_m, *cause, times_s),
        }

    return {
        "heading_gain": heading_gain,
        "rate_gain_s": rate_gain_s,
        "weight": weight,
        "k_per_s": ship.k_per_s,
        "t_s": ship.t_s,
        "drift_gain": ship.drift_gain,
        "speed_m_s": ship.speed_m_s,
        "approach_m": approach_m,
        "heading_step_deg": math.degrees(_STEP_RAD),
        "disturbance_deg": math.degrees(_DISTURBANCE_RAD),
        "steady_heading_error_deg": math.degrees(_DISTURBANCE_RAD / heading_gain),
        "steady_cross_track_m": approach_m * _DISTURBANCE_RAD / heading_gain,
        **measured,
        "trade": [_trade(ship, each) for each in sorted({*_WEIGHTS.round(9).tolist(), weight})],
        "responses": {
            "t_s": times_s.tolist(),
            "heading_step": by_law(_STEP_RAD, 0.0),
            "disturbance": by_law(0.0, _DISTURBANCE_RAD),
        },
    }


class _ClosedLoop(NamedTuple):
    """The ship under the autopilot, with the states heading error, yaw rate and track error."""

    a: Floats  # the state matrix
    course: Floats  # the row that gives χ from the states
    rudder: Floats  # the row that gives δ


def _closed_loop(ship: Handling, weight: float, approach_m: float) -> _ClosedLoop:
    heading_gain, rate_gain_s = optimal_gains(ship, weight)
    course = np.array([1.0, -ship.drift_gain / ship.k_per_s, 0.0])
    rudder = -np.array([heading_gain, rate_gain_s, heading_gain / approach_m])
    turning = np.array([0.0, 1.0, 0.0])
    rows = turning, (ship.k_per_s * rudder - turning) / ship.t_s, ship.speed_m_s * course
    return _ClosedLoop(np.array(rows), course, rudder)


def _response(
    ship: Handling,
    weight: float,
    approach_m: float,
    step_rad: float,
    disturbance_rad: float,
    times_s: Floats,
) -> AutopilotResponse:
    """The response to a change of course, or to a moment worth `disturbance_rad` of rudder."""
    a, _, rudder = _closed_loop(ship, weight, approach_m)
    start = np.array([-step_rad, 0.0, 0.0])
    push = a @ start + np.array([0.0, ship.k_per_s * disturbance_rad / ship.t_s, 0.0])
    states = start + by_transition(a, push, times_s)
    heading_rad, _, cross_track_m = states.T
    return {
        "heading_error_deg": np.degrees(heading_rad).tolist(),
        "rudder_deg": np.degrees(states @ rudder).tolist(),
        "cross_track_m": cross_track_m.tolist(),
    }


def _trade(ship: Handling, weight: float) -> AutopilotTrade:
    """∫χ² dt and ∫δ² dt after the heading step, exactly."""
    a, course, rudder = _closed_loop(ship, weight, math.inf)
    stiffness, damping = -a[1, :2]
    # Lyapunov's equation for θ̈ + damping·θ̇ + stiffness·θ = 0; ∫θ·r dt is −θ₀²/2.
    heading, rate = (damping / stiffness + 1.0 / damping, stiffness / damping)
    squares = 0.5 * math.degrees(_STEP_RAD) ** 2 * np.array([[heading, -1.0], [-1.0, rate]])
    return {
        "weight": weight,
        "heading_gain": float(-rudder[0]),
        "rate_gain_s": float(-rudder[1]),
        "path_deg2_s": float(course[:2] @ squares @ course[:2]),
        "rudder_deg2_s": float(rudder[:2] @ squares @ rudder[:2]),
    }
