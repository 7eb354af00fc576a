"""The quantities that the plant's parts pass to each other."""

from typing import NamedTuple

# Force ahead (N), force to starboard (N) and moment to starboard about midship (N·m).
# A bare tuple, because a step makes a dozen of them.
BodyLoad = tuple[float, float, float]


class Motion(NamedTuple):
    """Midship's place, and its velocity through the water. The heading is never wrapped."""

    north_m: float
    east_m: float
    heading_rad: float
    surge_m_s: float
    sway_m_s: float
    yaw_rate_rad_s: float


class Current(NamedTuple):
    """The water's own motion under the hull. It spins where bow and stern are set differently."""

    north_m_s: float
    east_m_s: float
    spin_rad_s: float


Pose = tuple[float, float, float]  # north, east, and heading in radians
