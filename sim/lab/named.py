"""Loads the vessel and the steering mechanism that an analysis's arguments name."""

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
    spec, cautions = load_vessel(name_or_path)
    for caution in cautions:
        warnings.warn(caution, ScenarioWarning, stacklevel=3)
    return spec


def named_steering(name_or_path: Source) -> SteeringSpec:
    return resolve_steering(Where(os.fspath(name_or_path), Origin("steering")))
