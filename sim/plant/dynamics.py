"""The equations of motion in surge, sway and yaw, and their fixed-step integrator."""

import math
from typing import NamedTuple

from sim.plant.frames import BodyLoad, Current, Motion
from sim.plant.hull import flow_past, hull_load
from sim.plant.propeller import driven_n, inflow_m_s, race_gain_m_s, thrust_n, walk_n
from sim.plant.rudder import normal_force_n
from sim.plant.vessel import Vessel, response


class SternLoads(NamedTuple):
    """What the engine and the steering gear are working against."""

    thrust_n: float
    inflow_m_s: float
    rudder_force_n: float


def accelerations(
    vessel: Vessel,
    u: float,
    v: float,
    r: float,
    shaft_rev_s: float,
    rudder_rad: float,
    outside: BodyLoad,
    water_spin_rad_s: float,
) -> tuple[float, float, float, float, float, float]:
    """u̇, v̇ and ṙ by the MMG standard method, followed by the three `SternLoads`.

    u, v and r are surge, sway and yaw rate. `outside` is the load of wind, waves and thruster.
    """
    hull, propeller, rudder = vessel.hull, vessel.propeller, vessel.rudder
    flow = flow_past(hull, u, v, r - water_spin_rad_s)
    x, y, n = hull_load(hull, flow)
    cos, sin = math.cos(rudder_rad), math.sin(rudder_rad)

    inflow = inflow_m_s(propeller, flow)
    thrust = thrust_n(propeller, inflow, shaft_rev_s)
    push_n = (1.0 - propeller.thrust_deduction) * thrust
    screw_side_n = walk_n(propeller, shaft_rev_s)
    if propeller.steerable:
        turned_n = (1.0 - propeller.thrust_deduction) * driven_n(propeller, shaft_rev_s, thrust)
        push_n -= turned_n * (1.0 - cos)
        screw_side_n -= turned_n * sin

    race = race_gain_m_s(propeller, inflow, shaft_rev_s, thrust)
    rudder_force = normal_force_n(rudder, flow, inflow, race, rudder_rad)
    rudder_lever_l = rudder.position_l + rudder.hull_share * rudder.hull_position_l

    x += outside[0] + push_n - (1.0 - rudder.drag_deduction) * rudder_force * sin
    y += outside[1] + screw_side_n - (1.0 + rudder.hull_share) * rudder_force * cos
    n += outside[2] + hull.length_m * (
        propeller.position_l * screw_side_n - rudder_lever_l * rudder_force * cos
    )

    inertia = vessel.inertia
    du, dv, dr = response(
        inertia,
        x + (inertia.sway_kg * v + inertia.coupling_kg_m * r) * r,
        y - inertia.surge_kg * u * r,
        n - inertia.coupling_kg_m * u * r,
    )
    return du, dv, dr, thrust, inflow, rudder_force


def advance_motion(
    vessel: Vessel,
    motion: Motion,
    shaft_rev_s: tuple[float, float],
    rudder_rad: tuple[float, float],
    outside: BodyLoad,
    current: Current,
    step_s: float,
) -> tuple[Motion, SternLoads]:
    """One classical Runge-Kutta step.

    Shaft and rudder move evenly from their first value to their second; the rest is held.
    """
    north_m, east_m, heading, u, v, r = motion
    du = dv = dr = stage_r = thrust = inflow = rudder_force = 0.0
    sum_north = sum_east = sum_r = sum_du = sum_dv = sum_dr = 0.0
    for share, weight in ((0.0, 1.0), (0.5, 2.0), (0.5, 2.0), (1.0, 1.0)):
        lead_s = share * step_s
        stage_heading = heading + lead_s * stage_r
        stage_u, stage_v, stage_r = u + lead_s * du, v + lead_s * dv, r + lead_s * dr
        du, dv, dr, thrust, inflow, rudder_force = accelerations(
            vessel,
            stage_u,
            stage_v,
            stage_r,
            shaft_rev_s[0] + share * (shaft_rev_s[1] - shaft_rev_s[0]),
            rudder_rad[0] + share * (rudder_rad[1] - rudder_rad[0]),
            outside,
            current.spin_rad_s,
        )
        cos, sin = math.cos(stage_heading), math.sin(stage_heading)
        sum_north += weight * (stage_u * cos - stage_v * sin)
        sum_east += weight * (stage_u * sin + stage_v * cos)
        sum_r += weight * stage_r
        sum_du += weight * du
        sum_dv += weight * dv
        sum_dr += weight * dr
    sixth_s = step_s / 6.0
    moved = Motion(
        north_m + sixth_s * sum_north + step_s * current.north_m_s,
        east_m + sixth_s * sum_east + step_s * current.east_m_s,
        heading + sixth_s * sum_r,
        u + sixth_s * sum_du,
        v + sixth_s * sum_dv,
        r + sixth_s * sum_dr,
    )
    return moved, SternLoads(thrust, inflow, rudder_force)


def ground_velocity_m_s(motion: Motion, current: Current) -> tuple[float, float]:
    """North and east."""
    cos, sin = math.cos(motion.heading_rad), math.sin(motion.heading_rad)
    return (
        motion.surge_m_s * cos - motion.sway_m_s * sin + current.north_m_s,
        motion.surge_m_s * sin + motion.sway_m_s * cos + current.east_m_s,
    )
