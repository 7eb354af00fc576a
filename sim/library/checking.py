"""Tells what kind of thing a user's file is, and loads it as that."""

import ast
import os
import zipfile
from collections.abc import Iterable
from pathlib import Path

from sim.base.errors import InputError, suggestion
from sim.base.maths import KNOT_M_S
from sim.coach.helm_record import read_helm_record
from sim.exchange.routes import unread
from sim.exchange.routes.archive import files_in
from sim.exchange.routes.geojson import read_coast
from sim.exchange.routes.reading import known_format, read_routes
from sim.files.document import MAX_MB, Origin, Section, read_document
from sim.files.places import YAML_SUFFIXES, shipped_files
from sim.files.spec import Spec, plain_name
from sim.files.table import table_in
from sim.files.text import CODE_PAGES, guessed_code_page, read_bytes, read_text
from sim.files.validation import Where, check_format
from sim.lab.named import named_steering
from sim.lab.servo_ship import Derivatives, read_derivatives
from sim.library.catalogue import shipped_of
from sim.pilots.kinds import PILOTS
from sim.plant.trim import idle_speed_m_s, top_speed_m_s
from sim.records.recorder import RECORDING_FILES
from sim.records.recording import open_recording
from sim.scenario.crew import resolve_pilot, resolve_steering
from sim.scenario.loading import read_scenario
from sim.scenario.spec import Scenario
from sim.scenario.vessels import load_vessel
from sim.steering.kinds import MECHANISMS
from sim.study.loading import load_study
from sim.study.review import review
from sim.study.spec import StudySpec
from sim.vessel.build import build_vessel
from sim.vessel.joystick.actuators import joystick_problem
from sim.vessel.spec import VesselSpec

_MOST_LOG_MB = 100
_PRESETS = ("vessel", "steering", "pilot")
_KINDS_BY_SUFFIX = {".geojson": "coast"} | dict.fromkeys(
    (".gpx", ".rtz", ".rtzp", ".kml", ".kmz", ".csv", ".nmea"), "route"
)


def check_file(name_or_path: str) -> tuple[str, list[str]]:
    """Load a file as whatever it is. Returns its kind and its warnings, or raises `InputError`."""
    kind, path = _identify(name_or_path)
    if kind == "recording":
        recording = open_recording(path)
        if recording.damage:
            raise InputError("\n".join(recording.damage))
        unclosed = recording.info.get("summary") is None
        return kind, [f"{path}: its run was never closed"] if unclosed else []
    if kind == "route":
        return kind, [f"{path}: {note}" for note in read_routes(Path(path)).warnings]
    if kind == "coast":
        return kind, [f"{path}: {note}" for note in read_coast(Path(path)).warnings]
    if kind == "steering log":
        read_helm_record(path)
        return kind, []
    if kind == "schema":
        return kind, [f"{path}: is a JSON Schema for an editor, so only its syntax was checked"]
    if kind == "python":
        _check_syntax(Path(path))
        return kind, [f"{path}: only its syntax was checked, since `check` runs no code"]
    return kind, _check_yaml(kind, path) + _note_on_encoding(Path(path))


def describe_vessel(name_or_path: str) -> str:
    """The figures that a vessel's `type` gave her, to compare with a brochure. Empty with none."""
    spec = load_vessel(_identify(name_or_path)[1]).spec
    if spec.type is None:
        return ""
    vessel = build_vessel(spec)
    speeds_kn = {
        "top speed": top_speed_m_s(vessel) / KNOT_M_S,
        "service": spec.service_speed_kn,
        "tick-over": idle_speed_m_s(vessel) / KNOT_M_S,
    }
    speeds = ", ".join(f"{name} {kn:.1f} kn" for name, kn in speeds_kn.items() if kn > 0.0)
    drives = f"{spec.screws} × {spec.propeller.drive}"
    return f"{spec.mass_kg:,.0f} kg, {spec.power_kw or 0.0:,.0f} kW on {drives}: {speeds}"


def _check_yaml(kind: str, path: Path | str) -> list[str]:
    if kind == "scenario":
        return read_scenario(path).warnings
    if kind == "vessel":
        spec, warnings = load_vessel(path)
        if problem := joystick_problem(named_steering(spec.steering), spec):
            raise InputError(f"{path}: steering: {problem}")
        return warnings
    if kind == "study":
        return list(review(load_study(path))["warnings"])
    where = Where(os.fspath(path), Origin(kind))
    if kind == "derivatives":
        read_derivatives(Path(path))
    elif kind == "steering":
        resolve_steering(where)
    else:
        resolve_pilot(where, load_vessel("cruiser").spec)
    return []


def _check_syntax(path: Path) -> None:
    text = read_text(path, MAX_MB)
    try:
        ast.parse(text)
    except SyntaxError as error:
        raise InputError(
            f"{path}, line {error.lineno or 1}: is not valid Python: {error.msg}"
        ) from None
    except (ValueError, RecursionError, MemoryError):
        raise InputError(f"{path}: is not valid Python") from None


def _note_on_encoding(path: Path) -> list[str]:
    if not os.path.isfile(path) or (guess := guessed_code_page(read_bytes(path))) is None:  # noqa: PTH113
        return []
    return [f"{path}: is not UTF-8, and was read as {CODE_PAGES[guess]}; save it as UTF-8"]


def _identify(text: str) -> tuple[str, Path | str]:
    name, path = plain_name(text), Path(os.path.expanduser(text))  # noqa: PTH111
    for kind in ("scenario", *_PRESETS, "study"):
        if name in (files := shipped_of(kind)):
            return kind, files[name]
    if path.name in RECORDING_FILES or os.path.isdir(path):  # noqa: PTH112
        return "recording", path
    if os.path.exists(path):  # noqa: PTH110
        return _kind_by_content(path), path
    return "scenario", text  # the user's own by its name, or else a mistake that is explained there


def _kind_by_content(path: Path) -> str:
    """YAML may have any name, so a file is something else only if it is not one of ours."""
    suffix = path.suffix.lower()
    if suffix in YAML_SUFFIXES:
        return _kind_of(path, set())
    if suffix == ".py":
        return "python"
    if suffix == ".csv" and _is_steering_log(path):
        return "steering log"
    try:
        keys = read_document(path).keys()
        if {"$schema", "$defs"} <= keys:
            return "schema"
        if not keys & {"features", "geometry", "geometries", "coordinates"}:
            return _kind_of(path, set())
    except InputError:
        if kind := _route_or_coast(path):
            return kind
        raise
    return "coast"


def _is_steering_log(path: Path) -> bool:
    """A table for `identify`. One that also has latitudes is taken as a track."""
    try:
        columns = table_in(read_bytes(path, _MOST_LOG_MB), path, "cross_track_m").columns
    except InputError:
        return False
    return not any(name.startswith("lat") for name in columns)


def _route_or_coast(path: Path) -> str | None:
    by_name = _KINDS_BY_SUFFIX.get(path.suffix.lower())
    try:
        files = files_in(path)
    except InputError:  # a ZIP is told what is wrong with it, and anything else that it is no YAML
        return by_name or ("route" if zipfile.is_zipfile(path) else None)
    formats = [found for file in files if (found := known_format(file))]
    if not formats:
        return by_name
    return "coast" if set(formats) == {unread.GEOJSON} else "route"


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
        "derivatives": [Derivatives],
    }

    def known_keys(kind: str) -> int:
        return max(len(document.keys() & spec.model_fields) for spec in kinds[kind])

    return max(kinds, key=known_keys)
