"""Writes a recording so that, however the program stops, at most a second of it is lost."""

import contextlib
import csv
import json
import os
import re
import time
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, TextIO

from pydantic import TypeAdapter

from sim.boat import STEP_S
from sim.errors import InputError
from sim.events import Event
from sim.files.places import home
from sim.files.scenario_spec import Scenario
from sim.files.text import reason, replace_text
from sim.step import Sample
from sim.version import FORMAT_VERSION, PHYSICS_VERSION, PROGRAM_VERSION

RUN_FILE, SAMPLES_FILE, EVENTS_FILE = "run.json", "samples.csv", "events.csv"
_FLUSH_ROWS = 45  # under a simulated second
_FLUSH_S = 0.5
# pydantic's JSON writer gives the shortest digits that read back exactly, as `repr` does, but ten
# times as fast. A JSON list of rows is CSV but for its brackets.
_ROWS = TypeAdapter(list[tuple[float, ...]])


def _csv_lines(samples: list[Sample]) -> str:
    text = _ROWS.dump_json(samples, warnings=False).decode()  # type: ignore[arg-type]
    return text[2:-2].replace("],[", "\n") + "\n" if samples else ""


class RecordingError(InputError):
    """A recording could not be started or continued. What was written before is intact."""


def _new_folder(name: str) -> Path:
    runs = home() / "runs"
    runs.mkdir(parents=True, exist_ok=True)
    stem = f"{datetime.now():%Y-%m-%d_%H%M%S}_" + re.sub(r"[^-\w]+", "-", name)[:60]
    folder, attempt = runs / stem, 1
    while True:
        try:
            folder.mkdir()
        except FileExistsError:
            attempt += 1
            folder = runs / f"{stem}_{attempt}"
        else:
            return folder


class Recorder:
    def __init__(
        self, scenario: Scenario, device: str, out: Path | None, labels: dict[str, Any]
    ) -> None:
        self._head: dict[str, Any] = {
            "format": FORMAT_VERSION,
            "program_version": PROGRAM_VERSION,
            "physics_version": PHYSICS_VERSION,
            "started": datetime.now(UTC).isoformat(timespec="milliseconds"),
            "status": "running",
            "device": device,
            "labels": labels,
            "seed": scenario.seed,
            "step_s": STEP_S,
            "summary": None,
            "scenario": scenario.model_dump(mode="json"),
        }
        self._rows: list[Sample] = []
        self._files: list[TextIO] = []
        self._flushed_s = time.monotonic()
        self.folder = out or home() / "runs"
        try:
            self._open(out or _new_folder(scenario.name))
        except OSError as error:
            raise self._failure(error) from None

    def _open(self, folder: Path) -> None:
        self.folder = folder
        if any((folder / name).exists() for name in (RUN_FILE, SAMPLES_FILE, EVENTS_FILE)):
            raise RecordingError(f"{folder}: already holds a recording; choose another folder")
        folder.mkdir(parents=True, exist_ok=True)
        for name, columns in ((SAMPLES_FILE, Sample._fields), (EVENTS_FILE, Event._fields)):
            # "x" fails if another run has claimed the folder in the same instant.
            self._files.append((folder / name).open("x", encoding="utf-8", newline=""))
            self._files[-1].write(",".join(columns) + "\n")
            self._files[-1].flush()
        self._write_head()

    def _write_head(self) -> None:
        text = json.dumps(self._head, indent=1, ensure_ascii=False, allow_nan=False)
        # A pair of numbers reads better, and is a third the size, on one line.
        text = re.sub(r"\[\n *([-+.e\d]+),\n *([-+.e\d]+)\n *\]", r"[\1, \2]", text)
        replace_text(self.folder / RUN_FILE, text + "\n")

    def _failure(self, error: OSError) -> RecordingError:
        for file in self._files:
            with contextlib.suppress(OSError):
                file.close()
        return RecordingError(f"{self.folder}: cannot record there: {reason(error)}")

    def add(self, sample: Sample) -> None:
        self._rows.append(sample)
        if len(self._rows) >= _FLUSH_ROWS or time.monotonic() - self._flushed_s > _FLUSH_S:
            self.flush()

    def add_event(self, event: Event) -> None:
        value = "" if event.value is None else f"{event.value:.6g}"
        # A spreadsheet would run a device's name that starts like a formula.
        detail = "'" + event.detail if event.detail.startswith(tuple("=+-@\t")) else event.detail
        row = (f"{event.t_s:.2f}", event.event, detail, value)
        csv.writer(self._files[1], lineterminator="\n").writerow(row)
        self.flush()

    def flush(self) -> None:
        try:
            self._files[0].write(_csv_lines(self._rows))
            for file in self._files:
                file.flush()
        except OSError as error:
            raise self._failure(error) from None
        self._rows.clear()
        self._flushed_s = time.monotonic()

    def close(self, summary: dict[str, Any], device: str) -> None:
        self.flush()
        status = "aborted" if summary["outcome"] == "aborted" else "complete"
        self._head.update(status=status, summary=summary, device=device)
        try:
            for file in self._files:
                os.fsync(file.fileno())
                file.close()
            self._write_head()
        except OSError as error:
            raise self._failure(error) from None
