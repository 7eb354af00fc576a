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
    by_model: bool  # a model, a program or a plotter steered
    practice: bool

    @classmethod
    def of_passage(cls, passage: Passage) -> "Result":
        run, simulation = passage.run, passage.simulation
        if not len(passage.track):
            passage.track.add(simulation.observe())
        folder = run.folder if run.recorded else None
        terms = run.device == "pilot", passage.plan.is_practice
        summary = simulation.summary()
        return cls(passage.plan, passage.track, summary, simulation.events, folder, *terms)

    @classmethod
    def of_recording(cls, recording: Recording) -> "Result":
        track = Track.of(recording)
        if not len(track):
            raise InputError(f"{recording.folder}: has no samples to show")
        # Its scenario may differ from today's drill of that name, so another go is practice.
        plan = Plan(recording.scenario, practice=True)
        labels = recording.info.get("labels") or {}
        terms = recording.info.get("device") == "pilot", bool(labels.get("practice"))
        return cls(plan, track, recording.summary, recording.events, recording.folder, *terms)

    @property
    def medal(self) -> str | None:
        """The one that was earned: the summary has only what the score is worth."""
        return None if self.by_model or self.practice else self.summary.get("medal")

    @property
    def deductions(self) -> list[Deduction]:
        return [Deduction(**each) for each in self.summary.get("deductions") or ()]
