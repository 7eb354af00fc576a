"""Loads a vessel: fills in what the file leaves out, and refuses one that could not exist."""

import math
import os
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from sim.base.errors import suggestion
from sim.base.maths import KNOT_M_S
from sim.files.document import Origin, merged
from sim.files.places import shipped_files
from sim.files.presets import expanded
from sim.files.spec import plain_name
from sim.files.validation import Where, check_keys, validated
from sim.plant.trim import steady_rev_s, top_speed_m_s
from sim.trials.sea_trial import TrialError
from sim.trials.zigzag import measure_handling
from sim.vessel.build import build_vessel, outline_m
from sim.vessel.estimates import PITCH_RATIOS, estimates, outside_regression
from sim.vessel.spec import HandlingSpec, HullSpec, MainDimensions, VesselSpec

_MAX_TIP_SPEED_M_S = 80.0  # real propellers lose thrust to cavitation well below this
_SERVICE_THROTTLE = 0.8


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
    where = expanded("vessel", where)
    given: dict[str, Any] = where.document
    check_keys(VesselSpec, where)
    size = validated(MainDimensions, where)
    _check_proportions(size, where)
    where = where._replace(document=merged(estimates(size, given), given))
    spec = validated(VesselSpec, where)
    screw_keys = set(given.get("propeller", ()))
    _check_parts(spec, where, uses_pitch=not {"k0", "k2"} <= screw_keys)
    _check_steering(spec, where)
    spec = _with_engine(spec, where, screw_given="diameter_m" in screw_keys)
    spec = _with_handling(spec, where)
    estimated = set(HullSpec.model_fields) - {"astern_drag"} - set(given.get("hull", ()))
    warnings = outside_regression(spec) if estimated else []
    whose = Where(None, where.at("beam_m").origin)  # the vessel's file, not the scenario's
    return spec, [
        whose.say(f"{warning}, so her estimated handling is a guess") for warning in warnings
    ]


def _check_proportions(size: MainDimensions, where: Where) -> None:
    if size.beam_m > size.length_m / 1.5:
        raise where.at("beam_m").refusal(f"is too wide for a hull {size.length_m:g} m long")
    if size.beam_m < size.length_m / 20.0:
        raise where.at("beam_m").refusal(f"is too narrow for a hull {size.length_m:g} m long")
    if not size.beam_m / 30.0 <= size.draught_m <= 1.5 * size.beam_m:
        raise where.at("draught_m").refusal(f"is out of proportion to a beam of {size.beam_m:g} m")


def _check_parts(spec: VesselSpec, where: Where, uses_pitch: bool) -> None:
    length_m, rudder, hull, screw = spec.length_m, spec.rudder, spec.hull, spec.propeller
    box_kg = spec.water_density_kg_m3 * length_m * spec.beam_m * spec.draught_m
    displaced_kg = spec.block_coefficient * box_kg
    coupling = hull.y_r + hull.n_v + hull.added_sway - hull.added_surge
    aheads_m, asides_m = zip(*outline_m(spec), strict=True)
    faults: list[tuple[bool, tuple[str, ...], str]] = [
        (
            not 0.7 * displaced_kg <= spec.mass_kg <= min(1.3 * displaced_kg, box_kg),
            ("mass_kg",),
            f"would not float at this draught, where she displaces about {displaced_kg:,.0f} kg",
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
            coupling**2 >= 4.0 * hull.y_v * hull.n_r,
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


def _with_engine(spec: VesselSpec, where: Where, screw_given: bool) -> VesselSpec:
    vessel = build_vessel(spec)
    needed_rpm = 60.0 * steady_rev_s(vessel, vessel.service_speed_m_s)
    unreachable = f"cannot reach the `service_speed_kn` of {spec.service_speed_kn:g}"
    if math.pi * spec.propeller.diameter_m * needed_rpm / 60.0 > _MAX_TIP_SPEED_M_S:
        blamed = ("propeller", "diameter_m") if screw_given else ("service_speed_kn",)
        raise where.at(*blamed).refusal(
            f"a propeller of {spec.propeller.diameter_m:.3g} m {unreachable}: at the "
            f"{needed_rpm:,.0f} rpm needed, its tips would pass {_MAX_TIP_SPEED_M_S:g} m/s; give a "
            "larger `propeller.diameter_m` or `propeller.pitch_m`, or a lower speed"
        )
    if spec.engine.max_rpm is None:
        engine = spec.engine.model_copy(update={"max_rpm": needed_rpm / _SERVICE_THROTTLE})
        return spec.model_copy(update={"engine": engine})
    if spec.engine.max_rpm < needed_rpm:
        raise where.at("engine", "max_rpm").refusal(
            f"the propeller {unreachable}, only {top_speed_m_s(vessel) / KNOT_M_S:.1f} kn; "
            f"it needs {math.ceil(needed_rpm):,} rpm"
        )
    return spec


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
