"""The vessel and steering that an analysis is asked about."""

import os
import warnings

from sim.files.document import Origin
from sim.files.validation import Where
from sim.scenario.crew import resolve_steering
from sim.scenario.loading import ScenarioWarning, Source
from sim.scenario.vessels import load_vessel
from sim.steering.mechanism import SteeringSpec
from sim.vessel.spec import VesselSpec


def named_vessel(name_or_path: Source) -> VesselSpec:
    spec, doubts = load_vessel(name_or_path)
    for doubt in doubts:
        warnings.warn(doubt, ScenarioWarning, stacklevel=3)
    return spec


def named_steering(name_or_path: Source) -> SteeringSpec:
    return resolve_steering(Where(os.fspath(name_or_path), Origin("steering")))


def vessel_names(spec: VesselSpec) -> dict[str, str]:
    """A result's keys for her: one for programs, and one for headings."""
    return {"vessel": spec.name, "vessel_title": spec.title or spec.name}
