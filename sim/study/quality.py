"""How cleanly a trial ran: its timing, its interruptions, and its controls."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from sim.files.recorder import EVENTS_FILE, RUN_FILE
from sim.files.table import read_table
from sim.study.participant import Participant
from sim.study.records import read_record
from sim.study.schedule import Step


@dataclass(frozen=True)
class Quality:
    device: str
    attempts: int
    late_frames: int
    frame_ms: tuple[float, float, float] | None  # the median, the 99th percentile, the worst
    flags: list[str]


def counted(count: int, thing: str) -> str:
    return f"{count} {thing}{'s' * (count != 1)}"


def quality_of(participant: Participant, step: Step, folder: Path) -> Quality:
    """Reads no samples, so that a whole study's status is quick."""
    info = read_record(folder / RUN_FILE, "device")
    table = read_table(folder / EVENTS_FILE, "event")
    events = Counter(cells[table.columns.index("event")] for _, cells in table.rows)
    attempts = len(participant.attempts(step))
    flags = [
        counted(events[event], thing)
        for event, thing in (("late_frame", "late frame"), ("pause", "pause"))
        if events[event]
    ]
    if attempts > 1:
        flags.append(f"repeated after {counted(attempts - 1, 'aborted attempt')}")
    return Quality(info["device"], attempts, events["late_frame"], None, flags)
