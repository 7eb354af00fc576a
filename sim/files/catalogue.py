"""What ships with the program, and what kind of thing a user's file is."""

import os
from pathlib import Path
from typing import NamedTuple

from sim.errors import suggestion
from sim.files.crew import resolve_pilot, resolve_steering
from sim.files.document import Origin, read_document
from sim.files.places import find, shipped_files
from sim.files.recorder import EVENTS_FILE, RUN_FILE, SAMPLES_FILE
from sim.files.recording import read_recording
from sim.files.scenario_spec import Scenario
from sim.files.scenarios import read_scenario
from sim.files.spec import plain_name
from sim.files.validation import Where
from sim.files.vessel_spec import VesselSpec
from sim.files.vessels import load_vessel
from sim.pilots import PILOTS
from sim.steering import MECHANISMS


class Entry(NamedTuple):
    name: str
    title: str
    description: str


def entries(what: str) -> list[Entry]:
    """Every shipped scenario, vessel, steering or pilot, in the order in which to offer them."""
    documents = {name: read_document(path) for name, path in shipped_files(what).items()}
    return [
        Entry(name, document.get("title", name), document.get("description", ""))
        for name, document in sorted(
            documents.items(), key=lambda pair: int(pair[1].get("order", 0))
        )
    ]


def check_file(name_or_path: str) -> tuple[str, list[str]]:
    """Load a file as whatever it is. Returns its kind and its warnings, or raises `InputError`."""
    is_run_file = Path(name_or_path).name in (RUN_FILE, SAMPLES_FILE, EVENTS_FILE)
    if is_run_file or os.path.isdir(name_or_path):  # noqa: PTH112
        unclosed = read_recording(name_or_path).info.get("status") == "running"
        return "recording", [f"{name_or_path}: its run was never closed"] if unclosed else []
    kind, path = _identify(name_or_path)
    where = Where(str(path), Origin(kind))
    if kind == "scenario":
        return kind, read_scenario(path)[1]
    if kind == "vessel":
        return kind, load_vessel(path)[1]
    if kind == "steering":
        resolve_steering(where)
    else:
        resolve_pilot(where, load_vessel("cruiser")[0])
    return kind, []


def _identify(name_or_path: str) -> tuple[str, Path]:
    for kind in ("scenario", "vessel", "steering", "pilot"):
        if plain_name(name_or_path) in shipped_files(kind):
            return kind, find(kind, name_or_path)
    return _kind_of(Path(name_or_path), set()), Path(name_or_path)


def _kind_of(path: Path, seen: set[Path]) -> str:
    document = read_document(path)
    kind, base = plain_name(str(document.get("kind"))), document.get("based_on")
    if "course" in document:
        return "scenario"
    if "kind" in document:
        if kind not in MECHANISMS and kind not in PILOTS:
            stated = Where(document, Origin(str(path))).at("kind")
            raise stated.refusal(f"is not known; {suggestion(kind, [*MECHANISMS, *PILOTS])}")
        return "steering" if kind in MECHANISMS else "pilot"
    if isinstance(base, str) and path.resolve() not in seen:
        for what in ("vessel", "steering", "pilot"):
            if plain_name(base) in shipped_files(what):
                return what
        if os.path.isfile(path.parent / base):  # noqa: PTH113
            return _kind_of(path.parent / base, {*seen, path.resolve()})
    vessel_keys = set(VesselSpec.model_fields) - set(Scenario.model_fields)
    return "vessel" if base is not None or vessel_keys & set(document) else "scenario"
