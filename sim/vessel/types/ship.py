"""A merchant ship, fine or full."""

import math

from sim.base.maths import GRAVITY_M_S2, KNOT_M_S, smoothstep
from sim.files.document import merged
from sim.plant.planing import ROUGHNESS, SEA_VISCOSITY_M2_S, friction_coefficient
from sim.vessel.estimates import estimates, given_number
from sim.vessel.spec import MainDimensions
from sim.vessel.types.small_craft import wave_resistance
from sim.vessel.types.vessel_type import Figures, VesselType

_FINE_BLOCK, _FULL_BLOCK = 0.55, 0.72  # between them, one regression fades into the other
_FULL_STERN = 0.42  # Kijima's σ_a, which is less for a stern of U-shaped sections
# Tankers in the tank are less stable than the regression says, and a trainer should err that way.
_FULL_N_V, _FULL_N_R = 1.08, 0.9
_SHIP_WAVES = 0.5  # of a boat's, for the same slenderness
# The regressions are from models, whose screws work harder and so throw a faster race.
_FULL_SCALE_RUDDER = 1.12
_HARD_DRIFT, _HARD_TURN = 0.3, 0.75  # the v′ and r′ at which a square term is matched by a cubic


def _full_hull(size: MainDimensions, block: float, fine: Figures) -> Figures:
    """Kijima's (1990) regression, which covers tankers, with his later term for the stern's shape.

    His other linear terms are those of the regression for `fine` hulls.
    """
    c, deep = min(block * size.beam_m / size.length_m, 0.18), size.draught_m / size.beam_m
    lean, full = deep * (1.0 - block), deep * block
    return {
        "hull": {
            "y_v": -(math.pi * size.draught_m / size.length_m + 1.9257 * c * _FULL_STERN),
            "y_vvv": -(2.5 * lean + 0.5) / _HARD_DRIFT,
            "y_vvr": 1.5 * full - 0.65,
            "y_vrr": -5.95 * lean,
            "y_rrr": (0.343 * full - 0.07) / _HARD_TURN,
            "n_v": _FULL_N_V * fine["n_v"],
            "n_r": _FULL_N_R * fine["n_r"],
            "n_vvv": (0.96 * lean - 0.066) / _HARD_DRIFT,
            "n_vvr": -(57.5 * c * c - 18.4 * c + 1.6),
            "n_vrr": 0.5 * full - 0.05,
            "n_rrr": min(0.5 * c - 0.09, -0.005) / _HARD_TURN,
        },
        "rudder": {"hull_share": 0.679 - 1.51 * block + 1.44 * block * block},
    }


def _resistance(size: MainDimensions, block: float, speed_m_s: float) -> Figures:
    """The `hull` keys for friction at full scale, on Mumford's wetted area, and for waves."""
    wetted_ld = 1.7 + block * size.beam_m / size.draught_m
    friction = friction_coefficient(speed_m_s * size.length_m / SEA_VISCOSITY_M2_S)
    volume_m3 = block * size.length_m * size.beam_m * size.draught_m
    return {
        "resistance": wetted_ld * ((0.9 + 0.6 * block) * friction + ROUGHNESS),
        "wave_resistance": _SHIP_WAVES * wave_resistance(size.length_m, volume_m3),
    }


def _estimate(size: MainDimensions, given: Figures) -> Figures:
    length_m, beam_m, draught_m = size.length_m, size.beam_m, size.draught_m
    block = estimates(size, given)["block_coefficient"]
    # The fuller the hull, the slower she is for her length, and the finer her screw's pitch.
    speed_kn = max(0.56 - 0.51 * block, 0.1) * math.sqrt(GRAVITY_M_S2 * length_m) / KNOT_M_S
    speed_kn = given_number(given, "service_speed_kn", round(min(speed_kn, 24.0), 1), 0.5, 60.0)
    screws = given_number(given, "screws", 1.0, 1.0, 2.0)
    diameter_m = min(min(max(1.7 - 1.5 * block, 0.45), 0.7) * draught_m, beam_m / 3.0, 12.0)
    diameter_m = given_number(given.get("propeller"), "diameter_m", diameter_m)
    rudder_m2 = 0.011 * length_m * draught_m * (1.0 + 25.0 * (beam_m / length_m) ** 2) / screws
    own = {
        "service_speed_kn": speed_kn,
        "steering": "ship-gear",
        "hull": _resistance(size, block, speed_kn * KNOT_M_S),
        "heel": {"metacentric_height_m": 0.08 * beam_m, "lever_m": 0.15 * beam_m},
        "propeller": {
            "diameter_m": diameter_m,
            "pitch_m": diameter_m * min(max(1.9 - 1.45 * block, 0.65), 1.1),
        },
        "rudder": {"area_m2": rudder_m2},
        "engine": {"efficiency": 0.95, "fuel_l_per_kwh": 0.2, "thrust_reserve": 0.2},
    }
    figures = merged(estimates(size, merged(own, given)), own)
    fullness = smoothstep(block, _FINE_BLOCK, _FULL_BLOCK)
    for section, full in _full_hull(size, block, figures["hull"]).items():
        fine = figures[section]
        fine.update({key: fine[key] + fullness * (full[key] - fine[key]) for key in full})
    figures["rudder"]["wake_ratio"] *= _FULL_SCALE_RUDDER
    return figures


SHIP = VesselType(_estimate, service_share=0.93, idle_kn=0.0, sizes_screw=False)
