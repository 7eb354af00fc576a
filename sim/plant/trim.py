"""Steady straight running in calm water and still air."""

from sim.base.roots import bisect, first_root
from sim.plant.dynamics import PlantResponse, accelerations
from sim.plant.engine import ordered_rev_s
from sim.plant.frames import NO_LOAD
from sim.plant.running import running_at
from sim.plant.vessel import VesselModel
from sim.plant.wind import wind_load


def straight_response(vessel: VesselModel, speed_m_s: float, shaft_rev_s: float) -> PlantResponse:
    """The response at this speed, with every shaft alike and the rudder amidships."""
    air = wind_load(vessel.windage, -speed_m_s, 0.0)
    return accelerations(vessel, speed_m_s, 0.0, 0.0, shaft_rev_s, 0.0, air, 0.0)


def resistance_n(vessel: VesselModel, speed_m_s: float) -> float:
    """The drag of water and air on the hull, going ahead."""
    resistance = vessel.hull.resistance + running_at(vessel.running, speed_m_s).added_resistance
    air = wind_load(vessel.windage, -speed_m_s, 0.0)
    return resistance * vessel.hull.scale_kg_m * speed_m_s * speed_m_s - air.ahead_n


def steady_rev_s(vessel: VesselModel, speed_m_s: float) -> float:
    """The shaft speed that holds this speed. It is far beyond the engine's where power is short."""
    if speed_m_s == 0.0:
        return 0.0
    most = 1000.0 * abs(speed_m_s) / vessel.drives[0].propeller.diameter_m
    return bisect(
        lambda rev_s: straight_response(vessel, speed_m_s, rev_s).surge_m_s2 < 0.0, -most, most, 64
    )


def steady_throttle(vessel: VesselModel, speed_m_s: float) -> float:
    """The throttle that holds this speed. It is beyond ±1 where the engine cannot.

    Below the speed at tick-over, no throttle does: this one then gives tick-over.
    """
    full_rev_s = ordered_rev_s(vessel.engine, 1.0 if speed_m_s >= 0.0 else -1.0)
    return steady_rev_s(vessel, speed_m_s) / abs(full_rev_s)


def steady_speed_m_s(vessel: VesselModel, throttle: float) -> float:
    """The speed that a vessel reaches from rest with this throttle. It is negative astern."""
    rev_s, way = ordered_rev_s(vessel.engine, throttle), 1.0 if throttle > 0.0 else -1.0
    if rev_s == 0.0:
        return 0.0
    # It climbs from a low speed, as a boat that is short of power stays below her hump.
    start_m_s = 0.1 * abs(rev_s) * vessel.drives[0].propeller.diameter_m
    return way * first_root(
        lambda speed: way * straight_response(vessel, way * speed, rev_s).surge_m_s2 > 0.0,
        start_m_s,
    )


def top_speed_m_s(vessel: VesselModel, ahead: bool = True) -> float:
    """The speed at full throttle."""
    return steady_speed_m_s(vessel, 1.0 if ahead else -1.0)


def idle_speed_m_s(vessel: VesselModel) -> float:
    """The slowest steady speed in gear ahead: 0 for an engine with no tick-over."""
    return steady_speed_m_s(vessel, vessel.engine.idle_rev_s / vessel.engine.max_rev_s)


def rated_rudder_force_n(vessel: VesselModel) -> float:
    """The force on rudders put hard over at service speed, which steering gear is sized for."""
    speed_m_s = vessel.service_speed_m_s
    shaft_rev_s = steady_rev_s(vessel, speed_m_s)
    response = accelerations(
        vessel, speed_m_s, 0.0, 0.0, shaft_rev_s, vessel.stock.max_rad, NO_LOAD, 0.0
    )
    return response.rudder_force_n
