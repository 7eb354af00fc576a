"""One step of a boat in weather: command, steering, rudder, plant. It knows of no course."""

import math
from typing import Any, NamedTuple

from sim.base.maths import rotate
from sim.base.structs import constants, per_step
from sim.plant.dynamics import Acceleration, SternLoads, advance_motion
from sim.plant.engine import (
    Drive,
    advance_drive,
    fuel_flow_l_s,
    gear_for,
    ordered_rev_s,
    thruster_force_n,
)
from sim.plant.frames import Current, Motion
from sim.plant.vessel import VesselModel
from sim.steering.mechanism import Steer, SteeringConditions, SteeringState, Wheel
from sim.weather.elements import Elements, elements_at, first_elements
from sim.weather.weather import Weather, current_under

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
class PhysicsModel:
    """The constants of a boat's step."""

    step_s: float
    vessel: VesselModel
    wheel: Wheel
    mechanism: Any  # the constants of whichever steering mechanism is fitted
    weather: Weather


@per_step
class VesselState:
    step: int
    motion: Motion
    drive: Drive
    steering: SteeringState
    stern: SternLoads
    elements: Elements
    acceleration: Acceleration  # over the last step


def launch(
    physics: PhysicsModel, motion: Motion, throttle: float, steering: SteeringState
) -> VesselState:
    """A boat at step 0, with her shaft already answering the throttle."""
    engine = physics.vessel.engine
    drive = Drive(ordered_rev_s(engine, throttle), gear_for(throttle), engine.shift_s, 0.0, 0.0)
    current = current_under(physics.weather, motion, physics.vessel.hull.length_m)
    elements = first_elements(physics.weather, physics.vessel, motion, current, physics.step_s)
    return VesselState(
        0, motion, drive, steering, SternLoads(0.0, 0.0, 0.0), elements, (0.0, 0.0, 0.0)
    )


def advance_vessel(
    physics: PhysicsModel,
    steer: Steer,
    vessel_state: VesselState,
    command: Command,
    surroundings: Surroundings,
) -> VesselState:
    vessel, weather, step_s = physics.vessel, physics.weather, physics.step_s
    stern, elements, surge_m_s = (
        vessel_state.stern,
        vessel_state.elements,
        vessel_state.motion.surge_m_s,
    )
    conditions = SteeringConditions(
        stern.rudder_force_n * vessel.rudder.stock_lever_m,
        surge_m_s,
        surroundings.clearance_m,
        surroundings.rudder_rate_limit_rad_s,
    )
    steering = steer(
        physics.mechanism,
        physics.wheel,
        vessel_state.steering,
        command.helm_input,
        conditions,
        step_s,
    )

    engine, throttle, fuel_l_s = vessel.engine, 0.0, 0.0
    if surroundings.engine_running:
        driving_n = stern.thrust_n if stern.thrust_n * vessel_state.drive.gear > 0.0 else 0.0
        throttle = command.throttle
        fuel_l_s = fuel_flow_l_s(engine, vessel.propeller, driving_n, stern.inflow_m_s)
    drive = advance_drive(engine, vessel_state.drive, throttle, command.thruster, fuel_l_s, step_s)

    load, current = elements.load, elements.current
    if drive.thruster != 0.0:
        push_n = thruster_force_n(engine, drive, surge_m_s)
        lever_m = engine.thruster_position_l * vessel.hull.length_m
        load = (load[0], load[1] + push_n, load[2] + push_n * lever_m)
    motion, acceleration, stern = advance_motion(
        vessel,
        vessel_state.motion,
        vessel_state.acceleration,
        0.5 * (vessel_state.drive.shaft_rev_s + drive.shaft_rev_s),
        0.5 * (vessel_state.steering.rudder_rad + steering.rudder_rad),
        load,
        current,
        step_s,
    )

    if elements.drift_m_s != 0.0:
        current = current_under(weather, vessel_state.motion, vessel.hull.length_m)
    if len(weather.streams) > 0:
        was, current = current, current_under(weather, motion, vessel.hull.length_m)
        motion = _keep_way_over_ground(motion, was, current)
    step = vessel_state.step + 1
    elements = elements_at(
        weather, vessel, motion, current, step, step_s, elements.last_sums, elements.next_sums
    )
    return VesselState(step, motion, drive, steering, stern, elements, acceleration)


def _keep_way_over_ground(motion: Motion, was: Current, now: Current) -> Motion:
    """New water does not move the hull at once: it changes her speed through it."""
    north_m, east_m, heading_rad, u, v, r = motion
    du, dv = rotate(was.north_m_s - now.north_m_s, was.east_m_s - now.east_m_s, -heading_rad)
    return Motion(north_m, east_m, heading_rad, u + du, v + dv, r)
