"""A motor boat that stays in the water: a launch, a trawler or a canal boat."""

import math

from sim.base.maths import GRAVITY_M_S2, KNOT_M_S
from sim.vessel.estimates import given_number
from sim.vessel.spec import STEERABLE_DRIVES, MainDimensions
from sim.vessel.types.drawings import launch_drawing
from sim.vessel.types.small_craft import displacement_resistance, drive_of, hull_body, small_craft
from sim.vessel.types.vessel_type import Figures, VesselType


def cruising_speed_kn(length_m: float) -> float:
    """A little under hull speed."""
    return 0.32 * math.sqrt(GRAVITY_M_S2 * length_m) / KNOT_M_S


def _estimate(size: MainDimensions, given: Figures) -> Figures:
    length_m, beam_m = size.length_m, size.beam_m
    body = hull_body(size, given, 38.0 * (length_m * beam_m) ** 1.5, 0.4)
    drive, side_m2 = drive_of(given, "shaft"), length_m * body.draught_m
    screws = given_number(given, "screws", 1.0, 1.0, 2.0)
    own = {
        "service_speed_kn": cruising_speed_kn(length_m),
        "hull": {**displacement_resistance(size, body, 0.2 * side_m2), "astern_drag": 3.0},
        "heel": {"metacentric_height_m": 0.22 * beam_m, "lever_m": 0.2 * beam_m},
        "propeller": {"thrust_deduction": 0.15, "wake": 0.15 if screws == 1.0 else 0.1},
        "rudder": {"area_m2": side_m2 / (100.0 if drive in STEERABLE_DRIVES else 15.0) / screws},
        "drawing": launch_drawing(),
    }
    return small_craft(size, given, body, drive, own)


DISPLACEMENT = VesselType(_estimate, service_share=0.85, idle_kn=2.8)
