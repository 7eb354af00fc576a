"""Vessels entered from a few figures, beside their measurements. The tests hold each tolerance."""

from typing import Any

from benchmarks.measurements import MARIN, TANKER_FIGURES, TANKER_RUDDER_DEG_S, Comparison
from sim.base.maths import KNOT_M_S
from sim.plant.trim import top_speed_m_s
from sim.sailing.simulation import Simulation
from sim.trials.sea_trial import TrialConditions
from sim.trials.turning import turning_circle
from sim.trials.zigzag import ZigZag
from sim.vessel.build import build_vessel
from sim.vessel.command import Command

MONTAUK = {
    "type": "planing",
    "length_m": 5.89,
    "beam_m": 2.43,
    "draught_m": 0.3,
    "mass_kg": 1420,
    "power_kw": 112,
    "deadrise_deg": 16,
}
TANKER = {"length_m": 320, "beam_m": 58, "draught_m": 20.8, "block_coefficient": 0.81}
# BoatTEST's measurements of the Boston Whaler 190 Montauk.
_TOP_KN, _TO_30_MPH_S = 40.8, 7.6
_FUEL_L_H = {3.9: 3.0, 8.5: 12.5, 17.1: 15.1, 27.6: 25.0, 34.3: 43.1}
_30_MPH_M_S = 13.4112


def _under_way(vessel: dict[str, Any], speed_kn: float) -> Simulation:
    course = {"waypoints_m": [[0, 0], [9000, 0]]}
    return Simulation({"vessel": vessel, "course": course, "start": {"speed_kn": speed_kn}})


def montauk() -> list[Comparison]:
    run = _under_way(MONTAUK, 0.0)
    top_kn = top_speed_m_s(build_vessel(run.scenario.vessel)) / KNOT_M_S
    while run.step(Command(0.0, 1.0)).surge_m_s < _30_MPH_M_S:
        pass
    rows = [
        Comparison("Top speed, kn", top_kn, _TOP_KN, 0.12),
        Comparison("Rest to 30 mph, s", run.t_s, _TO_30_MPH_S, 0.2),
    ]
    for speed_kn, measured_l_h in _FUEL_L_H.items():
        run = _under_way(MONTAUK, speed_kn)
        _, before, after = (run.step(Command(0.0, run.start_throttle)) for _ in range(3))
        flow_l_h = 3600.0 * (after.fuel_l - before.fuel_l) / (after.t_s - before.t_s)
        rows.append(Comparison(f"Fuel at {speed_kn} kn, l/h", flow_l_h, measured_l_h, 0.25))
    return rows


def tanker_as_a_ship() -> list[Comparison]:
    """KVLCC2 from her particulars. She is symmetrical, so MARIN's two sides are averaged."""
    given = {"propeller": {"diameter_m": 9.86}, "rudder": {"area_m2": 112.5, "height_m": 15.8}}
    ship = TANKER | given | {"type": "ship", "service_speed_kn": 15.5}
    spec = _under_way(ship, 15.5).scenario.vessel
    conditions = TrialConditions(spec, TANKER_RUDDER_DEG_S, steps_per_length=50)
    turn = turning_circle(conditions, 35.0).figures
    ours = [turn["advance_l"], turn["tactical_diameter_l"]]
    for angle_deg in (10.0, 20.0):
        ours += ZigZag(conditions, angle_deg, angle_deg).swing(2).overshoots_deg
    theirs = [0.5 * sum(sides) for sides in zip(*MARIN.values(), strict=True)]
    allowed = (0.07, 0.07, 3.5, 7.0, 3.5, None)
    return [
        Comparison(name[0].upper() + name[1:], one, other, tolerance, name.endswith("deg"))
        for name, one, other, tolerance in zip(TANKER_FIGURES, ours, theirs, allowed, strict=True)
    ]
