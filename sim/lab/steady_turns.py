"""Steady turns: the yaw rate against the rudder that holds it, unstable ones included."""

import math
from typing import Any

import numpy as np

from sim.lab.linear.transfer import Floats
from sim.lab.linear.vessel import in_still_air
from sim.plant.trim import steady_rev_s
from sim.vessel.build import build_vessel
from sim.vessel.spec import VesselSpec

_POINTS = 120  # on each side
_MAX_TURN_RATIO = 1.0  # r′
_FAMILY_RUDDER_RAD = math.radians(35.0)


def loop_width_rad(inverse_t1: Floats | float, alpha: float) -> Any:
    """The width of the hysteresis loop of Nomoto's family of ships, where |K′| = 0.5·|T1′|.

    It is negative for a stable ship.
    """
    return -8.0 * math.sqrt(3.0) / 9.0 * inverse_t1 / math.sqrt(abs(alpha))


def family_spiral(inverse_t1: float, alpha: float) -> dict[str, Any]:
    """The spiral curve of a ship of Nomoto's family: r′ + α′·r′³ = K′·δ.

    α′ takes the sign of K′, so that a hard turn is stable.
    """
    if inverse_t1 == 0.0:  # K′ is infinite, so any turn is held with the rudder amidships
        return _spiral(np.zeros(2), np.array([-_MAX_TURN_RATIO, _MAX_TURN_RATIO]), 0.0, 0.0)
    gain, cubic, unstable = 0.5 / inverse_t1, math.copysign(alpha, inverse_t1), inverse_t1 < 0.0
    height = 2.0 / math.sqrt(abs(alpha))
    hardest = np.roots([cubic, 0.0, 1.0, -gain * _FAMILY_RUDDER_RAD])
    reach = float(hardest[hardest.imag == 0.0].real.max())
    turns = np.linspace(-reach, reach, 2 * _POINTS + 1)
    width_rad = loop_width_rad(inverse_t1, alpha) if unstable else 0.0
    return _spiral((turns + cubic * turns**3) / gain, turns, width_rad, height * unstable)


def vessel_spiral(spec: VesselSpec, speed_m_s: float) -> dict[str, Any]:
    """A vessel's spiral curve at constant shaft speed, out to full rudder on each side.

    r′ is r·L over the speed in the turn.
    """
    from scipy.optimize import root

    vessel = build_vessel(spec)
    shaft_rev_s, length_s = steady_rev_s(vessel, speed_m_s), spec.length_m / speed_m_s

    def scaled_accelerations(guess: Floats, turn: float) -> Floats:
        surge_share, sway_share, rudder_rad = guess
        u, v = surge_share * speed_m_s, sway_share * speed_m_s
        r = turn * math.hypot(u, v) / spec.length_m
        rates = in_still_air(vessel, u, v, r, shaft_rev_s, rudder_rad)[:-1]  # u̇, v̇ and ṙ
        return rates * (length_s / speed_m_s, length_s / speed_m_s, length_s * length_s)

    found = {0.0: 0.0}
    for side in (-1.0, 1.0):
        guess = np.array([1.0, 0.0, 0.0])
        for turn in side * np.linspace(0.0, _MAX_TURN_RATIO, _POINTS + 1)[1:]:
            steady = root(scaled_accelerations, guess, args=(turn,))
            guess = _, _, rudder_rad = steady.x
            if np.abs(steady.fun).max() > 1e-6 or abs(rudder_rad) > vessel.stock.max_rad:
                break
            found[float(turn)] = float(rudder_rad)
    turns, rudders_rad = np.array(sorted(found.items())).T
    against = turns * rudders_rad < 0.0  # turns that are steady with opposite rudder
    width_rad = np.ptp(np.append(rudders_rad[against], 0.0))
    return _spiral(rudders_rad, turns, width_rad, np.ptp(np.append(turns[against], 0.0)))


def _spiral(rudders_rad: Floats, turns: Floats, width_rad: float, height: float) -> dict[str, Any]:
    return {
        "loop_width_deg": math.degrees(width_rad),
        "loop_height": float(height),
        "spiral": {"rudder_deg": np.degrees(rudders_rad).tolist(), "turn_rate": turns.tolist()},
    }
