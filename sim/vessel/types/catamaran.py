"""Two slender hulls, each with a stub keel, an engine and a rudder."""

from sim.files.document import merged
from sim.vessel.estimates import given_number, hull_estimates
from sim.vessel.spec import MainDimensions
from sim.vessel.types.displacement import cruising_speed_kn
from sim.vessel.types.drawings import catamaran_drawing
from sim.vessel.types.keel_yacht import fin
from sim.vessel.types.small_craft import displacement_resistance, drive_of, hull_body, small_craft
from sim.vessel.types.vessel_type import Figures, VesselType

_HULL_BEAM_L = 0.125  # of each hull, at the waterline
_BLOCK = 0.5  # of each hull
_PAIR = 1.8  # the two hulls' side force, over one's: each shelters the other a little


def _estimate(size: MainDimensions, given: Figures) -> Figures:
    length_m, beam_m = size.length_m, size.beam_m
    hull_beam_m = min(_HULL_BEAM_L * length_m, 0.35 * beam_m)
    block = max(_BLOCK * 2.0 * hull_beam_m / beam_m, 0.15)
    body = hull_body(size, given, 15.0 * (length_m * beam_m) ** 1.5, block, most_draught=0.85)
    keel = fin(size, body, 0.022 * length_m**2, given, 2)
    rudder_m2 = min(0.0032 * length_m**2, 0.1 * length_m * size.draught_m)
    one = size.model_copy(update={"beam_m": hull_beam_m, "draught_m": body.draught_m})
    single = hull_estimates(one, _BLOCK, 0.0, None)
    pair = {k: _PAIR * single[k] for k in single if k.startswith(("added_", "x_", "y_", "n_"))}
    pair["cross_flow_drag"] = single["cross_flow_drag"]  # round hulls, one in the other's wake
    screws = given_number(given, "screws", 2.0, 1.0, 2.0)
    resistance = displacement_resistance(size, body, keel["area_m2"] + 2.0 * rudder_m2, hulls=2)
    own = {
        "screws": 2,
        "service_speed_kn": cruising_speed_kn(length_m),
        "hull": merged(pair, {**resistance, "astern_drag": 4.0}),
        "keel": {**keel, "position_l": -0.03},
        "heel": {"metacentric_height_m": 2.0 * beam_m, "lever_m": 0.2 * beam_m},
        "propeller": {"offset_m": 0.5 * (beam_m - hull_beam_m) if screws > 1.0 else 0.0},
        "rudder": {
            "area_m2": 2.0 * rudder_m2 / screws,
            "position_l": -0.45,
            "inflow_position_l": -0.6,
        },
        "windage": {"front_area_m2": 0.38 * beam_m * beam_m, "side_area_m2": 0.2 * length_m**2},
        "drawing": catamaran_drawing(),
    }
    return small_craft(size, given, body, drive_of(given, "saildrive"), own)


CATAMARAN = VesselType(_estimate, service_share=0.82, idle_kn=2.8)
