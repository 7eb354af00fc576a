"""Where the boat will go if nothing is touched, from the same plant that she sails by."""

import math
from dataclasses import replace
from typing import Any

from sim.boat import STEP_S, Command, advance_boat
from sim.plant.frames import Motion
from sim.simulation import Simulation
from sim.steering.mechanism import Duty, Wheel
from sim.world.disturbance import undisturbed
from sim.world.elements import first_elements
from sim.world.weather import current_under

_STEP_LENGTHS = 0.22  # of her run in one step: well inside what the integrator can take
_LONGEST_STEP_S = 0.4  # for a 12.5 m boat, and longer by Froude's law
_HORIZON_S = 6.0  # likewise


def _hold(_: Any, __: Wheel, steering: Any, ___: float, ____: Duty, _____: float) -> Any:
    return steering


def horizon_s(length_m: float, service_speed_m_s: float) -> float:
    return max(_HORIZON_S * math.sqrt(length_m / 12.5), 3.5 * length_m / service_speed_m_s)


def predict(simulation: Simulation, count: int = 5) -> list[Motion]:
    """Her motion at `count` even times ahead, with rudder, throttle and thruster held.

    It knows the mean wind and the current, and no gust, wave, disturbance, line or land.
    """
    rig, boat = simulation.model.rig, simulation.state.boat
    length_m = rig.vessel.hull.length_m
    between_s = horizon_s(length_m, rig.vessel.service_speed_m_s) / count
    throttle = simulation.command.throttle
    # Speed goes as the throttle, and no vessel's service speed needs less than half of it.
    fastest_m_s = max(
        abs(boat.motion.surge_m_s), 1.5 * abs(throttle) * rig.vessel.service_speed_m_s
    )
    step_s = min(
        _STEP_LENGTHS * length_m / max(fastest_m_s, 1e-3),
        _LONGEST_STEP_S * math.sqrt(length_m / 12.5),
    )
    steps = math.ceil(between_s / step_s)
    known = replace(rig.weather, gusts=[], waves=[], disturbance=undisturbed())
    rig = replace(rig, step_s=between_s / steps, weather=known)
    current = current_under(known, boat.motion, length_m)
    boat = replace(boat, elements=first_elements(known, rig.vessel, boat.motion, current, STEP_S))
    command = Command(0.0, throttle, simulation.command.thruster)
    ahead = []
    for _ in range(count):
        for _ in range(steps):
            boat = advance_boat(rig, _hold, boat, command, simulation.harbour.surroundings)
        ahead.append(boat.motion)
    return ahead
