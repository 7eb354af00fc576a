"""The equations of motion in surge, sway and yaw, and their fixed-step integrator."""

import math

from sim.base.maths import rotate
from sim.base.structs import per_step
from sim.plant.frames import BodyLoad, Current, Motion
from sim.plant.hull import ahead_load, ahead_share, slow_load
from sim.plant.propeller import driven_n, race_gain_m_s, thrust_n, wake_thinning, walk_n
from sim.plant.rudder import normal_force_n, straightened_m_s
from sim.plant.vessel import VesselModel, times_inverse_mass

_STOPPED_M_S = 1e-9


@per_step
class PlantResponse:
    """The hull's accelerations, and the loads that the engine and steering gear work against."""

    surge_m_s2: float
    sway_m_s2: float
    yaw_rad_s2: float
    thrust_n: float
    inflow_m_s: float  # of the water into the propeller
    rudder_force_n: float


NO_RESPONSE = PlantResponse(0.0, 0.0, 0.0, 0.0, 0.0, 0.0)


def accelerations(
    vessel: VesselModel,
    u: float,
    v: float,
    r: float,
    shaft_rev_s: float,
    rudder_rad: float,
    outside: BodyLoad,
    water_spin_rad_s: float,
) -> PlantResponse:
    """Solve the equations of motion at one instant, by the MMG standard method.

    u, v and r are surge, sway and yaw rate. `outside` is the load of wind, waves and thruster.
    """
    hull, propeller, rudder = vessel.hull, vessel.propeller, vessel.rudder
    turn_m_s = (r - water_spin_rad_s) * hull.length_m
    x = y = n = share = across_m_s = 0.0
    inflow = u * (1.0 - propeller.wake)
    if u > _STOPPED_M_S:
        speed_m_s = math.sqrt(u * u + v * v)
        drift_rad, turn_ratio = math.atan(-v / u), turn_m_s / speed_m_s
        share = ahead_share(drift_rad, turn_ratio)
        ahead = ahead_load(hull, speed_m_s, v / speed_m_s, turn_ratio)
        x, y, n = ahead.ahead_n, ahead.starboard_n, ahead.yaw_n_m
        across_m_s = straightened_m_s(rudder, speed_m_s, drift_rad, turn_ratio)
        inflow *= 1.0 + share * wake_thinning(propeller, drift_rad, turn_ratio)
    if share < 1.0:
        slow = slow_load(hull, u, v, turn_m_s)
        rest = 1.0 - share
        x = share * x + rest * slow.ahead_n
        y = share * y + rest * slow.starboard_n
        n = share * n + rest * slow.yaw_n_m
        across_m_s = share * across_m_s - rest * (v + rudder.position_l * turn_m_s)

    cos, sin = math.cos(rudder_rad), math.sin(rudder_rad)
    thrust = thrust_n(propeller, inflow, shaft_rev_s)
    push_n = (1.0 - propeller.thrust_deduction) * thrust
    screw_side_n = walk_n(propeller, shaft_rev_s) if shaft_rev_s < 0.0 else 0.0
    if propeller.steerable:
        turned_n = (1.0 - propeller.thrust_deduction) * driven_n(propeller, shaft_rev_s, thrust)
        push_n -= turned_n * (1.0 - cos)
        screw_side_n -= turned_n * sin

    race = race_gain_m_s(propeller, inflow, shaft_rev_s, thrust)
    rudder_force = normal_force_n(rudder, inflow, race, across_m_s, cos, sin)
    rudder_lever_l = rudder.position_l + rudder.hull_share * rudder.hull_position_l

    x += outside.ahead_n + push_n - (1.0 - rudder.drag_deduction) * rudder_force * sin
    y += outside.starboard_n + screw_side_n - (1.0 + rudder.hull_share) * rudder_force * cos
    n += outside.yaw_n_m + hull.length_m * (
        propeller.position_l * screw_side_n - rudder_lever_l * rudder_force * cos
    )

    inertia = vessel.inertia
    du, dv, dr = times_inverse_mass(
        inertia,
        x + (inertia.sway_kg * v + inertia.coupling_kg_m * r) * r,
        y - inertia.surge_kg * u * r,
        n - inertia.coupling_kg_m * u * r,
    )
    return PlantResponse(du, dv, dr, thrust, inflow, rudder_force)


def advance_motion(
    vessel: VesselModel,
    motion: Motion,
    last: PlantResponse,
    shaft_rev_s: float,
    rudder_rad: float,
    outside: BodyLoad,
    current: Current,
    step_s: float,
) -> tuple[Motion, PlantResponse]:
    """One step of the midpoint rule, given the shaft and the rudder at the middle of the step.

    The last step's acceleration predicts the middle, so the forces are found once a step and the
    rule is still of second order. The step is so short beside a hull's time constants that a
    higher order would only cost time.
    """
    north_m, east_m, heading_rad, u, v, r = motion
    current_north_m_s, current_east_m_s, spin_rad_s = current
    half_s = 0.5 * step_s
    mid_u, mid_v = u + half_s * last.surge_m_s2, v + half_s * last.sway_m_s2
    mid_r = r + half_s * last.yaw_rad_s2
    response = accelerations(
        vessel, mid_u, mid_v, mid_r, shaft_rev_s, rudder_rad, outside, spin_rad_s
    )
    du, dv, dr = response.surge_m_s2, response.sway_m_s2, response.yaw_rad_s2
    north_m_s, east_m_s = rotate(u + half_s * du, v + half_s * dv, heading_rad + half_s * r)
    moved = Motion(
        north_m + step_s * (north_m_s + current_north_m_s),
        east_m + step_s * (east_m_s + current_east_m_s),
        heading_rad + step_s * (r + half_s * dr),
        u + step_s * du,
        v + step_s * dv,
        r + step_s * dr,
    )
    return moved, response
