"""Checks a trial's data quality: its frame timing, its interruptions, and the device used."""

import os
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from sim.base.errors import InputError, NewerFormatError
from sim.base.events import Event, EventKind
from sim.base.messages import english
from sim.base.words import counted
from sim.records.damage import FileDamage
from sim.records.device_notes import DeviceChange, read_device_note
from sim.records.recording import skim_recording
from sim.study.frames import frame_times_ms
from sim.study.participant import Participant
from sim.study.schedule import ScheduleStep

# Any computer drops a frame now and then. These are the points at which a person could feel it.
_SLOW_MEDIAN_MS = 25.0
_MOST_LATE_SHARE = 0.01
_STALL_MS = 250.0


class FrameTimes(NamedTuple):
    """Statistics of the time between a trial's frames."""

    median_ms: float
    p99_ms: float
    worst_ms: float


@dataclass(frozen=True)
class TrialQuality:
    """The data quality of one trial. Each of `flags` describes a problem, in English."""

    device: str
    attempts: int
    late_frames: int
    frame_times: FrameTimes | None  # None for a simulated trial
    flags: list[str]


def device_kind(family: str) -> str:
    """A device family's name in a study file."""
    return "gamepad" if family == "pad" else family


def own_name(family: str, name: str) -> str:
    """A device's name, or "" if that only repeats its family."""
    return "" if name == family else name


def device_label(family: str, name: str) -> str:
    """A device as the data names it: its kind, then any name of its own in brackets."""
    return device_kind(family) + (f" ({name})" if own_name(family, name) else "")


@contextmanager
def noting_damage(folder: Path, problems: list[str]) -> Iterator[None]:
    """Add an error in reading a trial to `problems`, so that it does not stop the other trials."""
    try:
        yield
    except NewerFormatError:
        raise
    except InputError as error:
        own = str(error).replace(f"{folder}{os.sep}", "")
        problems.append(own.removeprefix(f"{folder}: ").replace("\n", "; "))


def refuse_spoiled_samples(faults: list[FileDamage]) -> None:
    if any(fault.spoils_samples for fault in faults):
        raise InputError("\n".join(map(str, faults)))


def flags_of(participant: Participant, step: ScheduleStep, folder: Path) -> list[str]:
    """A trial's flags. It reads only the times of the samples, so that `study status` is quick."""
    problems: list[str] = []
    with noting_damage(folder, problems):
        info, events, faults = skim_recording(folder)
        refuse_spoiled_samples(faults)
        return quality_of(participant, step, folder, info, events, faults).flags
    return [damage_flag(problem) for problem in problems]


def damage_warnings(participant: Participant) -> list[str]:
    """For one who goes on with a study: their damaged trials, which will not be sailed again."""
    warnings = []
    for step in participant.steps:
        if step.is_sailed and (folder := participant.completed(step)):
            problems: list[str] = []
            with noting_damage(folder, problems):
                refuse_spoiled_samples(skim_recording(folder)[2])
            warnings += [
                f"{folder}: is damaged ({problem}). Restore it from "
                "a backup, or move it out of the data folder to have the trial sailed again"
                for problem in problems
            ]
    return warnings


def damage_flag(problem: str) -> str:
    return f"damaged, and left out: {problem}"


def quality_of(
    participant: Participant,
    step: ScheduleStep,
    folder: Path,
    info: Mapping[str, Any],
    rows: list[Event],
    faults: list[FileDamage],
) -> TrialQuality:
    """Check a trial whose samples are whole. `info`, `rows` and `faults` are its recording's."""
    events = Counter(row.event for row in rows)
    details = (row.detail for row in rows if row.event == EventKind.DEVICE)
    notes = [note for detail in details if (note := read_device_note(detail))]
    used = [note.name for note in notes if note.change is DeviceChange.IN_USE]
    device = device_label(str(info.get("device", "unknown")), "".join(used[-1:]))
    flags = [english(fault.text) for fault in faults]
    attempts, times_ms, frames = len(participant.attempts(step)), np.empty(0), None
    with noting_damage(folder, flags):
        times_ms = frame_times_ms(folder, (info.get("summary") or {}).get("duration_s", 0.0))
    if len(times_ms):
        frames = FrameTimes(*np.percentile(times_ms, (50, 99, 100)).tolist())
        if frames.median_ms > _SLOW_MEDIAN_MS:
            flags.append(f"ran at {1000.0 / frames.median_ms:.0f} frames a second")
        if events[EventKind.LATE_FRAME] > _MOST_LATE_SHARE * len(times_ms):
            flags.append(counted(events[EventKind.LATE_FRAME], "late frame"))
        if frames.worst_ms > _STALL_MS:
            flags.append(f"stalled for {frames.worst_ms / 1000.0:.1f} s")
    if events[EventKind.PAUSE]:
        flags.append(counted(events[EventKind.PAUSE], "pause"))
    if events[EventKind.FOCUS_LOST]:
        flags.append("the window lost the focus")
    if any(note.change is DeviceChange.UNPLUGGED for note in notes):
        flags.append("a device was unplugged")
    if len(set(used)) > 1:
        flags.append(f"more than one device was used: {', '.join(dict.fromkeys(used))}")
    elif device != participant.schedule.device:
        flags.append(f"steered by {device}, after beginning with {participant.schedule.device}")
    if attempts > 1:
        flags.append(f"repeated after {counted(attempts - 1, 'aborted attempt')}")
    return TrialQuality(device, attempts, events[EventKind.LATE_FRAME], frames, flags)
