"""The equations of motion in surge, sway and yaw, and their fixed-step integrator."""

from sim.base.maths import clamp, rotate
from sim.base.structs import per_step
from sim.plant.drive import drive_load
from sim.plant.engine import Shaft, steady_shaft
from sim.plant.frames import BodyLoad, Current, Motion, total_load
from sim.plant.hull import flow_past, hull_load
from sim.plant.keel import keel_load
from sim.plant.running import running_load
from sim.plant.vessel import VesselModel, times_inverse_mass

_STABLE_STEP = 0.8  # in time constants; the rule below is unstable beyond 1


@per_step
class PlantResponse:
    """The hull's accelerations, and what the engines and the steering gear work against."""

    surge_m_s2: float
    sway_m_s2: float
    yaw_rad_s2: float
    power_w: float  # of all the engines
    rudder_force_n: float  # on all the blades


NO_RESPONSE = PlantResponse(0.0, 0.0, 0.0, 0.0, 0.0)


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
    """As `respond`, with every shaft steady at one speed and every rudder at one angle."""
    shaft = steady_shaft(vessel.engine, shaft_rev_s, vessel.drives[0].rudder.race_lag_s)
    shafts = (shaft,) * len(vessel.drives)
    return respond(vessel, u, v, r, shafts, rudder_rad, 0.0, outside, water_spin_rad_s)


def respond(
    vessel: VesselModel,
    u: float,
    v: float,
    r: float,
    shafts: tuple[Shaft, ...],
    rudder_rad: float,
    rudder_split_rad: float,
    outside: BodyLoad,
    water_spin_rad_s: float,
) -> PlantResponse:
    """Solve the equations of motion at one instant, by the MMG standard method.

    u, v and r are surge, sway and yaw rate. The load is the sum of the hull's, its keel's, each
    drive's and `outside`, which is that of wind, waves, thrusters and all else.
    """
    hull = vessel.hull
    flow = flow_past(u, v, (r - water_spin_rad_s) * hull.length_m)
    bare = hull_load(hull, flow)
    if len(vessel.running.rows) > 0:
        bare = total_load((bare, running_load(vessel.running, hull, flow)))
    if vessel.keel.scale_kg_m > 0.0:
        bare = total_load((bare, keel_load(vessel.keel, u, v, r - water_spin_rad_s)))

    # Recordings replay to the last bit only while these sums keep their order.
    x, y, n = outside.ahead_n, outside.starboard_n, outside.yaw_n_m
    power_w = rudder_force_n = 0.0
    for index in range(len(shafts)):
        drive, angle_rad = vessel.drives[index], rudder_rad
        if rudder_split_rad != 0.0:
            angle_rad = clamp(rudder_rad + drive.side * rudder_split_rad, vessel.stock.max_rad)
        load = drive_load(drive, vessel.engine, shafts[index], flow, hull.length_m, angle_rad)
        x = x + load.screw_ahead_n + load.rudder_ahead_n
        y = y + load.screw_starboard_n + load.rudder_starboard_n
        n += load.yaw_n_m
        power_w += load.power_w
        rudder_force_n += load.rudder_force_n
    x, y, n = bare.ahead_n + x, bare.starboard_n + y, bare.yaw_n_m + n

    inertia = vessel.inertia
    du, dv, dr = times_inverse_mass(
        inertia,
        x + (inertia.sway_kg * v + inertia.coupling_kg_m * r) * r,
        y - inertia.surge_kg * u * r,
        n - inertia.coupling_kg_m * u * r,
    )
    return PlantResponse(du, dv, dr, power_w, rudder_force_n)


def advance_motion(
    vessel: VesselModel,
    motion: Motion,
    last: PlantResponse,
    shafts: tuple[Shaft, ...],
    rudder_rad: float,
    rudder_split_rad: float,
    outside: BodyLoad,
    current: Current,
    step_s: float,
) -> tuple[Motion, PlantResponse]:
    """One step of the midpoint rule, given the rudders at the middle of the step.

    The last step's acceleration predicts the middle, so the forces are found once a step and the
    rule is still of second order. The step is so short beside a hull's time constants that a
    higher order would only cost time. A hull on the plane is quicker, and has its step cut up.
    """
    north_m, east_m, heading_rad, u, v, r = motion
    current_north_m_s, current_east_m_s, spin_rad_s = current
    pieces, response = 1, last
    if vessel.running.settling_per_m > 0.0:
        pieces += int(min(vessel.running.settling_per_m * abs(u) * step_s / _STABLE_STEP, 50.0))
        step_s /= pieces
    half_s = 0.5 * step_s
    for _ in range(pieces):
        mid_u, mid_v = u + half_s * response.surge_m_s2, v + half_s * response.sway_m_s2
        mid_r = r + half_s * response.yaw_rad_s2
        response = respond(
            vessel, mid_u, mid_v, mid_r, shafts, rudder_rad, rudder_split_rad, outside, spin_rad_s
        )
        du, dv, dr = response.surge_m_s2, response.sway_m_s2, response.yaw_rad_s2
        north_m_s, east_m_s = rotate(u + half_s * du, v + half_s * dv, heading_rad + half_s * r)
        north_m += step_s * (north_m_s + current_north_m_s)
        east_m += step_s * (east_m_s + current_east_m_s)
        heading_rad += step_s * (r + half_s * dr)
        u, v, r = u + step_s * du, v + step_s * dv, r + step_s * dr
    return Motion(north_m, east_m, heading_rad, u, v, r), response
