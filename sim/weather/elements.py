"""The weather as one boat meets it, and the load that it puts on her."""

import math

from sim.base.structs import per_step
from sim.plant.frames import BodyLoad, Current, Motion
from sim.plant.vessel import VesselModel
from sim.plant.waves import wave_load
from sim.plant.wind import wind_load
from sim.weather.disturbance import disturbance_at, with_drift, yaw_load
from sim.weather.weather import Weather, wind_at

# Summing every gust and wave costs half as much as all the rest of a step. So the sums are made
# this often, a little ahead of time, and the steps between are interpolated.
_SUM_EVERY_S = 0.08

# The wind north and east, the surface's elevation, and the three parts of the waves' load.
Sums = tuple[float, float, float, float, float, float]
_NO_SUMS = (0.0, 0.0, 0.0, 0.0, 0.0, 0.0)


@per_step
class Elements:
    current: Current
    ground_m_s: tuple[float, float]  # her own velocity, north and east
    wind_north_m_s: float
    wind_east_m_s: float
    wave_m: float
    load: BodyLoad
    yaw_rad: float  # the disturbance: `load` and `current` already include it
    drift_m_s: float
    last_sums: Sums
    next_sums: Sums


def first_elements(
    weather: Weather, vessel: VesselModel, motion: Motion, current: Current, step_s: float
) -> Elements:
    sums = _sums(weather, vessel, motion, (0.0, 0.0), 0.0, 0.0)
    return elements_at(weather, vessel, motion, current, 0, step_s, _NO_SUMS, sums)


def elements_at(
    weather: Weather,
    vessel: VesselModel,
    motion: Motion,
    current: Current,
    step: int,
    step_s: float,
    last: Sums,
    coming: Sums,
) -> Elements:
    """`last` and `coming` are the sums that the step before this one held."""
    heading_rad, u, v = motion.heading_rad, motion.surge_m_s, motion.sway_m_s
    yaw_rad = drift_m_s = x = y = n = wave_m = 0.0
    if len(weather.disturbance.sines) > 0:
        yaw_rad, drift_m_s = disturbance_at(weather.disturbance, step * step_s)
        current = with_drift(current, drift_m_s, heading_rad)
        x, y, n = yaw_load(weather.disturbance, yaw_rad, u)
    cos, sin = math.cos(heading_rad), math.sin(heading_rad)
    ground_m_s = (u * cos - v * sin + current.north_m_s, u * sin + v * cos + current.east_m_s)

    wind_north_m_s, wind_east_m_s = weather.wind_north_m_s, weather.wind_east_m_s
    if len(weather.waves) > 0 or len(weather.gusts) > 0:
        steps = int(_SUM_EVERY_S / step_s + 0.5) if step_s < _SUM_EVERY_S else 1
        share = step % steps / steps
        if share == 0.0:
            last = coming
            coming = _sums(weather, vessel, motion, ground_m_s, step * step_s, steps * step_s)
        rest = 1.0 - share
        wind_north_m_s = rest * last[0] + share * coming[0]
        wind_east_m_s = rest * last[1] + share * coming[1]
        wave_m = rest * last[2] + share * coming[2]
        x += rest * last[3] + share * coming[3]
        y += rest * last[4] + share * coming[4]
        n += rest * last[5] + share * coming[5]

    north_m_s, east_m_s = wind_north_m_s - ground_m_s[0], wind_east_m_s - ground_m_s[1]
    air_x, air_y, air_n = wind_load(
        vessel.windage, north_m_s * cos + east_m_s * sin, east_m_s * cos - north_m_s * sin
    )
    return Elements(
        current,
        ground_m_s,
        wind_north_m_s,
        wind_east_m_s,
        wave_m,
        (x + air_x, y + air_y, n + air_n),
        yaw_rad,
        drift_m_s,
        last,
        coming,
    )


def _sums(
    weather: Weather,
    vessel: VesselModel,
    motion: Motion,
    ground_m_s: tuple[float, float],
    t_s: float,
    ahead_s: float,
) -> Sums:
    """Where she will be `ahead_s` from now, by dead reckoning."""
    t_s += ahead_s
    wind_north_m_s, wind_east_m_s = wind_at(weather, t_s)
    (x, y, n), wave_m = wave_load(
        vessel.seakeeping,
        weather.waves,
        motion.north_m + ground_m_s[0] * ahead_s - weather.current_north_m_s * t_s,
        motion.east_m + ground_m_s[1] * ahead_s - weather.current_east_m_s * t_s,
        motion.heading_rad + motion.yaw_rate_rad_s * ahead_s,
        t_s,
    )
    return wind_north_m_s, wind_east_m_s, wave_m, x, y, n
