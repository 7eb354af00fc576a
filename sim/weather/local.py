"""The weather at one vessel's place, and the loads that it puts on the vessel."""

import math

from sim.base.structs import per_step
from sim.plant.frames import NO_LOAD, BodyLoad, Current, Motion
from sim.plant.vessel import VesselModel
from sim.plant.waves import wave_load
from sim.plant.wind import wind_load
from sim.weather.disturbance import disturbance_at, with_drift, yaw_load
from sim.weather.weather import Weather, wind_at

# Summing every gust and wave costs half as much as all the rest of a step. So the sums are made
# this often, a little ahead of time, and the steps between are interpolated.
_SUM_EVERY_S = 0.08


@per_step
class WeatherSums:
    """The sum of every gust and the sum of every wave, at one time and place."""

    wind_north_m_s: float
    wind_east_m_s: float
    wave_m: float  # the surface's elevation
    wave_load: BodyLoad


@per_step
class LocalWeather:
    """The wind, waves and current that a vessel meets at one step, and their loads."""

    current: Current  # with the disturbance's drift
    ground_north_m_s: float  # the vessel's own velocity over the ground
    ground_east_m_s: float
    wind_north_m_s: float
    wind_east_m_s: float
    wave_m: float
    disturbance_yaw_rad: float
    disturbance_drift_m_s: float
    disturbance_load: BodyLoad
    wave_load: BodyLoad
    wind_load: BodyLoad
    last_sums: WeatherSums
    next_sums: WeatherSums


def first_local_weather(
    weather: Weather, vessel: VesselModel, motion: Motion, current: Current, step_s: float
) -> LocalWeather:
    sums = _sums_ahead(weather, vessel, motion, 0.0, 0.0, 0.0, 0.0)
    return local_weather_at(weather, vessel, motion, current, 0, step_s, sums, sums)


def local_weather_at(
    weather: Weather,
    vessel: VesselModel,
    motion: Motion,
    current: Current,
    step: int,
    step_s: float,
    last: WeatherSums,
    coming: WeatherSums,
) -> LocalWeather:
    """The weather at this step. `last` and `coming` are the sums that the step before held."""
    heading_rad, u, v = motion.heading_rad, motion.surge_m_s, motion.sway_m_s
    yaw_rad = drift_m_s = wave_m = 0.0
    of_disturbance = of_waves = NO_LOAD
    if len(weather.disturbance.sines) > 0:  # skipping it saves 5 % of a step
        yaw_rad, drift_m_s = disturbance_at(weather.disturbance, step * step_s)
        current = with_drift(current, drift_m_s, heading_rad)
        of_disturbance = yaw_load(weather.disturbance, yaw_rad, u)
    # Two rotations share this cosine and sine. Calling `rotate` would add 1 % to a step.
    cos, sin = math.cos(heading_rad), math.sin(heading_rad)
    ground_north_m_s = u * cos - v * sin + current.north_m_s
    ground_east_m_s = u * sin + v * cos + current.east_m_s

    wind_north_m_s, wind_east_m_s = weather.wind_north_m_s, weather.wind_east_m_s
    if len(weather.waves) > 0 or len(weather.gusts) > 0:
        # `max` would add 0.5 % to a step.
        steps = int(_SUM_EVERY_S / step_s + 0.5) if step_s < _SUM_EVERY_S else 1
        share = step % steps / steps
        if share == 0.0:
            last, t_s, ahead_s = coming, step * step_s, steps * step_s
            coming = _sums_ahead(
                weather, vessel, motion, ground_north_m_s, ground_east_m_s, t_s, ahead_s
            )
        rest, last_load, coming_load = 1.0 - share, last.wave_load, coming.wave_load
        wind_north_m_s = rest * last.wind_north_m_s + share * coming.wind_north_m_s
        wind_east_m_s = rest * last.wind_east_m_s + share * coming.wind_east_m_s
        wave_m = rest * last.wave_m + share * coming.wave_m
        of_waves = BodyLoad(
            rest * last_load.ahead_n + share * coming_load.ahead_n,
            rest * last_load.starboard_n + share * coming_load.starboard_n,
            rest * last_load.yaw_n_m + share * coming_load.yaw_n_m,
        )

    north_m_s, east_m_s = wind_north_m_s - ground_north_m_s, wind_east_m_s - ground_east_m_s
    of_wind = wind_load(
        vessel.windage, north_m_s * cos + east_m_s * sin, east_m_s * cos - north_m_s * sin
    )
    return LocalWeather(
        current,
        ground_north_m_s,
        ground_east_m_s,
        wind_north_m_s,
        wind_east_m_s,
        wave_m,
        yaw_rad,
        drift_m_s,
        of_disturbance,
        of_waves,
        of_wind,
        last,
        coming,
    )


def _sums_ahead(
    weather: Weather,
    vessel: VesselModel,
    motion: Motion,
    ground_north_m_s: float,
    ground_east_m_s: float,
    t_s: float,
    ahead_s: float,
) -> WeatherSums:
    """The sums `ahead_s` after `t_s`, at the place that the vessel's velocity will take it to."""
    t_s += ahead_s
    wind_north_m_s, wind_east_m_s = wind_at(weather, t_s)
    load, wave_m = wave_load(
        vessel.seakeeping,
        weather.waves,
        motion.north_m + ground_north_m_s * ahead_s - weather.current_north_m_s * t_s,
        motion.east_m + ground_east_m_s * ahead_s - weather.current_east_m_s * t_s,
        motion.heading_rad + motion.yaw_rate_rad_s * ahead_s,
        t_s,
    )
    return WeatherSums(wind_north_m_s, wind_east_m_s, wave_m, load)
