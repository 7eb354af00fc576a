"""Loads a scenario's steering and its pilot, each of which may be one of several kinds."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from sim.files.document import Origin, Section, merged
from sim.files.presets import each_by_its_kind, expanded, kind_of
from sim.files.spec import plain_name, plain_number
from sim.files.validation import Where, validated
from sim.pilots.kinds import PILOTS
from sim.pilots.manoeuvres.kinds import MANOEUVRES
from sim.pilots.pilot import PilotSpec
from sim.pilots.skipper import MAX_MANOEUVRES, SkipperSpec
from sim.scenario.vessels import resolve_vessel
from sim.steering.kinds import MECHANISMS
from sim.steering.mechanism import SteeringSpec
from sim.vessel.build import handling_of
from sim.vessel.handling import response_s
from sim.vessel.spec import VesselSpec

_LABELS = ("name", "title", "description")
_LEAST_TIME_SCALE = 0.75  # a person does not react faster in a quicker boat


def resolve_steering(where: Where) -> SteeringSpec:
    """Keys that are left out come from the shipped preset of the same kind."""
    where = expanded("steering", where)
    kind, spec = kind_of(where, MECHANISMS)
    return validated(spec, _over_defaults("steering", where, kind, {"based_on": kind}))


def resolve_pilot(where: Where, vessel: VesselSpec) -> PilotSpec:
    """Figures that were `tuned_for` another vessel are scaled to this one. Others are kept."""
    adapt = partial(_scaled_to, vessel)
    where = expanded("pilot", where, adapt)
    kind, spec = kind_of(where, PILOTS)
    where = _over_defaults("pilot", where, kind, spec.defaults, adapt)
    if spec is SkipperSpec:
        listed = where.at("manoeuvres")
        where.document["manoeuvres"] = each_by_its_kind(listed, MANOEUVRES, MAX_MANOEUVRES)
    return validated(spec, where)


def _over_defaults(
    what: str,
    where: Where,
    kind: str,
    defaults: Mapping[str, Any],
    adapt: Callable[[Where], Section] | None = None,
) -> Where:
    base = expanded(what, Where(dict(defaults), Origin(kind)), adapt).document
    figures = {key: value for key, value in base.items() if key not in _LABELS}
    document = merged({**figures, "name": kind}, where.document)
    document["kind"] = plain_name(document["kind"])
    return where._replace(document=document)


def _scaled_to(vessel: VesselSpec, layer: Where) -> Section:
    section = Section(layer.document)
    if section.pop("tuned_for", None) is None:
        return section
    tuned_for = layer.at("tuned_for")
    if not isinstance(tuned_for.document, str):
        raise tuned_for.refusal("must be the name or path of a vessel")
    theirs = handling_of(resolve_vessel(tuned_for).spec)
    ours = handling_of(vessel)
    time = max(response_s(ours) / response_s(theirs), _LEAST_TIME_SCALE)
    distance = time * ours.speed_m_s / theirs.speed_m_s
    for spec in PILOTS.values():
        for key, (distance_power, time_power) in spec.scales.items():
            try:
                value = float(plain_number(layer.document[key]))
            except (KeyError, TypeError, ValueError):
                continue  # absent, null, or for the schema to refuse
            section[key] = value * distance**distance_power * time**time_power
    return section
