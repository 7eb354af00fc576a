"""One step of a vessel in weather, from the command to its motion. It uses no course."""

import math
from typing import Any, NamedTuple

from sim.base.maths import rotate
from sim.base.structs import constants, per_step
from sim.plant.dynamics import NO_RESPONSE, PlantResponse, advance_motion
from sim.plant.engine import (
    Drive,
    advance_drive,
    fuel_flow_l_s,
    gear_for,
    ordered_rev_s,
    thruster_load,
)
from sim.plant.frames import Current, Motion, total_load
from sim.plant.vessel import VesselModel
from sim.steering.mechanism import Steer, SteeringConditions, SteeringState, Wheel
from sim.weather.local import LocalWeather, first_local_weather, local_weather_at
from sim.weather.weather import Weather, current_under

STEP_S = 0.02


class Command(NamedTuple):
    """What a person or a pilot does during one step.

    Attributes:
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
class PhysicsModel:
    """The constants of a vessel's step."""

    step_s: float
    vessel: VesselModel
    wheel: Wheel
    mechanism: Any  # the constants of whichever steering mechanism is fitted
    weather: Weather


@per_step
class VesselState:
    """All that changes about one vessel from step to step."""

    step: int
    motion: Motion
    drive: Drive
    steering: SteeringState
    weather: LocalWeather
    response: PlantResponse  # over the last step


def launch(
    physics: PhysicsModel, motion: Motion, throttle: float, steering: SteeringState
) -> VesselState:
    """A vessel's state at step 0, with its shaft already at the throttle's speed."""
    engine = physics.vessel.engine
    drive = Drive(ordered_rev_s(engine, throttle), gear_for(throttle), engine.shift_s, 0.0, 0.0)
    current = current_under(physics.weather, motion, physics.vessel.hull.length_m)
    local = first_local_weather(physics.weather, physics.vessel, motion, current, physics.step_s)
    return VesselState(0, motion, drive, steering, local, NO_RESPONSE)


def advance_vessel(
    physics: PhysicsModel,
    steer: Steer,
    state: VesselState,
    command: Command,
    surroundings: Surroundings,
) -> VesselState:
    """The state one step later: the rudder and shaft move, then the hull, then the weather."""
    vessel, weather, step_s = physics.vessel, physics.weather, physics.step_s
    last, local, surge_m_s = state.response, state.weather, state.motion.surge_m_s
    conditions = SteeringConditions(
        last.rudder_force_n * vessel.rudder.stock_lever_m,
        surge_m_s,
        surroundings.clearance_m,
        surroundings.rudder_rate_limit_rad_s,
    )
    steering = steer(
        physics.mechanism, physics.wheel, state.steering, command.helm_input, conditions, step_s
    )

    engine, throttle, fuel_l_s = vessel.engine, 0.0, 0.0
    if surroundings.engine_running:
        driving_n = last.thrust_n if last.thrust_n * state.drive.gear > 0.0 else 0.0
        throttle = command.throttle
        fuel_l_s = fuel_flow_l_s(engine, vessel.propeller, driving_n, last.inflow_m_s)
    drive = advance_drive(engine, state.drive, throttle, command.thruster, fuel_l_s, step_s)

    # Every load but those of the hull, propeller and rudder. A new force is one more line here.
    outside_loads = (
        local.disturbance_load,
        local.wave_load,
        local.wind_load,
        thruster_load(engine, drive, surge_m_s, vessel.hull.length_m),
    )
    current = local.current
    motion, response = advance_motion(
        vessel,
        state.motion,
        last,
        0.5 * (state.drive.shaft_rev_s + drive.shaft_rev_s),
        0.5 * (state.steering.rudder_rad + steering.rudder_rad),
        total_load(outside_loads),
        current,
        step_s,
    )

    if local.disturbance_drift_m_s != 0.0:  # take this step's drift out of the current again
        current = current_under(weather, state.motion, vessel.hull.length_m)
    if len(weather.streams) > 0:
        was, current = current, current_under(weather, motion, vessel.hull.length_m)
        motion = _keep_ground_velocity(motion, was, current)
    step = state.step + 1
    local = local_weather_at(
        weather, vessel, motion, current, step, step_s, local.last_sums, local.next_sums
    )
    return VesselState(step, motion, drive, steering, local, response)


def _keep_ground_velocity(motion: Motion, was: Current, now: Current) -> Motion:
    """Keep the ground velocity continuous when the current changes."""
    north_m, east_m, heading_rad, u, v, r = motion
    du, dv = rotate(was.north_m_s - now.north_m_s, was.east_m_s - now.east_m_s, -heading_rad)
    return Motion(north_m, east_m, heading_rad, u + du, v + dv, r)
