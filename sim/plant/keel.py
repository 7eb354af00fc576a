"""A fin keel: a foil that grips the water under way, and stalls when the boat is slow."""

import math

from sim.base.maths import smoothstep
from sim.base.structs import constants
from sim.plant.frames import BodyLoad

_STALL_BEGINS_RAD, _STALLED_RAD = math.radians(14.0), math.radians(28.0)
_PLATE_DRAG = 1.2  # of a flat plate, broadside on


@constants
class Keel:
    """A keel's constants. An area of 0 is no keel."""

    scale_kg_m: float  # ½ρ times its area
    aspect_ratio: float  # with its mirror image in the hull
    ahead_m: float  # of midship


def keel_load(keel: Keel, u: float, v: float, r: float) -> BodyLoad:
    """Lift and induced drag until it stalls, then a flat plate's drag. The same going astern.

    u, v and r are through the water. The friction of its sides is part of the hull's resistance.
    """
    v += r * keel.ahead_m
    speed_m_s = math.sqrt(u * u + v * v)
    if speed_m_s == 0.0:
        return BodyLoad(0.0, 0.0, 0.0)
    stalled = smoothstep(math.atan2(abs(v), abs(u)), _STALL_BEGINS_RAD, _STALLED_RAD)
    slope = math.tau * keel.aspect_ratio / (keel.aspect_ratio + 2.0)
    lift = slope * u * v / (speed_m_s * speed_m_s)
    drag = lift * lift / (math.pi * keel.aspect_ratio)
    flux = keel.scale_kg_m * speed_m_s
    ahead_n = flux * (1.0 - stalled) * (lift * v - drag * u)
    starboard_n = -flux * ((1.0 - stalled) * (lift * u + drag * v) + stalled * _PLATE_DRAG * v)
    return BodyLoad(ahead_n, starboard_n, starboard_n * keel.ahead_m)
