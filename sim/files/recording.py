"""Reads a recording, whether or not the run that wrote it ended well."""

import json
import math
import os
from array import array
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sim.errors import InputError
from sim.events import Ending, Event
from sim.files.document import Origin
from sim.files.recorder import EVENTS_FILE, RUN_FILE, SAMPLES_FILE
from sim.files.scenario_spec import Scenario
from sim.files.scenarios import resolve_scenario
from sim.files.table import read_table
from sim.files.text import read_text
from sim.files.validation import Where, check_format
from sim.scoring.score import Score, add_sample, summarise
from sim.scoring.tracking import joining
from sim.setup import build_scoring
from sim.step import Sample


@dataclass(frozen=True)
class Recording:
    """A run as it was stored. `pandas.DataFrame(recording.samples)` makes a table of it."""

    folder: Path
    info: dict[str, Any]
    """run.json as it stands."""
    scenario: Scenario
    samples: dict[str, NDArray[np.float64]]
    """Each column of samples.csv, by name."""
    events: list[Event]
    summary: dict[str, Any]
    """The stored summary, or one worked out from the samples if the run was never closed."""


def read_recording(folder: str | os.PathLike[str]) -> Recording:
    """Open a run's folder, or any file in it. Raises `InputError` if it is not a recording."""
    folder = Path(folder)
    if folder.name in (RUN_FILE, SAMPLES_FILE, EVENTS_FILE):
        folder = folder.parent
    info = _read_info(folder / RUN_FILE)
    where = Where(info, Origin(str(folder / RUN_FILE)))
    check_format(where)
    if not isinstance(info.get("scenario"), dict):
        raise where.at("scenario").refusal("is missing, so this is not a Helmsway recording")
    scenario, _ = resolve_scenario(where.at("scenario"))
    unclosed = not isinstance(info.get("summary"), dict)
    samples = _read_samples(folder / SAMPLES_FILE, unclosed)
    events = _read_events(folder / EVENTS_FILE, unclosed)
    summary = _unclosed_summary(scenario, samples, events) if unclosed else info["summary"]
    return Recording(folder, info, scenario, samples, events, summary)


def _read_info(path: Path) -> dict[str, Any]:
    if not os.path.exists(path):  # noqa: PTH110  (pathlib's raises on a long name)
        raise InputError(f"{path.parent}: is not a recording: it has no {RUN_FILE}")
    try:
        info = json.loads(read_text(path))
    except json.JSONDecodeError as error:
        raise InputError(f"{path}, line {error.lineno}: is not valid JSON: {error.msg}") from None
    except RecursionError:
        raise InputError(f"{path}: is nested too deeply to be a recording") from None
    if not isinstance(info, dict):
        raise InputError(f"{path}: is not a Helmsway recording")
    return info


def _read_samples(path: Path, may_be_cut: bool) -> dict[str, NDArray[np.float64]]:
    table = read_table(path, "t_s", may_be_cut)
    if missing := [name for name in Sample._fields if name not in table.columns]:
        raise InputError(f"{path}: has no `{missing[0]}` column")
    wanted = [table.columns.index(name) for name in Sample._fields]
    values = array("d")
    for line, cells in table.rows:
        try:
            values.extend([float(cells[column]) for column in wanted])
        except ValueError:
            values.extend([table.number(line, column, cells[column]) for column in wanted])
    grid = np.array(values, dtype=np.float64).reshape(-1, len(wanted))
    return {name: grid[:, column] for column, name in enumerate(Sample._fields)}


def _read_events(path: Path, may_be_cut: bool) -> list[Event]:
    table = read_table(path, "t_s", may_be_cut)
    if missing := [name for name in Event._fields if name not in table.columns]:
        raise InputError(f"{path}: has no `{missing[0]}` column")
    time, event, detail, value = (table.columns.index(name) for name in Event._fields)
    return [
        Event(
            table.number(line, time, cells[time]),
            cells[event],
            cells[detail],
            table.number(line, value, cells[value]) if cells[value].strip() else None,
        )
        for line, cells in table.rows
    ]


def _unclosed_summary(
    scenario: Scenario, samples: dict[str, NDArray[np.float64]], events: list[Event]
) -> dict[str, Any]:
    scoring, score = build_scoring(scenario), Score()
    names = ("cross_track_m", "preview_error_m", "course_error_deg", "surge_m_s", "rudder_deg")
    columns = (samples[name].tolist() for name in names)
    for off_m, preview_m, course_deg, surge_m_s, rudder_deg in zip(*columns, strict=True):
        tracking = replace(
            joining(0, 0.0),
            cross_track_m=off_m,
            preview_error_m=preview_m,
            course_error_rad=math.radians(course_deg),
        )
        score = add_sample(scoring, score, tracking, surge_m_s, math.radians(rudder_deg))
    duration_s, fuel_l = (float(samples[name].max(initial=0.0)) for name in ("t_s", "fuel_l"))
    return summarise(Ending("aborted", "never closed"), duration_s, score, fuel_l, events)
