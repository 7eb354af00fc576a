"""One step of a boat in weather: command, steering, rudder, plant. It knows of no course."""

import math
from typing import Any, NamedTuple

from sim.maths import rotate
from sim.plant.dynamics import SternLoads, advance_motion, ground_velocity_m_s
from sim.plant.engine import (
    Drive,
    advance_drive,
    fuel_flow_l_s,
    gear_for,
    ordered_rev_s,
    thrust_power_w,
    thruster_force_n,
)
from sim.plant.frames import BodyLoad, Current, Motion
from sim.plant.vessel import Vessel
from sim.plant.waves import wave_load
from sim.plant.wind import wind_load
from sim.steering.mechanism import Duty, Steer, SteeringState, Wheel
from sim.structs import constants, per_step
from sim.world.disturbance import disturbance_at, with_drift, yaw_load
from sim.world.weather import Weather, current_under, wind_at

STEP_S = 0.02


class Command(NamedTuple):
    """What a person or a pilot does during one step.

    helm_input: −1 (port) to 1. The wheel's speed with `hydraulic`, its position otherwise.
    throttle: −1 (full astern) to 1. Exactly 0 is neutral.
    thruster: −1 to 1, pushing the bow to starboard. It does nothing where none is fitted.
    line_order: 1 to 4 makes fast the bow line, fore spring, aft spring or stern line. Its
        negative casts that line off, and 0 leaves the lines as they are.
    lookout: 1 while looking all round, astern too; otherwise 0.
    horn: 1 while it sounds; otherwise 0.
    """

    helm_input: float
    throttle: float
    thruster: float = 0.0
    line_order: int = 0
    lookout: int = 0
    horn: int = 0


@per_step
class Surroundings:
    """What land, traffic and faults mean for one step. The defaults are open water, all working."""

    clearance_m: float = math.inf
    depth_m: float = math.inf
    rudder_rate_limit_rad_s: float = math.inf
    engine_running: bool = True


@constants
class Rig:
    """The constants of a boat's step."""

    step_s: float
    vessel: Vessel
    wheel: Wheel
    mechanism: Any  # the constants of whichever steering mechanism is fitted
    weather: Weather


@per_step
class Elements:
    """The weather at the boat's place and time, and the load that it puts on her."""

    current: Current
    ground_m_s: tuple[float, float]  # her own velocity, north and east
    wind_north_m_s: float
    wind_east_m_s: float
    wave_m: float
    load: BodyLoad
    yaw_rad: float  # the disturbance: `load` and `current` already include it
    drift_m_s: float


@per_step
class Boat:
    step: int
    motion: Motion
    drive: Drive
    steering: SteeringState
    stern: SternLoads
    elements: Elements


def launch(rig: Rig, motion: Motion, throttle: float, steering: SteeringState) -> Boat:
    """A boat at step 0, with her shaft already answering the throttle."""
    engine = rig.vessel.engine
    drive = Drive(ordered_rev_s(engine, throttle), gear_for(throttle), engine.shift_s, 0.0, 0.0)
    current = current_under(rig.weather, motion, rig.vessel.hull.length_m)
    elements = _elements(rig, motion, current, 0.0)
    return Boat(0, motion, drive, steering, SternLoads(0.0, 0.0, 0.0), elements)


def advance_boat(
    rig: Rig, steer: Steer, boat: Boat, command: Command, surroundings: Surroundings
) -> Boat:
    vessel, step_s, motion, stern = rig.vessel, rig.step_s, boat.motion, boat.stern
    duty = Duty(
        stern.rudder_force_n * vessel.rudder.stock_lever_m,
        motion.surge_m_s,
        surroundings.clearance_m,
        surroundings.rudder_rate_limit_rad_s,
    )
    steering = steer(rig.mechanism, rig.wheel, boat.steering, command.helm_input, duty, step_s)

    engine, throttle, fuel_l_s = vessel.engine, 0.0, 0.0
    if surroundings.engine_running:
        driving_n = stern.thrust_n if stern.thrust_n * boat.drive.gear > 0.0 else 0.0
        power_w = thrust_power_w(vessel.propeller, driving_n, stern.inflow_m_s)
        throttle, fuel_l_s = command.throttle, fuel_flow_l_s(engine, power_w)
    drive = advance_drive(engine, boat.drive, throttle, command.thruster, fuel_l_s, step_s)

    x, y, n = boat.elements.load
    thruster_n = thruster_force_n(engine, drive, motion.surge_m_s)
    was = boat.elements.current
    motion, stern = advance_motion(
        vessel,
        motion,
        (boat.drive.shaft_rev_s, drive.shaft_rev_s),
        (boat.steering.rudder_rad, steering.rudder_rad),
        (x, y + thruster_n, n + thruster_n * engine.thruster_position_l * vessel.hull.length_m),
        was,
        step_s,
    )

    if boat.elements.drift_m_s != 0.0:
        was = current_under(rig.weather, boat.motion, vessel.hull.length_m)
    current = was
    if len(rig.weather.streams) > 0:
        current = current_under(rig.weather, motion, vessel.hull.length_m)
        motion = _keep_way_over_ground(motion, was, current)
    elements = _elements(rig, motion, current, (boat.step + 1) * step_s)
    return Boat(boat.step + 1, motion, drive, steering, stern, elements)


def _keep_way_over_ground(motion: Motion, was: Current, now: Current) -> Motion:
    """New water does not move the hull at once: it changes her speed through it."""
    north_m, east_m, heading_rad, u, v, r = motion
    du, dv = rotate(was.north_m_s - now.north_m_s, was.east_m_s - now.east_m_s, -heading_rad)
    return Motion(north_m, east_m, heading_rad, u + du, v + dv, r)


def _elements(rig: Rig, motion: Motion, current: Current, t_s: float) -> Elements:
    weather = rig.weather
    yaw_rad = drift_m_s = 0.0
    if len(weather.disturbance.sines) > 0:
        yaw_rad, drift_m_s = disturbance_at(weather.disturbance, t_s)
        current = with_drift(current, drift_m_s, motion.heading_rad)
    wind_north_m_s, wind_east_m_s = wind_at(weather, t_s)
    north_m_s, east_m_s = ground_velocity_m_s(motion, current)
    air = rotate(wind_north_m_s - north_m_s, wind_east_m_s - east_m_s, -motion.heading_rad)
    load, wave_m = wind_load(rig.vessel.windage, air[0], air[1]), 0.0
    if len(weather.waves) > 0:
        sea, wave_m = wave_load(
            rig.vessel.seakeeping,
            weather.waves,
            motion.north_m - weather.current_north_m_s * t_s,
            motion.east_m - weather.current_east_m_s * t_s,
            motion.heading_rad,
            t_s,
        )
        load = (load[0] + sea[0], load[1] + sea[1], load[2] + sea[2])
    if yaw_rad != 0.0:
        push = yaw_load(weather.disturbance, yaw_rad, motion.surge_m_s)
        load = (load[0], load[1] + push[1], load[2] + push[2])
    ground_m_s = (north_m_s, east_m_s)
    return Elements(
        current, ground_m_s, wind_north_m_s, wind_east_m_s, wave_m, load, yaw_rad, drift_m_s
    )
