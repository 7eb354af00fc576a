"""Squat: a hull that moves in shallow water sinks, as the water speeds up beneath it."""

import math

from sim.base.maths import GRAVITY_M_S2
from sim.plant.displacement import Displacement

_HIGHEST_FROUDE = 0.7  # the formula goes to infinity at 1, and a real hull does not


def squat_m(hull: Displacement, speed_m_s: float, depth_m: float) -> float:
    """The sinkage of the deeper end, by the ICORELS formula for open shallow water.

    The speed is through the water. A bank close by makes real squat greater than this.
    """
    froude = min(abs(speed_m_s) / math.sqrt(GRAVITY_M_S2 * depth_m), _HIGHEST_FROUDE)
    size_m = hull.volume_m3 / (hull.length_m * hull.length_m)
    return 2.4 * size_m * froude * froude / math.sqrt(1.0 - froude * froude)
