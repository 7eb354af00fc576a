"""A finished run, as the debrief and the replay need it."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from sim.errors import InputError
from sim.events import Event
from sim.files.recording import Recording
from sim.scoring.referee import Deduction
from ui.play.passage import Passage
from ui.play.plan import Plan
from ui.play.track import Track


@dataclass(frozen=True)
class Result:
    plan: Plan
    track: Track
    summary: dict[str, Any]
    events: list[Event]
    folder: Path | None  # None if it could not be recorded

    @classmethod
    def of_passage(cls, passage: Passage) -> "Result":
        run, simulation = passage.run, passage.simulation
        if not len(passage.track):
            passage.track.add(simulation.observe())
        folder = run.folder if run.recorded else None
        return cls(passage.plan, passage.track, simulation.summary(), simulation.events, folder)

    @classmethod
    def of_recording(cls, recording: Recording) -> "Result":
        track = Track.of(recording)
        if not len(track):
            raise InputError(f"{recording.folder}: has no samples to show")
        # Its scenario may differ from today's drill of that name, so another go is practice.
        plan = Plan(recording.scenario, practice=True)
        return cls(plan, track, recording.summary, recording.events, recording.folder)

    @property
    def deductions(self) -> list[Deduction]:
        return [Deduction(**each) for each in self.summary.get("deductions") or ()]
