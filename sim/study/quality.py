"""How cleanly a trial ran: its timing, its interruptions, and its controls."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from sim.base.words import counted
from sim.files.table import read_table
from sim.records.recorder import EVENTS_FILE, RUN_FILE
from sim.study.frames import frame_times_ms
from sim.study.participant import Participant
from sim.study.records import read_record
from sim.study.schedule import Step

# Any computer drops a frame now and then. These are the points at which a person could feel it.
_SLOW_MEDIAN_MS = 25.0
_MOST_LATE_SHARE = 0.01
_STALL_MS = 250.0
_IN_USE = "in use: "


@dataclass(frozen=True)
class Quality:
    device: str
    attempts: int
    late_frames: int
    frame_ms: tuple[float, float, float] | None  # the median, the 99th percentile, the worst
    flags: list[str]


def device_kind(family: str) -> str:
    """As a study file names it."""
    return "gamepad" if family == "pad" else family


def device_label(family: str, name: str) -> str:
    return device_kind(family) + (f" ({name})" if name not in ("", family) else "")


def quality_of(participant: Participant, step: Step, folder: Path) -> Quality:
    """Reads no samples, so that a whole study's status is quick."""
    table = read_table(folder / EVENTS_FILE, "event")
    rows = [dict(zip(table.columns, cells, strict=True)) for _, cells in table.rows]
    events = Counter(row["event"] for row in rows)
    notes = [row.get("detail", "") for row in rows if row["event"] == "device"]
    used = [note.removeprefix(_IN_USE) for note in notes if note.startswith(_IN_USE)]
    device = device_label(read_record(folder / RUN_FILE, "device")["device"], "".join(used[-1:]))
    attempts, times_ms = len(participant.attempts(step)), frame_times_ms(folder)

    flags, frame_ms = [], None
    if len(times_ms):
        typical, slow, worst = (float(ms) for ms in np.percentile(times_ms, (50, 99, 100)))
        frame_ms = typical, slow, worst
        if typical > _SLOW_MEDIAN_MS:
            flags.append(f"ran at {1000.0 / typical:.0f} frames a second")
        if events["late_frame"] > _MOST_LATE_SHARE * len(times_ms):
            flags.append(counted(events["late_frame"], "late frame"))
        if worst > _STALL_MS:
            flags.append(f"stalled for {worst / 1000.0:.1f} s")
    if events["pause"]:
        flags.append(counted(events["pause"], "pause"))
    if events["focus_lost"]:
        flags.append("the window lost the focus")
    if any(note.startswith("unplugged") for note in notes):
        flags.append("a device was unplugged")
    if len(set(used)) > 1:
        flags.append(f"more than one device was used: {', '.join(dict.fromkeys(used))}")
    elif device != participant.schedule.device:
        flags.append(f"steered by {device}, after beginning with {participant.schedule.device}")
    if attempts > 1:
        flags.append(f"repeated after {counted(attempts - 1, 'aborted attempt')}")
    return Quality(device, attempts, events["late_frame"], frame_ms, flags)
