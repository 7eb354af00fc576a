"""The quantities that the plant's parts pass to each other."""

from typing import NamedTuple

# Force ahead (N), force to starboard (N) and moment to starboard about midship (N·m).
# A bare tuple, because a step makes a dozen of them.
BodyLoad = tuple[float, float, float]


class Pose(NamedTuple):
    """Where a vessel's midship is, and which way she points."""

    north_m: float
    east_m: float
    heading_rad: float

    @property
    def place_m(self) -> tuple[float, float]:
        return self.north_m, self.east_m


class Motion(NamedTuple):
    """Midship's place, and its velocity through the water. The heading is never wrapped."""

    north_m: float
    east_m: float
    heading_rad: float
    surge_m_s: float
    sway_m_s: float
    yaw_rate_rad_s: float

    @property
    def place_m(self) -> tuple[float, float]:
        return self.north_m, self.east_m

    @property
    def pose(self) -> Pose:
        return Pose(self.north_m, self.east_m, self.heading_rad)


class Current(NamedTuple):
    """The water's own motion under the hull. It spins where bow and stern are set differently."""

    north_m_s: float
    east_m_s: float
    spin_rad_s: float
