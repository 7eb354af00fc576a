"""Tells what kind of thing a user's file is, and loads it as that."""

import os
from collections.abc import Iterable
from pathlib import Path

from sim.base.errors import suggestion
from sim.files.document import Origin, Section, read_document
from sim.files.places import shipped_files
from sim.files.spec import Spec, plain_name
from sim.files.validation import Where, check_format
from sim.library.catalogue import shipped_of
from sim.pilots.kinds import PILOTS
from sim.records.recorder import RECORDING_FILES
from sim.records.recording import read_recording
from sim.scenario.crew import resolve_pilot, resolve_steering
from sim.scenario.loading import read_scenario
from sim.scenario.spec import Scenario
from sim.scenario.vessels import load_vessel
from sim.steering.kinds import MECHANISMS
from sim.study.loading import load_study
from sim.study.review import review
from sim.study.spec import StudySpec
from sim.vessel.spec import VesselSpec

_PRESETS = ("vessel", "steering", "pilot")


def check_file(name_or_path: str) -> tuple[str, list[str]]:
    """Load a file as whatever it is. Returns its kind and its warnings, or raises `InputError`."""
    kind, path = _identify(name_or_path)
    if kind == "recording":
        unclosed = read_recording(path).info.get("summary") is None
        return kind, [f"{path}: its run was never closed"] if unclosed else []
    if kind == "scenario":
        return kind, read_scenario(path).warnings
    if kind == "vessel":
        return kind, load_vessel(path).warnings
    if kind == "study":
        return kind, review(load_study(path))["warnings"]
    where = Where(os.fspath(path), Origin(kind))
    if kind == "steering":
        resolve_steering(where)
    else:
        resolve_pilot(where, load_vessel("cruiser").spec)
    return kind, []


def _identify(text: str) -> tuple[str, Path | str]:
    name, path = plain_name(text), Path(os.path.expanduser(text))  # noqa: PTH111
    for kind in ("scenario", *_PRESETS, "study"):
        if name in (files := shipped_of(kind)):
            return kind, files[name]
    if path.name in RECORDING_FILES or os.path.isdir(path):  # noqa: PTH112
        return "recording", path
    if os.path.exists(path):  # noqa: PTH110
        return _kind_of(path, set()), path
    return "scenario", text  # the user's own by its name, or else a mistake that is explained there


def _kind_of(path: Path, seen: set[Path]) -> str:
    document = read_document(path)
    where = Where(document, Origin(str(path)))
    check_format(where)
    kind, base = plain_name(str(document.get("kind"))), document.get("based_on")
    if "course" in document:
        return "scenario"
    if "kind" in document:
        if kind not in MECHANISMS and kind not in PILOTS:
            fix = suggestion(kind, [*MECHANISMS, *PILOTS])
            raise where.at("kind").refusal(f"is not known; {fix}")
        return "steering" if kind in MECHANISMS else "pilot"
    if isinstance(base, str):
        for what in (*_PRESETS, "scenario"):
            if plain_name(base) in shipped_files(what):
                return what
        if path.resolve() not in seen and os.path.isfile(path.parent / base):  # noqa: PTH113
            return _kind_of(path.parent / base, {*seen, path.resolve()})
    return _likeliest(document)


def _likeliest(document: Section) -> str:
    """The kind that knows most of its keys, so that a misspelling is explained in its terms."""
    kinds: dict[str, Iterable[type[Spec]]] = {
        "scenario": [Scenario],
        "vessel": [VesselSpec],
        "study": [StudySpec],
        "steering": MECHANISMS.values(),
        "pilot": PILOTS.values(),
    }

    def known_keys(kind: str) -> int:
        return max(len(document.keys() & spec.model_fields) for spec in kinds[kind])

    return max(kinds, key=known_keys)
