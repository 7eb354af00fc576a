"""The vessel's state at each step of a stretch, and a first guess at it from the log alone."""

import numpy as np
from scipy.ndimage import gaussian_filter1d, median_filter

from sim.calibration.log import Channel, Floats
from sim.calibration.stretches import Stretch

# The columns of a table of states. The first six are those of `Motion`. ENGINE is the logarithm of
# the true shaft speed over the assumed one, for a log that does not give it.
NORTH, EAST, HEADING, SURGE, SWAY, YAW, WANDER_NORTH, WANDER_EAST, ENGINE = range(9)
STATE_SIZE = 9
_SMOOTHING_S = 1.5


def first_states(stretch: Stretch) -> Floats:
    """The smoothed readings and their rates, as if there were no current and no drift."""
    log, states = stretch.log, np.zeros((stretch.steps + 1, STATE_SIZE))
    width = max(_SMOOTHING_S / stretch.step_s, 1.0)

    def values_and_rates(channel: Channel, width: float) -> tuple[Floats, Floats]:
        read = stretch.readings(channel)
        values = read._replace(values=median_filter(read.values, 3, mode="nearest")).at(stretch.t_s)
        return values, gaussian_filter1d(np.gradient(values, stretch.step_s), width)

    states[:, NORTH], north_m_s = values_and_rates(log.north_m, 2.0 * width)
    states[:, EAST], east_m_s = values_and_rates(log.east_m, 2.0 * width)
    states[:, HEADING], states[:, YAW] = values_and_rates(log.heading_rad, 0.5 * width)
    # Smoothing a velocity that is turning shortens it. It shortens her bow's direction alike.
    bow = gaussian_filter1d(np.exp(1j * states[:, HEADING]), 2.0 * width)
    velocity = (north_m_s + 1j * east_m_s) * bow.conj() / np.maximum(np.abs(bow) ** 2, 0.05)
    states[:, SURGE], states[:, SWAY] = velocity.real, velocity.imag
    return states


def over_steps(states: Floats) -> Floats:
    """The state at the middle of each step."""
    return 0.5 * (states[1:] + states[:-1])


def usual_speed_m_s(states: Floats) -> float:
    return float(np.sqrt(np.mean(states[:, SURGE] ** 2 + states[:, SWAY] ** 2)))
