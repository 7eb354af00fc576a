"""Loads a vessel: fills in what the file leaves out, and refuses one that could not exist."""

import math
import os
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from sim.base.errors import InputError, suggestion
from sim.base.maths import KNOT_M_S
from sim.files.document import Origin, Section, merged
from sim.files.places import shipped_files
from sim.files.presets import expanded
from sim.files.spec import plain_name
from sim.files.validation import Where, check_keys, validated
from sim.plant.hull import Hull
from sim.scenario.vessel_engines import is_inherited, planing_warnings, with_engines
from sim.trials.sea_trial import TrialError
from sim.trials.zigzag import measure_handling
from sim.vessel.build import outline_m
from sim.vessel.estimates import PITCH_RATIOS, estimates, given_number, outside_regression
from sim.vessel.powering import sized_screw
from sim.vessel.spec import HandlingSpec, MainDimensions, VesselSpec
from sim.vessel.types.advice import type_advice
from sim.vessel.types.kinds import TYPES

# Over (length × beam)^1.5. A racing catamaran has 2.5 kg/m³, and most boats over 15.
_LEAST_BOAT_KG_M3 = 2.0
_MOST_KW_A_KG = 1.0  # a racing powerboat has about half of this


class LoadedVessel(NamedTuple):
    spec: VesselSpec
    warnings: list[str]


def load_vessel(name_or_path: str | os.PathLike[str]) -> LoadedVessel:
    """A shipped vessel or a user's file, with any warnings about it."""
    return resolve_vessel(Where(os.fspath(name_or_path), Origin("vessel")))


def resolve_vessel(where: Where) -> LoadedVessel:
    path = shipped_files("vessel").get(where.document) if isinstance(where.document, str) else None
    spec, warnings = _resolved(where) if path is None else _shipped(path)
    return LoadedVessel(spec, list(warnings))


@cache
def _shipped(path: Path) -> tuple[VesselSpec, list[str]]:
    """Cached: loading the vessel for each case would be a quarter of a compiled sweep's work."""
    return _resolved(Where(path.stem, Origin("vessel")))


def _resolved(where: Where) -> tuple[VesselSpec, list[str]]:
    where = _without_unfitting_bottom(expanded("vessel", where, _with_origins))
    given: dict[str, Any] = where.document
    check_keys(VesselSpec, where)
    size = validated(MainDimensions, where)
    estimated = set(Hull.__match_args__[2:]) - {"astern_drag"} - _keys(given.get("hull"))
    advice = type_advice(size, given) if estimated and size.type is None else ""
    try:
        spec, warnings = _completed(size, where)
    except InputError as error:
        raise InputError(f"{error}\n{advice}".strip()) from None
    whose = Where(None, where.at("beam_m").origin)  # the vessel's file, not the scenario's
    if estimated and size.type is None:
        guess = "so her estimated handling is a guess"
        warnings += [whose.say(f"{warning}, {guess}") for warning in outside_regression(spec)]
    if spec.deadrise_deg is not None and spec.planing is None and spec.type is not None:
        warnings.append(where.at("deadrise_deg").say("is not used, as she does not plane"))
    return spec, warnings + planing_warnings(spec, where) + [whose.say(advice)] * bool(advice)


def _with_origins(layer: Where) -> Section:
    """Gives a Python mapping's keys an origin, or they would pass for those that they replace."""
    section = Section()
    for key, value in layer.document.items():
        part = layer.at(key)
        is_plain = isinstance(value, dict) and not isinstance(value, Section)
        section.put(key, _with_origins(part) if is_plain else value, part.origin)
    return section


def _without_unfitting_bottom(where: Where) -> Where:
    """Has a shipped vessel's planing bottom estimated again, for a hull of another size."""
    resized = {"chine_beam_m": "beam_m", "gravity_from_transom_m": "length_m"}
    stale = [
        key
        for key, size in resized.items()
        if key in _keys(where.document.get("planing"))
        and is_inherited(where, "planing", key)
        and is_inherited(where, "type")
        and not is_inherited(where, size)
    ]
    if not stale:
        return where
    document = Section(where.document)
    document["planing"] = Section(document["planing"])
    for key in stale:
        del document["planing"][key]
    return where._replace(document=document)


def _keys(section: Any) -> set[str]:
    return set(section) if isinstance(section, dict) else set()


def _completed(size: MainDimensions, where: Where) -> tuple[VesselSpec, list[str]]:
    given: dict[str, Any] = where.document
    _check_proportions(size, where)
    if size.type not in (None, "ship"):
        _check_units(size, where)
    vessel_type = TYPES[size.type] if size.type else None
    estimate = vessel_type.estimate if vessel_type else estimates
    where = where._replace(document=merged(estimate(size, given), given))
    spec, screw_keys = validated(VesselSpec, where), _keys(given.get("propeller"))
    if vessel_type and vessel_type.sizes_screw and not {"diameter_m", "pitch_m"} <= screw_keys:
        wanted_m_s = spec.service_speed_kn * KNOT_M_S / vessel_type.service_share
        sized = merged({"propeller": sized_screw(spec, screw_keys, wanted_m_s)}, given)
        where = where._replace(document=merged(estimate(size, sized), given))
        spec = validated(VesselSpec, where)
    _check_parts(spec, where, uses_pitch=not {"k0", "k2"} <= screw_keys)
    _check_steering(spec, where)
    spec, warnings = with_engines(spec, where, given)
    return _with_handling(spec, where), warnings


def _check_proportions(size: MainDimensions, where: Where) -> None:
    if size.beam_m > size.length_m / (1.2 if size.type == "catamaran" else 1.5):
        raise where.at("beam_m").refusal(f"is too wide for a hull {size.length_m:g} m long")
    if size.beam_m < size.length_m / 20.0:
        raise where.at("beam_m").refusal(f"is too narrow for a hull {size.length_m:g} m long")
    if not size.beam_m / 30.0 <= size.draught_m <= 1.5 * size.beam_m:
        raise where.at("draught_m").refusal(f"is out of proportion to a beam of {size.beam_m:g} m")


def _check_units(size: MainDimensions, where: Where) -> None:
    """Catches tonnes, feet and watts, before a boat's hull and screws are sized to suit them."""
    mass_kg = given_number(where.document, "mass_kg", math.inf)
    if mass_kg < _LEAST_BOAT_KG_M3 * (size.length_m * size.beam_m) ** 1.5:
        raise where.at("mass_kg").refusal(
            f"is too light for a boat of {size.length_m:g} m by {size.beam_m:g} m; give her mass "
            "in kilograms, and her size in metres"
        )
    if given_number(where.document, "power_kw", 0.0) > _MOST_KW_A_KG * mass_kg:
        raise where.at("power_kw").refusal(
            f"is more than a boat of {mass_kg:,.0f} kg can carry; give it in kilowatts"
        )


def _check_parts(spec: VesselSpec, where: Where, uses_pitch: bool) -> None:
    if where.origin.line is None:  # so that a fault in an estimate names her file too
        where = where._replace(origin=where.at("beam_m").origin._replace(line=None))
    length_m, rudder, hull, screw = spec.length_m, spec.rudder, spec.hull, spec.propeller
    box_kg = spec.water_density_kg_m3 * length_m * spec.beam_m * spec.hull_draught_m
    displaced_kg = spec.block_coefficient * box_kg
    aheads_m, asides_m = zip(*outline_m(spec), strict=True)
    faults: list[tuple[bool, tuple[str, ...], str]] = [
        (
            not 0.7 * displaced_kg <= spec.mass_kg <= min(1.3 * displaced_kg, box_kg),
            ("mass_kg",),
            f"would not float at this draught, where she displaces about {displaced_kg:,.0f} kg",
        ),
        (
            spec.hull_draught_m > spec.draught_m,
            ("hull", "draught_m"),
            f"is more than her whole `draught_m` of {spec.draught_m:g}",
        ),
        (
            spec.screws > 1 and not 0.5 * screw.diameter_m <= screw.offset_m <= 0.5 * spec.beam_m,
            ("propeller", "offset_m"),
            f"must keep two screws of {screw.diameter_m:.2g} m apart, and within her beam",
        ),
        (
            spec.planing is not None and spec.planing.chine_beam_m > spec.beam_m,
            ("planing", "chine_beam_m"),
            f"is more than her `beam_m` of {spec.beam_m:g}",
        ),
        (
            spec.planing is not None
            and not 0.15 <= spec.planing.gravity_from_transom_m / length_m <= 0.6,
            ("planing", "gravity_from_transom_m"),
            "must be from 0.15 to 0.6 of her length",
        ),
        (
            spec.keel is not None and spec.keel.area_m2 > length_m * spec.draught_m,
            ("keel", "area_m2"),
            "is more than her length times her draught",
        ),
        (
            abs(spec.centre_of_gravity_m) > 0.25 * length_m,
            ("centre_of_gravity_m",),
            "must be within a quarter of her length of midship",
        ),
        (
            not -spec.draught_m <= spec.stern_trim_m <= 2.0 * spec.draught_m,
            ("stern_trim_m",),
            "would lift one end of her out of the water",
        ),
        (
            rudder.area_m2 > 0.25 * length_m * spec.draught_m,
            ("rudder", "area_m2"),
            f"is over a quarter of the hull's {length_m * spec.draught_m:.3g} m² side under water",
        ),
        (
            rudder.height_m > 0.25 * length_m,
            ("rudder", "height_m"),
            f"is too tall for a hull {length_m:g} m long",
        ),
        (
            rudder.area_m2 / rudder.height_m > 0.25 * length_m,
            ("rudder", "height_m"),
            f"makes the rudder {rudder.area_m2 / rudder.height_m:.3g} m long: too long for her",
        ),
        (
            screw.diameter_m > min(spec.beam_m, 3.0 * spec.draught_m),
            ("propeller", "diameter_m"),
            "is too large for her beam and draught",
        ),
        (
            uses_pitch
            and not PITCH_RATIOS[0] <= screw.pitch_m / screw.diameter_m <= PITCH_RATIOS[1],
            ("propeller", "pitch_m"),
            f"must be {PITCH_RATIOS[0]:g} to {PITCH_RATIOS[1]:g} times the `diameter_m`, "
            f"which is {screw.diameter_m:.3g} m",
        ),
        (
            hull.coupling_share >= 1.0,
            ("hull",),
            "these derivatives would let her gain energy with the engine stopped: "
            "(y_r + n_v + added_sway − added_surge)² must be less than 4·y_v·n_r",
        ),
        (
            max(aheads_m) - min(aheads_m) < 0.5 * length_m or max(asides_m) < 0.25 * spec.beam_m,
            ("drawing", "outline"),
            "must span most of her length and beam: from 0.5 to -0.5 ahead, and out to 0.5",
        ),
        (
            spec.handling is not None and spec.handling.k_per_s * spec.handling.t_s <= 0.0,
            ("handling",),
            "`k_per_s` and `t_s` must have the same sign, and neither may be 0",
        ),
    ]
    for found, path, problem in faults:
        if found:
            raise where.at(*path).refusal(problem)


def _check_steering(spec: VesselSpec, where: Where) -> None:
    name, known = plain_name(spec.steering), shipped_files("steering")
    if name not in known:
        raise where.at("steering").refusal(f"is not a shipped mechanism; {suggestion(name, known)}")


def _with_handling(spec: VesselSpec, where: Where) -> VesselSpec:
    if spec.handling is not None:
        return spec
    try:
        k_per_s, t_s, drift_gain, _ = measure_handling(spec)
    except TrialError as error:
        raise where.at("rudder", "area_m2").refusal(
            f"she cannot be steered ({error}); give her a larger rudder or more stern trim"
        ) from None
    handling = HandlingSpec(k_per_s=k_per_s, t_s=t_s, drift_gain=drift_gain)
    return spec.model_copy(update={"handling": handling})
