"""Clarke, Cox and Fox's criterion: can a helmsman, or a pilot giving orders, steer this ship?"""

import math
from typing import Any

import numpy as np

from sim.base.errors import InputError
from sim.files.arguments import not_negative, not_zero, number, positive, unused
from sim.files.places import shipped_files
from sim.lab.linear.transfer import Floats, Transfer, lag, ratio
from sim.lab.linear.vessel import linearise
from sim.lab.named import named_vessel, vessel_names
from sim.lab.steady_turns import family_spiral, loop_width_rad, vessel_spiral
from sim.scenario.loading import Source

HELMSMAN_LEAD_DEG, PILOT_LEAD_DEG, REACH_DB = 20.0, 5.0, 12.0
_GEAR_S, _RULE_RATE_DEG_S = 2.5, 2.32
_ALPHA = -30.0  # assumed: the paper leaves it to the ship
_DB = 20.0 / math.log(10.0)
_LOG_STEP = 0.004  # between frequencies; interpolating then errs by under 0.001° and 0.001 dB
_MAP_TIMES_S = np.geomspace(2.0, 100.0, 31)
_MAP_INVERSE_T1 = np.linspace(-1.0, 0.5, 60)


def analyse_phase_margin(
    *,
    inverse_t1: float | None = None,
    l_over_u: float | None = None,
    vessel: Source | None = None,
    speed_m_s: float | None = None,
    gear_s: float | None = None,
    alpha: float | None = None,
    map: bool = False,
) -> dict[str, Any]:
    """The margins of the heading loop, for Nomoto's family, a vessel, or the whole `map`.

    The map shows the fleet, or else the vessel that is given.

    A helmsman can add 20° of lead and 12 dB of gain, and a pilot 5°. The arguments are the options
    of `helmsway analyse phase-margin`, and it returns what that prints with `--json`.
    """
    if gear_s is not None:
        gear_s = not_negative("gear_s", gear_s)
    if vessel is not None and not map:
        why = "cannot be used with --vessel"
        unused(why, inverse_t1=inverse_t1, l_over_u=l_over_u, alpha=alpha)
        return _of_vessel(vessel, speed_m_s, gear_s)
    if vessel is None:
        unused("needs --vessel", speed_m_s=speed_m_s)
    alpha = _ALPHA if alpha is None else -abs(not_zero("alpha", alpha))
    family_gear_s = _GEAR_S if gear_s is None else gear_s
    if map:
        unused("cannot be used with --map", inverse_t1=inverse_t1, l_over_u=l_over_u)
        names = shipped_files("vessel") if vessel is None else [vessel]
        fleet = [_of_vessel(name, speed_m_s, gear_s) for name in names]
        return _steering_map(alpha, family_gear_s) | {
            "fleet": [_placed(each, family_gear_s) for each in fleet]
        }
    if inverse_t1 is None and l_over_u is None:
        raise InputError("give --inverse-t1 and --l-over-u, or --vessel, or --map")
    inverse_t1, l_over_u = number("inverse_t1", inverse_t1), positive("l_over_u", l_over_u)
    loop = family_loop(inverse_t1, family_gear_s / l_over_u)
    return {
        "inverse_t1": inverse_t1,
        "l_over_u_s": l_over_u,
        "gear_s": family_gear_s,
        "alpha": alpha,
        **margins(loop),
        **family_spiral(inverse_t1, alpha),
        "nichols": _nichols(loop, l_over_u),
    }


def family_loop(inverse_t1: float, gear: float) -> Transfer:
    """Heading over rudder order, with time in units of L/U: K′/T1′ = 0.5, T2′ 0.35 and T3′ 0.6."""
    return ratio((0.3, 0.5), (1.0, inverse_t1, 0.0)) * lag(0.35) * lag(gear)


def margins(loop: Transfer) -> dict[str, Any]:
    """The gain, in dB, that puts the crossover at a frequency is minus the magnitude there."""
    corners = np.log(np.abs([*loop.zeros, *loop.poles, abs(loop.gain) ** (1 / loop.integrators)]))
    rad_s = np.exp(np.arange(corners.min() - 4.0, corners.max() + 4.0, _LOG_STEP))
    while loop.log_response(rad_s[-1]).real > -2.0:  # a lively boat crosses beyond every corner
        rad_s = np.append(rad_s, rad_s[-1] * np.exp(_LOG_STEP * np.arange(1, 1000)))
    gains_db, margins_deg = _gains_and_margins(loop, rad_s)

    def at_gain(gain_db: float) -> float:
        """The least, if a resonance makes the gain cross more than once."""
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
    response = loop.log_response(rad_s)
    return -_DB * response.real, 180.0 + np.degrees(response.imag)


def _nichols(loop: Transfer, time_unit_s: float) -> dict[str, list[float]]:
    rad = loop.frequencies_rad_s()
    gains_db, margins_deg = _gains_and_margins(loop, rad)
    shown = np.abs(gains_db) < 60.0
    return {
        "frequency_rad_s": (rad[shown] / time_unit_s).tolist(),
        "phase_deg": (margins_deg[shown] - 180.0).tolist(),
        "magnitude_db": (-gains_db[shown]).tolist(),
    }


def _of_vessel(name: Source, speed_m_s: float | None, gear_s: float | None) -> dict[str, Any]:
    spec = named_vessel(name)
    ship = linearise(spec, speed_m_s)
    if gear_s is None:  # the paper's lag stands for gear that just meets the rule
        gear_s = _GEAR_S * _RULE_RATE_DEG_S / spec.rudder.rate_deg_s
    _, yaw, denominator = ship.polynomials()
    loop = ratio(yaw, np.append(denominator, 0.0)) * lag(gear_s)
    length_s = spec.length_m / ship.speed_m_s
    return {
        **vessel_names(spec),
        "speed_m_s": ship.speed_m_s,
        **ship.nomoto(),
        "inverse_t1": -length_s * float(np.roots(denominator).real.max()),
        "l_over_u_s": length_s,
        "gear_s": gear_s,
        **margins(loop),
        **vessel_spiral(spec, ship.speed_m_s),
        "nichols": _nichols(loop, 1.0),
    }


def _placed(vessel: dict[str, Any], map_gear_s: float) -> dict[str, Any]:
    """Only T_E′ counts, so quicker gear than the map's moves her to a longer L/U."""
    quickness = map_gear_s / vessel["gear_s"] if map_gear_s else 1.0
    figures = {key: value for key, value in vessel.items() if not isinstance(value, dict)}
    return figures | {"map_l_over_u_s": quickness * vessel["l_over_u_s"]}


def _steering_map(alpha: float, gear_s: float) -> dict[str, Any]:
    """Each grid has a row for each 1/T1′, and a column for each L/U."""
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
        **{key: [[cell[key] for cell in row] for row in grid] for key in grid[0][0]},
    }
