"""Clarke, Cox and Fox's criterion: can a helmsman, or a pilot giving orders, steer this ship?"""

import math
from collections.abc import Mapping
from typing import Any, Literal, NamedTuple, overload

import numpy as np

from sim.base.errors import InputError
from sim.files.arguments import not_negative, not_zero, number, positive, unused
from sim.files.places import shipped_files
from sim.lab.linear.transfer import Floats, Transfer, lag, ratio
from sim.lab.linear.vessel import linearise
from sim.lab.named import named_vessel
from sim.lab.phase_margin_result import (
    FamilyMarginResult,
    MappedVessel,
    NicholsCurve,
    PhaseMarginResult,
    PhaseMargins,
    SpiralCurve,
    SpiralLoop,
    SteeringMapResult,
    VesselMarginResult,
    VesselMargins,
)
from sim.lab.result_parts import nomoto_constants, vessel_names
from sim.lab.steady_turns import family_spiral, loop_width_rad, vessel_spiral
from sim.scenario.loading import Source

HELMSMAN_LEAD_DEG, PILOT_LEAD_DEG, REACH_DB = 20.0, 5.0, 12.0
_GEAR_S, _RULE_RATE_DEG_S = 2.5, 2.32
_ALPHA = -30.0  # assumed: the paper leaves it to the ship
_DB = 20.0 / math.log(10.0)
_LOG_STEP = 0.004  # between frequencies; interpolating then errs by under 0.001° and 0.001 dB
_MAP_TIMES_S = np.geomspace(2.0, 100.0, 31)
_MAP_INVERSE_T1 = np.linspace(-1.0, 0.5, 60)


class _VesselAnalysis(NamedTuple):
    figures: VesselMargins
    spiral: SpiralCurve
    nichols: NicholsCurve


@overload
def analyse_phase_margin(
    *, inverse_t1: float, l_over_u: float, gear_s: float | None = None, alpha: float | None = None
) -> FamilyMarginResult: ...
@overload
def analyse_phase_margin(
    *, vessel: Source, speed_m_s: float | None = None, gear_s: float | None = None
) -> VesselMarginResult: ...
@overload
def analyse_phase_margin(
    *,
    vessel: Source | None = None,
    speed_m_s: float | None = None,
    gear_s: float | None = None,
    alpha: float | None = None,
    map: Literal[True],
) -> SteeringMapResult: ...
@overload
def analyse_phase_margin(
    *,
    inverse_t1: float | None = None,
    l_over_u: float | None = None,
    vessel: Source | None = None,
    speed_m_s: float | None = None,
    gear_s: float | None = None,
    alpha: float | None = None,
    map: bool = False,
) -> PhaseMarginResult | SteeringMapResult: ...
def analyse_phase_margin(
    *,
    inverse_t1: float | None = None,
    l_over_u: float | None = None,
    vessel: Source | None = None,
    speed_m_s: float | None = None,
    gear_s: float | None = None,
    alpha: float | None = None,
    map: bool = False,
) -> PhaseMarginResult | SteeringMapResult:
    """Judge from the heading loop's phase margin whether a helmsman or a pilot can steer a ship.

    A helmsman can add 20° of lead and 12 dB of gain, and a pilot who gives spoken orders 5°. Give
    `vessel`, or `inverse_t1` and `l_over_u` for a ship of Nomoto's family, or `map`.

    Args:
        inverse_t1: 1/T1′, which has no unit. It is negative for an unstable ship.
        l_over_u: the ship's length over her speed, in s.
        vessel: a vessel's name or file.
        speed_m_s: that vessel's speed. By default, her service speed.
        gear_s: the steering gear's time constant. By default 2.5 s, or for a vessel a time that
            follows from her rudder's rate.
        alpha: the cubic coefficient α′ of the family's spiral curve. By default, −30.
        map: whether to give the whole manual steering map, with `vessel` or else every shipped
            vessel placed on it.

    Returns:
        A `FamilyMarginResult`, a `VesselMarginResult`, or with `map` a `SteeringMapResult`: the
        dict that `helmsway analyse phase-margin --json` prints.

    Raises:
        InputError: no ship is given, a value is out of range, arguments conflict, or the vessel's
            file cannot be used.

    Example:
        >>> import helmsway
        >>> result = helmsway.analyse_phase_margin(inverse_t1=0.2, l_over_u=20)
        >>> result["helmsman_can_steer"], result["loop_width_deg"]
        (True, 0.0)
    """
    if gear_s is not None:
        gear_s = not_negative("gear_s", gear_s)
    if vessel is not None and not map:
        why = "cannot be used with --vessel"
        unused(why, inverse_t1=inverse_t1, l_over_u=l_over_u, alpha=alpha)
        figures, spiral, nichols = _analyse_vessel(vessel, speed_m_s, gear_s)
        return {**figures, "spiral": spiral, "nichols": nichols}
    if vessel is None:
        unused("needs --vessel", speed_m_s=speed_m_s)
    alpha = _ALPHA if alpha is None else -abs(not_zero("alpha", alpha))
    family_gear_s = _GEAR_S if gear_s is None else gear_s
    if map:
        unused("cannot be used with --map", inverse_t1=inverse_t1, l_over_u=l_over_u)
        names = shipped_files("vessel") if vessel is None else [vessel]
        fleet = [_analyse_vessel(name, speed_m_s, gear_s).figures for name in names]
        return _steering_map(alpha, family_gear_s, fleet)
    if inverse_t1 is None and l_over_u is None:
        raise InputError("give --inverse-t1 and --l-over-u, or --vessel, or --map")
    inverse_t1, l_over_u = number("inverse_t1", inverse_t1), positive("l_over_u", l_over_u)
    loop = family_loop(inverse_t1, family_gear_s / l_over_u)
    turns = family_spiral(inverse_t1, alpha)
    return {
        "inverse_t1": inverse_t1,
        "l_over_u_s": l_over_u,
        "gear_s": family_gear_s,
        "alpha": alpha,
        **margins(loop),
        **_spiral_loop(turns),
        "spiral": turns["spiral"],
        "nichols": _nichols(loop, l_over_u),
    }


def family_loop(inverse_t1: float, gear: float) -> Transfer:
    """Heading over rudder order, with time in units of L/U: K′/T1′ = 0.5, T2′ 0.35 and T3′ 0.6."""
    return ratio((0.3, 0.5), (1.0, inverse_t1, 0.0)) * lag(0.35) * lag(gear)


def margins(loop: Transfer) -> PhaseMargins:
    """The loop's phase margin at unit gain, at its best, and at the best gain within reach."""
    corners = np.log(np.abs([*loop.zeros, *loop.poles, abs(loop.gain) ** (1 / loop.integrators)]))
    rad_s = np.exp(np.arange(corners.min() - 4.0, corners.max() + 4.0, _LOG_STEP))
    while (
        loop.log_response(rad_s[-1]).real > -2.0
    ):  # a fast-turning boat crosses over above every corner
        rad_s = np.append(rad_s, rad_s[-1] * np.exp(_LOG_STEP * np.arange(1, 1000)))
    gains_db, margins_deg = _gains_and_margins(loop, rad_s)

    def at_gain(gain_db: float) -> float:
        """The margin at this gain: the least one, if a resonance gives several crossovers."""
        miss = gains_db - gain_db
        cells = np.flatnonzero((miss[:-1] <= 0.0) != (miss[1:] <= 0.0))
        share = miss[cells] / (miss[cells] - miss[cells + 1])
        return float((margins_deg[cells] + share * np.diff(margins_deg)[cells]).min())

    best_deg = best_db = None
    rise = np.diff(margins_deg)
    peaks = np.flatnonzero((rise[:-1] > 0.0) & (rise[1:] <= 0.0))
    tried = [at_gain(0.0), at_gain(REACH_DB)]
    for peak in sorted(peaks, key=lambda index: margins_deg[index + 1]):
        # The top of the parabola through the three points.
        top = rad_s[peak + 1] * math.exp(
            _LOG_STEP * (rise[peak] / (rise[peak] - rise[peak + 1]) - 0.5)
        )
        best_db, best_deg = (float(value) for value in _gains_and_margins(loop, np.array(top)))
        tried += [at_gain(best_db)] if 0.0 <= best_db <= REACH_DB else []
    return {
        "phase_margin_deg": tried[0],
        "best_margin_deg": best_deg,
        "best_margin_gain_db": best_db,
        "reachable_margin_deg": max(tried),
        "helmsman_can_steer": max(tried) >= -HELMSMAN_LEAD_DEG,
        "pilot_can_steer": max(tried) >= -PILOT_LEAD_DEG,
    }


def _gains_and_margins(loop: Transfer, rad_s: Floats) -> tuple[Floats, Floats]:
    """For each frequency, the gain in dB that puts the crossover there, and the phase margin."""
    response = loop.log_response(rad_s)
    return -_DB * response.real, 180.0 + np.degrees(response.imag)


def _nichols(loop: Transfer, time_unit_s: float) -> NicholsCurve:
    rad = loop.frequencies_rad_s()
    gains_db, margins_deg = _gains_and_margins(loop, rad)
    shown = np.abs(gains_db) < 60.0
    return {
        "frequency_rad_s": (rad[shown] / time_unit_s).tolist(),
        "phase_deg": (margins_deg[shown] - 180.0).tolist(),
        "magnitude_db": (-gains_db[shown]).tolist(),
    }


def _analyse_vessel(name: Source, speed_m_s: float | None, gear_s: float | None) -> _VesselAnalysis:
    spec = named_vessel(name)
    ship = linearise(spec, speed_m_s)
    if gear_s is None:  # the paper's lag stands for gear that just meets the rule
        gear_s = _GEAR_S * _RULE_RATE_DEG_S / spec.rudder.rate_deg_s
    _, yaw, denominator = ship.polynomials()
    loop = ratio(yaw, np.append(denominator, 0.0)) * lag(gear_s)
    length_s = spec.length_m / ship.speed_m_s
    turns = vessel_spiral(spec, ship.speed_m_s)
    figures: VesselMargins = {
        **vessel_names(spec),
        "speed_m_s": ship.speed_m_s,
        **nomoto_constants(ship),
        "inverse_t1": -length_s * float(np.roots(denominator).real.max()),
        "l_over_u_s": length_s,
        "gear_s": gear_s,
        **margins(loop),
        **_spiral_loop(turns),
    }
    return _VesselAnalysis(figures, turns["spiral"], _nichols(loop, 1.0))


def _spiral_loop(turns: Mapping[str, Any]) -> SpiralLoop:
    return {"loop_width_deg": turns["loop_width_deg"], "loop_height": turns["loop_height"]}


def _placed(vessel: VesselMargins, map_gear_s: float) -> MappedVessel:
    """Only the gear's lag over L/U counts, so quicker gear than the map's acts as a longer L/U."""
    quickness = map_gear_s / vessel["gear_s"] if map_gear_s else 1.0
    return {**vessel, "map_l_over_u_s": quickness * vessel["l_over_u_s"]}


def _steering_map(alpha: float, gear_s: float, fleet: list[VesselMargins]) -> SteeringMapResult:
    grid = [
        [margins(family_loop(inverse_t1, gear_s / time_s)) for time_s in _MAP_TIMES_S]
        for inverse_t1 in _MAP_INVERSE_T1
    ]
    return {
        "alpha": alpha,
        "gear_s": gear_s,
        "l_over_u_s": _MAP_TIMES_S.tolist(),
        "inverse_t1": _MAP_INVERSE_T1.tolist(),
        "loop_width_deg": np.degrees(loop_width_rad(_MAP_INVERSE_T1, alpha)).clip(0.0).tolist(),
        "phase_margin_deg": [[cell["phase_margin_deg"] for cell in row] for row in grid],
        "best_margin_deg": [[cell["best_margin_deg"] for cell in row] for row in grid],
        "best_margin_gain_db": [[cell["best_margin_gain_db"] for cell in row] for row in grid],
        "reachable_margin_deg": [[cell["reachable_margin_deg"] for cell in row] for row in grid],
        "helmsman_can_steer": [[cell["helmsman_can_steer"] for cell in row] for row in grid],
        "pilot_can_steer": [[cell["pilot_can_steer"] for cell in row] for row in grid],
        "fleet": [_placed(vessel, gear_s) for vessel in fleet],
    }
