"""The estimates that all small craft share. They are rules of thumb, fitted to no one boat."""

import math
from typing import NamedTuple

from sim.files.document import merged
from sim.files.spec import plain_name
from sim.plant.wave_making import WATERLINE_L
from sim.vessel.estimates import SEA_KG_M3, estimates, given_number
from sim.vessel.spec import STEERABLE_DRIVES, MainDimensions
from sim.vessel.types.vessel_type import Figures

_FRICTION = 0.004  # on the wetted area, with the form's drag and a season's weed
_STABILITY_MARGIN = 1.1  # yaw damping, over the least with which she would hold her course
_LEAST_RUDDER_M2 = 0.001  # the least that a file may state

# For each kind of drive: what is not as for a shaft with a rudder close behind it.
_LEG: Figures = {
    "propeller": {"thrust_deduction": 0.05, "wake": 0.05, "walk": 0.03, "position_l": -0.5},
    "rudder": {
        "race_gain": 0.0,
        "drag_deduction": 0.0,
        "hull_share": 0.0,
        "rate_deg_s": 45.0,
    },
    "engine": {"lag_s": 0.5, "shift_s": 0.2, "astern_share": 0.4},
}
_DRIVES: dict[str, Figures] = {
    "outboard": merged(_LEG, {"engine": {"fuel_l_per_kwh": 0.48}}),  # petrol; the rest are diesel
    "sterndrive": _LEG,
    "saildrive": {
        "propeller": {"walk": 0.03, "position_l": -0.2},
        "rudder": {"race_gain": 0.45, "race_lag_s": 0.8},
    },
}

# Twins are made to be worked against each other, so they pull nearly as hard astern as ahead.
_TWINS: Figures = {"propeller": {"astern_gain": 1.2}, "engine": {"astern_share": 1.0}}


class HullBody(NamedTuple):
    """The hull itself, without its keel or drives."""

    mass_kg: float
    draught_m: float
    volume_m3: float


def hull_body(
    size: MainDimensions, given: Figures, usual_kg: float, block: float, most_draught: float = 1.0
) -> HullBody:
    """The hull that floats her mass with about this block coefficient, within her draught."""
    density = given_number(given, "water_density_kg_m3", SEA_KG_M3)
    plan_m2, deepest_m = size.length_m * size.beam_m, most_draught * size.draught_m
    block = given_number(given, "block_coefficient", block, 0.15, 1.0)
    mass_kg = given_number(given, "mass_kg", min(usual_kg, 0.6 * density * plan_m2 * deepest_m))
    volume_m3 = mass_kg / density
    draught_m = min(max(volume_m3 / (block * plan_m2), 0.01), deepest_m)
    return HullBody(mass_kg, given_number(given.get("hull"), "draught_m", draught_m), volume_m3)


def drive_of(given: Figures, usual: str) -> str:
    screw = given.get("propeller")
    drive = plain_name(screw.get("drive")) if isinstance(screw, dict) else None
    return drive if isinstance(drive, str) else usual


def wave_resistance(waterline_m: float, volume_m3: float) -> float:
    """The key of that name. A slender hull makes smaller waves."""
    slenderness = waterline_m / math.pow(volume_m3, 1.0 / 3.0)
    return min(0.085 * math.pow(5.0 / slenderness, 2.3), 0.14)


def displacement_resistance(
    size: MainDimensions, body: HullBody, foils_m2: float, hulls: int = 1
) -> Figures:
    """The `hull` keys for friction and for waves."""
    waterline_m, volume_m3 = WATERLINE_L * size.length_m, body.volume_m3 / hulls
    wetted_m2 = hulls * 2.7 * math.sqrt(volume_m3 * waterline_m) + 2.0 * foils_m2
    return {
        "resistance": min(_FRICTION * wetted_m2 / (size.length_m * body.draught_m), 1.0),
        "wave_resistance": wave_resistance(waterline_m, volume_m3),
    }


def small_craft(
    size: MainDimensions, given: Figures, body: HullBody, drive: str, own: Figures
) -> Figures:
    """Every figure of a boat with this hull and drive. `own` holds those of her type."""
    length_m, beam_m = size.length_m, size.beam_m
    block = body.volume_m3 / (length_m * beam_m * body.draught_m)
    common: Figures = {
        "mass_kg": body.mass_kg,
        "block_coefficient": min(max(block, 0.15), 1.0),
        "steering": "plain-wheel",
        "hull": {"draught_m": body.draught_m},
        "propeller": {
            "drive": drive,
            "thrust_deduction": 0.1,
            "wake": 0.08,
            "position_l": -0.44,
            "freewheels": True,
            "oblique_flow": drive in STEERABLE_DRIVES,
        },
        "rudder": {
            "wake_ratio": 1.0,
            "race_gain": 0.6,
            "straightening_port_drift": 0.6,
            "straightening_starboard_drift": 0.6,
            "drag_deduction": 0.1,
            "hull_share": 0.1,
            "rate_deg_s": 30.0,
        },
        "engine": {
            "idle_rpm": None,
            "lag_s": max(0.4, length_m / 20.0),
            "shift_s": max(0.3, length_m / 35.0),
            "clutch_s": 0.15,
            "efficiency": 0.9,
            "fuel_l_per_kwh": 0.27,
            "astern_share": 0.6,
            "thrust_reserve": 0.3,
        },
    }
    figures = merged(merged(common, own), _DRIVES.get(drive, {}))
    if given_number(merged(figures, given), "screws", 1.0) > 1.0:
        figures = merged(figures, _TWINS)
    figures["rudder"]["area_m2"] = max(figures["rudder"]["area_m2"], _LEAST_RUDDER_M2)
    hull_size = size.model_copy(update={"draught_m": body.draught_m})
    figures = merged(estimates(hull_size, merged(figures, given)), figures)
    hull = figures["hull"]
    # The regression is for deeper hulls. For these it gives too little inertia and damping in yaw.
    hull["added_yaw"] = max(hull["added_yaw"], hull["added_sway"] / 16.0)
    mass = 2.0 * body.volume_m3 / (length_m * length_m * body.draught_m)
    least = hull["n_v"] / hull["y_v"] * (mass + hull["added_surge"] - hull["y_r"])
    hull["n_r"] = min(hull["n_r"], -_STABILITY_MARGIN * least)
    return figures
