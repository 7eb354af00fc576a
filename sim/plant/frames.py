"""The quantities that the plant's parts pass to each other."""

from typing import NamedTuple

from sim.base.structs import per_step


@per_step
class BodyLoad:
    """A force in body axes, and its moment about midship."""

    ahead_n: float
    starboard_n: float
    yaw_n_m: float  # positive when it turns the bow to starboard


NO_LOAD = BodyLoad(0.0, 0.0, 0.0)


def total_load(loads: tuple[BodyLoad, ...]) -> BodyLoad:
    ahead_n = starboard_n = yaw_n_m = 0.0
    for load in loads:
        if load is NO_LOAD:  # most are, and skipping them saves 0.5 % of a step
            continue
        ahead_n += load.ahead_n
        starboard_n += load.starboard_n
        yaw_n_m += load.yaw_n_m
    return BodyLoad(ahead_n, starboard_n, yaw_n_m)


@per_step
class BodyVelocity:
    """Midship's velocity in body axes, and the rate of turn."""

    surge_m_s: float
    sway_m_s: float
    yaw_rate_rad_s: float


class Pose(NamedTuple):
    """Where a vessel's midship is, and its heading."""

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
    """The water's own motion under the hull. It spins if it differs between bow and stern."""

    north_m_s: float
    east_m_s: float
    spin_rad_s: float
