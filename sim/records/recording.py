"""Reads a recording, whether or not the run that wrote it ended well."""

import contextlib
import math
import os
import warnings
from array import array
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray
from pydantic import BaseModel, ConfigDict

from sim.base.endings import Cause, Ending, Outcome, ending_of
from sim.base.errors import InputError
from sim.base.events import Event, RunEvent, event_of_row
from sim.base.messages import Text
from sim.base.version import PROGRAM_VERSION
from sim.course.score import RunFigures, Score, add_sample, summarise
from sim.course.tracking import tracking_from
from sim.drills.judge import Deduction
from sim.files.document import Origin
from sim.files.stored import read_stored
from sim.files.table import Table, as_text, read_table
from sim.files.validation import Where, validated
from sim.records.recorder import EVENTS_FILE, RECORDING_FILES, RUN_FILE, SAMPLES_FILE
from sim.records.stored_messages import restored_text
from sim.sailing.summary import Summary
from sim.scenario.crew import resolve_pilot, resolve_steering
from sim.scenario.loading import resolve_clauses, resolve_scenario
from sim.scenario.setup import build_scoring
from sim.scenario.spec import Scenario
from sim.vessel.spec import VesselSpec
from sim.vessel.step import Sample

_LARGEST = 1e100  # so that the square of any sample is still finite


@dataclass(frozen=True)
class Recording:
    """A run as it was stored. `read_recording` makes one.

    Attributes:
        folder: the recording's folder.
        info: the contents of run.json.
        scenario: the scenario that was sailed, with every default filled in.
        samples: each column of samples.csv, by name. The names are the fields of `Sample`, and
            `pandas.DataFrame(recording.samples)` makes a table of them.
        events: the rows of events.csv.
        summary: the stored summary, or one worked out from the samples if the run was never closed.
    """

    folder: Path
    info: dict[str, Any]
    scenario: Scenario
    samples: dict[str, NDArray[np.float64]]
    events: list[Event]
    summary: Summary

    # The next three are not public. They turn the stored English back into types and messages.

    @property
    def run_events(self) -> list[RunEvent]:
        return [event for row in self.events if (event := event_of_row(row, self._text_of))]

    @property
    def deductions(self) -> list[Deduction]:
        return [
            Deduction(each["t_s"], each["points"], self._text_of(each["text"]), each["fails"])
            for each in self.summary["deductions"]
        ]

    @property
    def ending(self) -> Ending:
        return ending_of(self.summary["outcome"], self.summary["reason"], self._text_of)

    def _text_of(self, sentence: str) -> Text:
        return restored_text(self.info.get("messages"), sentence)


class _Deduction(BaseModel):
    model_config = ConfigDict(extra="allow", allow_inf_nan=False, defer_build=True)

    t_s: float
    points: float
    text: str
    fails: bool = False


class _Summary(BaseModel):
    """The keys of a summary that its readers rely on. Any other key is kept as it is."""

    model_config = _Deduction.model_config

    outcome: Outcome
    reason: str
    duration_s: float
    rms_cross_track_m: float
    max_cross_track_m: float
    rms_preview_error_m: float
    share_in_corridor: float
    fuel_loss_index: float
    fuel_loss_path: float
    fuel_loss_rudder: float
    share_under_way: float
    fuel_l: float
    contacts: int
    score: float | None = None
    medal: str | None = None
    deductions: list[_Deduction] = []
    parts: dict[str, float] = {}


def read_recording(folder: str | os.PathLike[str]) -> Recording:
    """Read a recording, even one whose run was killed or whose files a spreadsheet saved again.

    Args:
        folder: the recording's folder, or any of the three files in it.

    Returns:
        The `Recording`, with all of its samples in memory.

    Raises:
        InputError: it is not a recording, is damaged, or has a newer format than this release's.

    Example:
        >>> import helmsway
        >>> scenario = helmsway.load_scenario("straight-line", overrides={"duration_s": 2})
        >>> summary = helmsway.run(scenario)
        >>> recording = helmsway.read_recording(summary["run_dir"])
        >>> recording.samples["t_s"][:3].tolist()
        [0.0, 0.02, 0.04]
    """
    folder = Path(folder)
    if folder.name in RECORDING_FILES:
        folder = folder.parent
    info = _read_info(folder / RUN_FILE)
    where = Where(info, Origin(str(folder / RUN_FILE)))
    if not isinstance(info.get("scenario"), dict):
        raise where.at("scenario").refusal("is missing, so this is not a Helmsway recording")
    if not isinstance(info.setdefault("labels", {}), dict):
        raise where.at("labels").refusal("must be a section of `key: value` pairs")
    scenario = _stored_scenario(where)
    unclosed = info.get("summary") is None
    samples = _read_samples(folder / SAMPLES_FILE, unclosed)
    events = _read_events(folder / EVENTS_FILE, unclosed)
    if unclosed:
        where = Where(_unclosed_summary(scenario, samples, events), Origin(str(folder)))
    summary = validated(_Summary, where if unclosed else where.at("summary")).model_dump()
    return Recording(folder, info, scenario, samples, events, cast(Summary, summary))


def _read_info(path: Path) -> dict[str, Any]:
    if not os.path.exists(path):  # noqa: PTH110  (pathlib's raises on a long name)
        found = os.path.exists(path.parent)  # noqa: PTH110
        problem = (
            f"is not a recording: it has no {RUN_FILE}" if found else "there is no such folder"
        )
        raise InputError(f"{path.parent}: {problem}")
    return read_stored(path)


def _stored_scenario(run: Where) -> Scenario:
    """The run's scenario. It opens even if this release would refuse to sail it.

    An example is a start above the vessel's top speed.
    """
    where = run.at("scenario")
    try:
        return resolve_scenario(where).scenario
    except InputError as error:
        with contextlib.suppress(InputError):
            return _by_its_schema_alone(where)
        version = run.document.get("program_version", PROGRAM_VERSION)
        if version == PROGRAM_VERSION:
            raise
        raise InputError(
            f"{error}\nit was recorded by Helmsway {version}, and this is {PROGRAM_VERSION}"
        ) from None


def _by_its_schema_alone(where: Where) -> Scenario:
    vessel = validated(VesselSpec, where.at("vessel"))
    if vessel.handling is None or vessel.engine.max_rpm is None:
        raise where.at("vessel").refusal("was not stored whole")
    document: dict[str, Any] = dict(where.document, vessel=vessel)
    document["steering"] = resolve_steering(where.at("steering"))
    document["pilot"] = resolve_pilot(where.at("pilot"), vessel)
    document.update(resolve_clauses(where))
    return validated(Scenario, where._replace(document=document))


def _read_samples(path: Path, may_be_cut: bool) -> dict[str, NDArray[np.float64]]:
    grid = _read_unedited(path, may_be_cut)
    if grid is None:
        grid = _read_edited(path, may_be_cut)
    if (np.diff(grid[:, 0]) < 0.0).any():  # sorted by another column, in a spreadsheet
        grid = grid[np.argsort(grid[:, 0], kind="stable")]
    return {name: grid[:, column] for column, name in enumerate(Sample._fields)}


def _read_unedited(path: Path, may_be_cut: bool) -> NDArray[np.float64] | None:
    """Read samples.csv quickly. None unless it is exactly as the recorder wrote it."""
    try:
        with path.open(encoding="ascii") as file, warnings.catch_warnings():
            if file.readline(10_000) != ",".join(Sample._fields) + "\n":
                return None
            warnings.simplefilter("ignore")  # about a file with no rows
            lines = (line for line in file if line.endswith("\n") or not may_be_cut)
            grid = np.loadtxt(lines, delimiter=",", comments=None, ndmin=2)
    except (OSError, ValueError):
        return None
    return grid if grid.shape[1] == len(Sample._fields) and (abs(grid) < _LARGEST).all() else None


def _read_edited(path: Path, may_be_cut: bool) -> NDArray[np.float64]:
    """Read a samples.csv that another program has saved again, or say what is wrong with it."""
    table = read_table(path, "t_s", may_be_cut)
    wanted = _column_indices(table, Sample._fields)
    values = array("d")
    for line, cells in table.rows:
        values.extend([_finite(table, line, column, cells[column]) for column in wanted])
    return np.array(values, dtype=np.float64).reshape(-1, len(wanted))


def _column_indices(table: Table, names: tuple[str, ...]) -> list[int]:
    if missing := [name for name in names if name not in table.columns]:
        raise InputError(f"{table.path}: has no `{missing[0]}` column")
    return [table.columns.index(name) for name in names]


def _finite(table: Table, line: int, column: int, cell: str) -> float:
    try:
        value = float(cell)
    except ValueError:
        value = table.number(line, column, cell)
    if not abs(value) < _LARGEST:
        raise InputError(
            f"{table.path}, line {line}: {table.columns[column]}: `{cell[:40]}` is out of range"
        )
    return value


def _read_events(path: Path, may_be_cut: bool) -> list[Event]:
    table = read_table(path, "t_s", may_be_cut)
    time, event, detail, value = _column_indices(table, Event._fields)
    return [
        Event(
            _finite(table, line, time, cells[time]),
            _without_apostrophe(cells[event]),
            _without_apostrophe(cells[detail]),
            table.number(line, value, cells[value]) if cells[value].strip() else None,
        )
        for line, cells in table.rows
    ]


def _without_apostrophe(cell: str) -> str:
    """The text without the apostrophe that kept a spreadsheet from running it."""
    cell = cell.lstrip()
    return (cell[1:] if as_text(cell[1:]) == cell else cell).strip()


def _unclosed_summary(
    scenario: Scenario, samples: dict[str, NDArray[np.float64]], events: list[Event]
) -> RunFigures:
    """Work out a summary from the samples, for a run that was killed before it wrote one."""
    scoring, score = build_scoring(scenario), Score()
    names = ("cross_track_m", "preview_error_m", "course_error_deg", "surge_m_s", "rudder_deg")
    columns = (samples[name].tolist() for name in names)
    for off_m, preview_m, course_deg, surge_m_s, rudder_deg in zip(*columns, strict=True):
        tracking = replace(
            tracking_from(0, 0.0),
            cross_track_m=off_m,
            preview_error_m=preview_m,
            course_error_rad=math.radians(course_deg),
        )
        score = add_sample(scoring, score, tracking, surge_m_s, math.radians(rudder_deg))
    duration_s, fuel_l = (float(samples[name].max(initial=0.0)) for name in ("t_s", "fuel_l"))
    return summarise(Ending("aborted", Cause.NEVER_CLOSED), duration_s, score, fuel_l, events)
