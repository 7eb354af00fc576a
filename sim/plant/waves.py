"""An irregular sea as a sum of regular waves, and the load that it puts on a hull."""

import math

from sim.base.maths import GRAVITY_M_S2
from sim.base.noise import uniform
from sim.base.structs import constants
from sim.plant.frames import BodyLoad

_COMPONENTS = 12
_BAND = (0.7, 2.2)  # of the peak frequency: about 95 % of the energy
_SPREAD_RAD = math.radians(20.0)
_PEAK_ENHANCEMENT = 3.3


@constants
class Wave:
    """A regular wave: amplitude · cos(k·x − ωt + phase), in axes that drift with the water."""

    amplitude_m: float
    frequency_rad_s: float
    north_rad_m: float
    east_rad_m: float
    phase_rad: float
    felt_m: float  # what is left of the amplitude at half the draught


@constants
class Seakeeping:
    """The constants that set the waves' load on a hull."""

    weight_n: float
    length_m: float
    draught_m: float
    drift_gain: float  # surge and sway forces, over those on a box that leaves the wave undisturbed
    yaw_gain: float


def jonswap_m2_s(frequency_rad_s: float, height_m: float, period_s: float) -> float:
    """The spectral density for a significant height and a peak period."""
    peak_rad_s = math.tau / period_s
    scaled = (period_s * frequency_rad_s) ** 4
    developed = 487.0 * height_m**2 / (scaled * frequency_rad_s) * math.exp(-1949.0 / scaled)
    width = 0.07 if frequency_rad_s < peak_rad_s else 0.09
    nearness = math.exp(-0.5 * ((frequency_rad_s / peak_rad_s - 1.0) / width) ** 2)
    enhancement = math.pow(_PEAK_ENHANCEMENT, nearness)
    return developed * (1.0 - 0.287 * math.log(_PEAK_ENHANCEMENT)) * enhancement


def irregular_sea(
    height_m: float, period_s: float, from_rad: float, key: int, draught_m: float
) -> list[Wave]:
    """Deep-water waves with seeded frequencies, directions and phases, and exactly this height."""
    if height_m == 0.0:
        return []
    low, high = _BAND
    # Unevenly spaced frequencies keep the sea from repeating itself.
    frequencies_rad_s = [
        math.tau / period_s * low * math.pow(high / low, (i + uniform(key, 3 * i)) / _COMPONENTS)
        for i in range(_COMPONENTS)
    ]
    energies = [jonswap_m2_s(each, 1.0, period_s) * each for each in frequencies_rad_s]
    waves = []
    for i, frequency_rad_s in enumerate(frequencies_rad_s):
        toward_rad = from_rad + math.pi + _SPREAD_RAD * (2.0 * uniform(key, 3 * i + 1) - 1.0)
        number_rad_m = frequency_rad_s**2 / GRAVITY_M_S2
        amplitude_m = height_m * math.sqrt(energies[i] / sum(energies) / 8.0)
        waves.append(
            Wave(
                amplitude_m,
                frequency_rad_s,
                number_rad_m * math.cos(toward_rad),
                number_rad_m * math.sin(toward_rad),
                math.tau * uniform(key, 3 * i + 2),
                amplitude_m * math.exp(-0.5 * draught_m * number_rad_m),
            )
        )
    return waves


def wave_load(
    hull: Seakeeping,
    waves: list[Wave],
    north_m: float,
    east_m: float,
    heading_rad: float,
    t_s: float,
) -> tuple[BodyLoad, float]:
    """The Froude-Krylov load, as the hull slides down the surface's slope; and the elevation.

    The phase is read at the hull's own place, so it meets each wave at its encounter frequency.
    There is no mean drift force and no added resistance.
    """
    cos, sin = math.cos(heading_rad), math.sin(heading_rad)
    half_length_m = 0.5 * hull.length_m
    ahead_north_m, ahead_east_m = half_length_m * cos, half_length_m * sin
    surge = sway = yaw = elevation_m = 0.0
    for wave in waves:
        k_north, k_east = wave.north_rad_m, wave.east_rad_m
        phase_rad = k_north * north_m + k_east * east_m - wave.frequency_rad_s * t_s
        phase_rad += wave.phase_rad
        crest = math.cos(phase_rad)
        elevation_m += wave.amplitude_m * crest
        # A wave short beside the hull cancels along it.
        span = k_north * ahead_north_m + k_east * ahead_east_m
        if -1e-3 < span < 1e-3:
            mean, moment = 1.0, span / 3.0
        else:
            mean = math.sin(span) / span
            moment = (mean - math.cos(span)) / span
        # Calling `rotate` for each wave would add 2 % to a step.
        across = (k_east * cos - k_north * sin) * wave.felt_m
        downhill = mean * math.sin(phase_rad)
        surge += downhill * span * wave.felt_m
        sway += downhill * across
        yaw += moment * crest * across
    push_n = hull.weight_n * hull.drift_gain
    twist_n_m = hull.weight_n * hull.yaw_gain * half_length_m
    return BodyLoad(push_n * surge / half_length_m, push_n * sway, twist_n_m * yaw), elevation_m
