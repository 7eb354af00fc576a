"""Steady straight running in calm water and still air."""

from sim.plant.dynamics import accelerations
from sim.plant.engine import ordered_rev_s
from sim.plant.frames import NO_LOAD
from sim.plant.vessel import VesselModel
from sim.plant.wind import wind_load


def steady_rev_s(vessel: VesselModel, speed_m_s: float) -> float:
    """The shaft speed that holds this speed, whether or not the engine can give it."""
    if speed_m_s == 0.0:
        return 0.0
    # Bisection by hand, because importing scipy would add a second to every start.
    high = 1000.0 * abs(speed_m_s) / vessel.propeller.diameter_m
    low, air = -high, wind_load(vessel.windage, -speed_m_s, 0.0)
    for _ in range(64):
        middle = 0.5 * (low + high)
        if accelerations(vessel, speed_m_s, 0.0, 0.0, middle, 0.0, air, 0.0).surge_m_s2 < 0.0:
            low = middle
        else:
            high = middle
    return high


def steady_throttle(vessel: VesselModel, speed_m_s: float) -> float:
    """The throttle that holds this speed. It is beyond ±1 where the engine cannot."""
    full_rev_s = ordered_rev_s(vessel.engine, 1.0 if speed_m_s >= 0.0 else -1.0)
    return steady_rev_s(vessel, speed_m_s) / abs(full_rev_s)


def top_speed_m_s(vessel: VesselModel, ahead: bool = True) -> float:
    """The speed at full throttle. Loads grow as speed squared, so it scales with the throttle."""
    speed_m_s = 1.0 if ahead else -1.0
    return speed_m_s / abs(steady_throttle(vessel, speed_m_s))


def rated_rudder_force_n(vessel: VesselModel) -> float:
    """The force on a rudder put hard over at service speed, which steering gear is sized for."""
    speed_m_s = vessel.service_speed_m_s
    shaft_rev_s = steady_rev_s(vessel, speed_m_s)
    response = accelerations(
        vessel, speed_m_s, 0.0, 0.0, shaft_rev_s, vessel.rudder.max_rad, NO_LOAD, 0.0
    )
    return response.rudder_force_n
