"""Drives the game's plant with a log's controls."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from sim.base.maths import rotate
from sim.calibration.log import Floats
from sim.calibration.stretches import Stretch
from sim.calibration.unknowns import LogOffsets
from sim.plant.dynamics import respond
from sim.plant.engine import Shaft, steady_shaft
from sim.plant.frames import BodyLoad, total_load
from sim.plant.thruster import ThrusterSettings, thruster_load
from sim.plant.vessel import VesselModel
from sim.plant.wind import wind_load
from sim.vessel.command import Command
from sim.vessel.propulsion import advance_propulsion, steady_propulsion, steady_shafts

_SUBSTEPS = 3  # for the engines, which are quicker than the hull
_IN_GEAR = 0.7  # of tick-over: a shaft that turns more slowly is in neutral
_STOPPED = 0.01  # of full speed
_LEVERS = ("throttle", "split", "thruster", "stern_thruster")


class Forcing(NamedTuple):
    """The controls and the air over each step of a stretch."""

    shafts: list[tuple[Shaft, ...]]
    rudder_rad: Floats
    rudder_split_rad: Floats
    thrusters: list[ThrusterSettings]
    air_m_s: Floats  # north and east, relative to the water


def forcing_of(
    vessel: VesselModel, stretch: Stretch, offsets: LogOffsets, surge_m_s: Floats
) -> Forcing:
    """`surge_m_s` is her speed over each step, which loads the engines."""
    log, t_s = stretch.log, stretch.t_s
    shafts, thrusters = _from_levers(vessel, stretch, surge_m_s)
    if log.engine != "lever":
        mean, split = (log.other_means(key, t_s) / 60 for key in ("shaft_rpm", "shaft_split_rpm"))
        shafts = [
            tuple(_logged_shaft(vessel, both + drive.side * apart) for drive in vessel.drives)
            for both, apart in zip(mean.tolist(), split.tolist(), strict=True)
        ]
    air_m_s = np.c_[
        log.other_means("wind_north_m_s", t_s) + offsets.wind_north_m_s - offsets.current_north_m_s,
        log.other_means("wind_east_m_s", t_s) + offsets.wind_east_m_s - offsets.current_east_m_s,
    ]
    split_rad = np.radians(log.other_means("rudder_split_deg", t_s))
    return Forcing(shafts, true_rudder_rad(stretch, offsets, t_s), split_rad, thrusters, air_m_s)


def true_rudder_rad(stretch: Stretch, offsets: LogOffsets, edges_s: Floats) -> Floats:
    return stretch.rudder_rad.means(edges_s + offsets.rudder_delay_s) - offsets.rudder_bias_rad


def _logged_shaft(vessel: VesselModel, rev_s: float) -> Shaft:
    engine = vessel.engine
    shaft = steady_shaft(engine, rev_s, vessel.drives[0].rudder.race_lag_s)
    in_gear = abs(rev_s) > max(_IN_GEAR * engine.idle_rev_s, _STOPPED * engine.max_rev_s)
    return shaft if in_gear else replace(shaft, gear=0.0)


def _from_levers(
    vessel: VesselModel, stretch: Stretch, surge_m_s: Floats
) -> tuple[list[tuple[Shaft, ...]], list[ThrusterSettings]]:
    """The shafts and thrusters at the middle of each step, as they answer the logged levers."""
    others, substep_s = stretch.log.others, stretch.step_s / _SUBSTEPS
    if not any(name in others for name in _LEVERS):
        return [], [ThrusterSettings(0.0, 0.0)] * stretch.steps
    t_s = stretch.start_s + substep_s * (np.arange(stretch.steps * _SUBSTEPS) + 0.5)
    levers = [others[name].nearest(t_s) if name in others else 0.0 * t_s for name in _LEVERS]
    commands = [
        Command(0.0, throttle, bow, split=split, stern_thruster=stern)
        for throttle, split, bow, stern in np.transpose(levers).tolist()
    ]
    first, speeds_m_s = commands[0], surge_m_s.tolist()
    settings = ThrusterSettings(first.thruster, first.stern_thruster)
    shafts = steady_shafts(vessel, first.throttle, first.split)
    now = replace(steady_propulsion(vessel, first.throttle), shafts=shafts, thrusters=settings)
    middles = []
    for index, command in enumerate(commands):
        step, substep = divmod(index, _SUBSTEPS)
        now = advance_propulsion(vessel, now, command, True, True, speeds_m_s[step], substep_s)
        if substep == _SUBSTEPS // 2:
            middles.append(now)
    return [each.shafts for each in middles], [each.thrusters for each in middles]


def with_faster_shafts(forcing: Forcing, factors: Floats) -> Forcing:
    shafts = [
        tuple(replace(each, mean_rev_s=each.mean_rev_s * factor) for each in step)
        for step, factor in zip(forcing.shafts, factors.tolist(), strict=True)
    ]
    return forcing._replace(shafts=shafts)


def outside_load(
    vessel: VesselModel,
    thrusters: ThrusterSettings,
    air_m_s: list[float],
    heading_rad: float,
    u: float,
    v: float,
) -> BodyLoad:
    ahead_m_s, starboard_m_s = rotate(air_m_s[0], air_m_s[1], -heading_rad)
    of_air = wind_load(vessel.windage, ahead_m_s - u, starboard_m_s - v)
    return total_load((of_air, thruster_load(vessel.thrusters, thrusters, u)))


def outside_loads(vessel: VesselModel, forcing: Forcing, motion: Floats) -> list[BodyLoad]:
    """`motion` has the heading, surge, sway and yaw rate for each step."""
    steps = zip(forcing.thrusters, forcing.air_m_s.tolist(), motion.tolist(), strict=True)
    return [
        outside_load(vessel, jets, air, heading, u, v) for jets, air, (heading, u, v, _) in steps
    ]


def rates(vessel: VesselModel, forcing: Forcing, motion: Floats, loads: list[BodyLoad]) -> Floats:
    """The accelerations in surge, sway and yaw for each step."""
    angles_rad = np.c_[forcing.rudder_rad, forcing.rudder_split_rad].tolist()
    responses = (
        respond(vessel, u, v, r, shafts, rudder_rad, split_rad, load, 0.0)
        for (_, u, v, r), shafts, (rudder_rad, split_rad), load in zip(
            motion.tolist(), forcing.shafts, angles_rad, loads, strict=True
        )
    )
    return np.array([(each.surge_m_s2, each.sway_m_s2, each.yaw_rad_s2) for each in responses])
