"""A finished run, as the debrief and the replay need it."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from sim.base.endings import Cause, Ending
from sim.base.errors import InputError
from sim.base.events import (
    RunEvent,
)
from sim.drills.judge import Deduction
from sim.records.recording import Recording
from ui.play.live_run import LiveRun
from ui.play.plan import RunPlan
from ui.play.track import Track


@dataclass(frozen=True)
class RunResult:
    plan: RunPlan
    track: Track
    summary: dict[str, Any]
    events: Sequence[RunEvent]
    deductions: Sequence[Deduction]
    ending: Ending
    folder: Path | None  # None if it could not be recorded
    by_model: bool  # a model, a program or a plotter steered
    practice: bool

    @classmethod
    def of_live_run(cls, live: LiveRun) -> "RunResult":
        run, simulation = live.run, live.simulation
        if not len(live.track):
            live.track.add(simulation.observe())
        folder = run.folder if run.recorded else None
        terms = run.device == "pilot", live.plan.is_practice
        ending = simulation.ending or Ending("aborted", Cause.NOT_FINISHED)
        happened = simulation.summary(), simulation.run_events, simulation.deductions, ending
        return cls(live.plan, live.track, *happened, folder, *terms)

    @classmethod
    def of_recording(cls, recording: Recording) -> "RunResult":
        track = Track.of(recording)
        if not len(track):
            raise InputError(f"{recording.folder}: has no samples to show")
        # Its scenario may differ from today's drill of that name, so another go is practice.
        plan = RunPlan(recording.scenario, practice=True)
        labels = recording.info.get("labels") or {}
        terms = recording.info.get("device") == "pilot", bool(labels.get("practice"))
        happened = recording.summary, recording.run_events, recording.deductions, recording.ending
        return cls(plan, track, *happened, recording.folder, *terms)

    @property
    def medal(self) -> str | None:
        """The one that was earned: the summary has only what the score is worth."""
        return None if self.by_model or self.practice else self.summary.get("medal")
