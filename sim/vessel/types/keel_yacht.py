"""A sailing yacht under engine: a shallow hull, a fin keel and a large rudder."""

from sim.vessel.estimates import given_number
from sim.vessel.spec import MainDimensions
from sim.vessel.types.displacement import cruising_speed_kn
from sim.vessel.types.drawings import yacht_drawing
from sim.vessel.types.small_craft import (
    HullBody,
    displacement_resistance,
    drive_of,
    hull_body,
    small_craft,
)
from sim.vessel.types.vessel_type import Figures, VesselType

_KEEL_L2, _RUDDER_L2 = 0.0165, 0.0058  # areas, over the length squared


def fin(
    size: MainDimensions, body: HullBody, area_m2: float, given: Figures, count: int
) -> Figures:
    """The `keel` keys for so many fins of this area in all, which reach down to her draught."""
    span_m = max(size.draught_m - body.draught_m, 0.01 * size.length_m)
    area_m2 = min(area_m2, 0.5 * count * span_m * size.length_m)
    area_m2 = given_number(given.get("keel"), "area_m2", max(area_m2, 0.01))
    aspect_ratio = min(max(count * span_m * span_m / area_m2, 0.02), 10.0)
    return {"area_m2": area_m2, "aspect_ratio": aspect_ratio, "position_l": 0.03}


def _estimate(size: MainDimensions, given: Figures) -> Figures:
    length_m, beam_m = size.length_m, size.beam_m
    body = hull_body(size, given, 25.0 * (length_m * beam_m) ** 1.5, 0.38, most_draught=0.8)
    keel = fin(size, body, _KEEL_L2 * length_m**2, given, 1)
    rudder_m2 = min(_RUDDER_L2 * length_m**2, 0.1 * length_m * size.draught_m)
    resistance = displacement_resistance(size, body, keel["area_m2"] + rudder_m2)
    own = {
        "service_speed_kn": cruising_speed_kn(length_m),
        "hull": {**resistance, "astern_drag": 2.0},
        "keel": keel,
        "heel": {"metacentric_height_m": 0.35 * beam_m, "lever_m": 0.15 * beam_m},
        "rudder": {
            "area_m2": rudder_m2,
            "aspect_ratio": 2.5,
            "position_l": -0.45,
            "inflow_position_l": -0.6,
        },
        "windage": {  # with the mast and the furled sails, which are forward of midship
            "front_area_m2": 0.45 * beam_m * beam_m + 0.03 * length_m * length_m,
            "side_area_m2": 0.14 * length_m * length_m,
            "side_centre_m": 0.08 * length_m,
        },
        "drawing": yacht_drawing(),
    }
    return small_craft(size, given, body, drive_of(given, "saildrive"), own)


KEEL_YACHT = VesselType(_estimate, service_share=0.82, idle_kn=2.5)
