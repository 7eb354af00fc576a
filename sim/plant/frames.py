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


class Flow(NamedTuple):
    """How the hull meets the water.

    `ahead_share` is 1 where the MMG model holds, and 0 where the low-speed model has taken over.
    """

    surge_m_s: float
    sway_m_s: float
    turn_m_s: float  # yaw rate times length
    speed_m_s: float
    drift_rad: float  # β, positive when sliding to port
    turn_ratio: float  # r′ = rL/U
    ahead_share: float
