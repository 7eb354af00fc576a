"""A motor boat that rises on to the plane."""

import math

from sim.base.maths import GRAVITY_M_S2, KNOT_M_S
from sim.vessel.estimates import given_number
from sim.vessel.spec import STEERABLE_DRIVES, MainDimensions
from sim.vessel.types.drawings import planing_drawing
from sim.vessel.types.small_craft import HullBody, drive_of, hull_body, small_craft
from sim.vessel.types.vessel_type import Figures, VesselType

_OUTBOARD_UP_TO_M = 9.5
_SLOW_DRAG = 0.08  # over her weight, at a volume Froude number of 1
_SERVICE_SHARE = 0.75
_CROUCH_M_S = 76.0  # top speed at 1 kW a kilogram: a constant of 190, in knots, pounds and hp
_SERVICE_FROUDE = 3.3  # by volume: well on the plane


def _efficiency(body: HullBody, given: Figures) -> float:
    """The engine's efficiency, with what Savitsky's bare hull leaves out: spray and appendages.

    That is most for a heavy boat. It is set so that top speeds come near Crouch's formula.
    """
    speed_m_s = given_number(given, "service_speed_kn", 0.0) * KNOT_M_S / _SERVICE_SHARE
    if power_kw := given_number(given, "power_kw", 0.0):
        speed_m_s = _CROUCH_M_S * math.sqrt(power_kw / body.mass_kg)
    froude = speed_m_s / math.sqrt(GRAVITY_M_S2 * body.volume_m3 ** (1.0 / 3.0))
    return min(max(0.3 + 0.1 * (froude or _SERVICE_FROUDE / _SERVICE_SHARE), 0.65), 0.92)


def _estimate(size: MainDimensions, given: Figures) -> Figures:
    length_m, beam_m = size.length_m, size.beam_m
    body = hull_body(size, given, 26.0 * (length_m * beam_m) ** 1.5, 0.33)
    drive = drive_of(given, "outboard" if length_m <= _OUTBOARD_UP_TO_M else "shaft")
    side_m2, cube_m = length_m * body.draught_m, body.volume_m3 ** (1.0 / 3.0)
    screws = given_number(given, "screws", 1.0, 1.0, 2.0)
    own = {
        "service_speed_kn": min(_SERVICE_FROUDE * math.sqrt(GRAVITY_M_S2 * cube_m) / KNOT_M_S, 50),
        "deadrise_deg": 16.0,
        "hull": {
            "resistance": min(2.0 * _SLOW_DRAG * cube_m * cube_m / side_m2, 1.0),
            "astern_drag": 3.0,  # a wide transom
        },
        "planing": {
            "chine_beam_m": 0.85 * beam_m,
            "gravity_from_transom_m": 0.35 * length_m,
            "grip": 3.0,
            "yaw_damping": 2.0,
        },
        "heel": {"metacentric_height_m": 0.4 * beam_m, "lever_m": 0.2 * beam_m},
        "propeller": {"thrust_deduction": 0.05, "wake": 0.05},
        "rudder": {"area_m2": side_m2 / (100.0 if drive in STEERABLE_DRIVES else 36.0) / screws},
        "engine": {
            "efficiency": _efficiency(body, given),
            "thrust_reserve": 0.4 if drive == "outboard" else 0.7,
        },
        "windage": {"front_area_m2": min(0.33 + 0.02 * length_m, 0.65) * beam_m * beam_m},
        "drawing": planing_drawing(length_m),
    }
    return small_craft(size, given, body, drive, own)


PLANING = VesselType(_estimate, service_share=_SERVICE_SHARE, idle_kn=3.0)
