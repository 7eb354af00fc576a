"""A drive: one screw and the rudder behind it, or one steerable leg. A vessel has a list."""

import math

from sim.base.structs import constants, per_step
from sim.plant.engine import Engine, Shaft, engine_power_w, limited_thrust_n
from sim.plant.hull import Flow
from sim.plant.propeller import (
    Propeller,
    driven_n,
    freewheeling_rev_s,
    race_gain_m_s,
    thrust_n,
    wake_thinning,
    walk_n,
)
from sim.plant.rudder import Rudder, normal_force_n, straightened_m_s


@constants
class Drive:
    """A drive's constants."""

    propeller: Propeller
    rudder: Rudder  # it feels no other screw's race
    starboard_m: float  # of the centreline
    side: float  # its share of `Command.split`: 1 to port, −1 to starboard, 0 for a single screw


@per_step
class DriveLoad:
    """A drive's forces in body axes, its moment about midship, and what they cost."""

    screw_ahead_n: float
    screw_starboard_n: float
    rudder_ahead_n: float
    rudder_starboard_n: float
    yaw_n_m: float
    rudder_force_n: float  # on the blade, for the steering gear to hold
    power_w: float


def drive_load(
    drive: Drive, engine: Engine, shaft: Shaft, flow: Flow, length_m: float, rudder_rad: float
) -> DriveLoad:
    """The load of one drive, with its rudder or leg at this angle, in any direction of travel."""
    propeller, rudder, rev_s = drive.propeller, drive.rudder, shaft.mean_rev_s
    drift_rad, turn_ratio, share = flow.drift_rad, flow.turn_ratio, flow.ahead_share
    inflow = (flow.u - flow.turn_m_s * drive.starboard_m / length_m) * (1.0 - propeller.wake)
    inflow *= 1.0 + share * wake_thinning(propeller, drift_rad, turn_ratio)
    across_m_s = straightened_m_s(rudder, flow.speed_m_s, drift_rad, turn_ratio)
    if share < 1.0:
        sliding_m_s = flow.v + rudder.position_l * flow.turn_m_s
        across_m_s = share * across_m_s - (1.0 - share) * sliding_m_s

    cos, sin, axial = math.cos(rudder_rad), math.sin(rudder_rad), inflow
    if propeller.oblique_flow:
        sliding_m_s = flow.v + propeller.position_l * flow.turn_m_s
        axial = inflow * cos - (1.0 - propeller.wake) * sliding_m_s * sin
    if shaft.gear == 0.0 and propeller.freewheels:
        thrust = thrust_n(propeller, axial, freewheeling_rev_s(propeller, axial, rev_s))
    else:
        thrust = thrust_n(propeller, axial, rev_s)
    if engine.rated_thrust_n < math.inf:
        thrust = limited_thrust_n(engine, thrust, rev_s, axial)

    ahead_n = (1.0 - propeller.thrust_deduction) * thrust
    side_n = walk_n(propeller, rev_s) if rev_s < 0.0 else 0.0
    if propeller.steerable:
        turned_n = thrust if propeller.oblique_flow else driven_n(propeller, rev_s, thrust)
        turned_n = (1.0 - propeller.thrust_deduction) * turned_n
        ahead_n -= turned_n * (1.0 - cos)
        side_n -= turned_n * sin

    if inflow < 0.0:
        race = _race_moving_astern_m_s(propeller, engine, rev_s)
    else:
        race = race_gain_m_s(propeller, inflow, thrust)
    if race > 0.0:
        race *= shaft.race_arrived
    force_n = normal_force_n(rudder, inflow, race, across_m_s, cos, sin)
    drag_n = (1.0 - rudder.drag_deduction) * force_n * sin
    lever_l = rudder.position_l + rudder.hull_share * rudder.hull_position_l
    yaw_n_m = length_m * (propeller.position_l * side_n - lever_l * force_n * cos)
    is_driving = thrust * shaft.gear > 0.0
    return DriveLoad(
        ahead_n,
        side_n,
        -drag_n,
        -(1.0 + rudder.hull_share) * force_n * cos,
        yaw_n_m - drive.starboard_m * (ahead_n - drag_n),
        force_n,
        engine_power_w(engine, propeller, thrust, rev_s, axial) if is_driving else 0.0,
    )


def _race_moving_astern_m_s(propeller: Propeller, engine: Engine, rev_s: float) -> float:
    """Only a screw turning ahead then throws water aft, and no harder than when at rest."""
    if rev_s <= 0.0:
        return 0.0
    thrust = thrust_n(propeller, 0.0, rev_s)
    if engine.rated_thrust_n < math.inf:
        thrust = limited_thrust_n(engine, thrust, rev_s, 0.0)
    return race_gain_m_s(propeller, 0.0, thrust)
