"""Tells a file with no `type` which one would suit it."""

import math

from sim.base.maths import GRAVITY_M_S2, KNOT_M_S
from sim.vessel.estimates import SEA_KG_M3, given_number
from sim.vessel.spec import MainDimensions
from sim.vessel.types.vessel_type import Figures

_BOAT_UP_TO_M = 35.0
_PLANING_FROUDE = 0.75  # on her length
_FULL_BLOCK = 0.68


def type_advice(size: MainDimensions, given: Figures) -> str:
    """Why a type would suit her and which, as "she is ...: add `type: ...`". Empty if none."""
    length_m, beam_m, draught_m = size.length_m, size.beam_m, size.draught_m
    box_kg = SEA_KG_M3 * length_m * beam_m * draught_m
    block = given_number(given, "block_coefficient", 0.55)
    block = given_number(given, "mass_kg", block * box_kg) / box_kg
    speed_m_s = given_number(given, "service_speed_kn", 0.0) * KNOT_M_S
    is_boat, is_deep = length_m < _BOAT_UP_TO_M, draught_m > 0.11 * length_m
    is_fast = speed_m_s > _PLANING_FROUDE * math.sqrt(GRAVITY_M_S2 * length_m)
    has_deadrise = given.get("deadrise_deg") is not None
    signs = (
        (is_boat and length_m > 7.0 and beam_m > 0.44 * length_m, "wide enough", "catamaran"),
        (is_boat and (is_fast or has_deadrise), "fast enough" if is_fast else "shaped", "planing"),
        (is_boat and is_deep and block < 0.25, "light and deep enough", "keel-yacht"),
        (not is_boat and block > _FULL_BLOCK, "full enough", "ship"),
        (is_boat and given.get("power_kw") is not None, "small enough", "displacement"),
    )
    for found, sign, name in signs:
        if found:
            return f"she is {sign} for other estimates to suit her better: add `type: {name}`"
    return ""
