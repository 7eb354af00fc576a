"""What is unknown about a log, apart from the vessel: its weather, and its instruments' faults."""

import math
from typing import NamedTuple

from sim.calibration.log import MotionLog


class LogOffsets(NamedTuple):
    """Steady through one log. A fit always finds the first three, and the rest if they show."""

    current_north_m_s: float = 0.0
    current_east_m_s: float = 0.0
    compass_bias_rad: float = 0.0  # what it reads over the true heading
    rudder_bias_rad: float = 0.0
    antenna_ahead_m: float = 0.0  # of midship
    compass_delay_s: float = 0.0  # behind the positions
    rudder_delay_s: float = 0.0
    wind_north_m_s: float = 0.0  # beyond any that the log states
    wind_east_m_s: float = 0.0


ALWAYS_FITTED = 3


def likely_offsets(log: MotionLog, length_m: float) -> LogOffsets:
    """The standard deviation of each, before the log is seen."""
    compass_rad = math.radians(15.0 if log.magnetic else 3.0)
    return LogOffsets(1.0, 1.0, compass_rad, math.radians(1.5), 0.25 * length_m, 0.5, 0.5, 5.0, 5.0)


class LogNoise(NamedTuple):
    """Standard deviations, which a fit estimates for each log.

    The last five are of what the model leaves out, such as gusts and waves, over the time in which
    she sails a length L at speed U: a slip of her heading, accelerations in U²/L and U²/L², and the
    share by which an engine that is not logged changes speed.
    """

    gps_m: float
    gps_wander_m: float
    compass_rad: float
    slip_rad: float
    surge: float
    sway: float
    yaw: float
    engine: float


GPS_WANDER_S = 60.0  # its time constant
# A fit starts by trusting the model little, so that a poor start does not lead it astray.
FIRST_NOISE = LogNoise(2.0, 1.0, math.radians(1.0), 0.02, 0.03, 0.03, 0.1, 0.02)
LEAST_NOISE = LogNoise(0.05, 0.05, math.radians(0.05), 0.0005, 0.0005, 0.001, 0.002, 0.0005)
# Much noise in her accelerations would favour a vessel with too little damping, whose motion that
# noise explains best. A slip does not depend on the vessel, so it is left to take up the rest.
MOST_NOISE = LogNoise(math.inf, math.inf, math.inf, math.inf, 0.005, 0.003, 0.006, math.inf)
