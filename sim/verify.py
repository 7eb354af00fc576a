"""Runs a recording's commands again, and checks that they give the same samples."""

import math
import os
from typing import Any

from sim.boat import Command
from sim.errors import InputError
from sim.files.recording import Recording, read_recording
from sim.simulation import Simulation
from sim.step import Sample
from sim.version import PHYSICS_VERSION

# Room for the file's rounding, and for another machine's last bit of sin and exp.
_TOLERANCE = 1e-6


def verify_recording(folder: str | os.PathLike[str]) -> dict[str, Any]:
    """Returns `verified`, the number of `samples` checked, and the first `mismatch` or None."""
    recording = read_recording(folder)
    mismatch = _first_mismatch(recording)
    if mismatch and recording.info.get("physics_version") != PHYSICS_VERSION:
        mismatch += (
            f" (it was recorded with physics version {recording.info.get('physics_version')}, "
            f"and this is version {PHYSICS_VERSION})"
        )
    return {
        "run_dir": str(recording.folder.resolve()),
        "verified": mismatch is None,
        "samples": len(recording.samples["t_s"]),
        "mismatch": mismatch,
    }


def _differs(name: str, stored: Any, replayed: float) -> bool:
    if not isinstance(stored, int | float) or not math.isfinite(stored):
        return True
    gap = math.remainder(stored - replayed, 360.0) if name == "heading_deg" else stored - replayed
    return abs(gap) > _TOLERANCE + 1e-9 * abs(replayed)


def _first_mismatch(recording: Recording) -> str | None:
    simulation = Simulation(recording.scenario)
    for row in zip(*recording.samples.values(), strict=True):
        stored = Sample(*map(float, row))  # type: ignore[arg-type]
        if simulation.done:
            return f"at {stored.t_s:.2f} s the recording goes on after the run has ended"
        try:
            replayed = simulation.step(
                Command(*(getattr(stored, name) for name in Command._fields))
            )
        except InputError as error:
            return f"at {stored.t_s:.2f} s {error}"
        for name, was, now in zip(Sample._fields, stored, replayed, strict=True):
            if was != now and _differs(name, was, now):
                return f"at {replayed.t_s:.2f} s {name} is {was:.10g}, but replays as {now:.10g}"

    stored_summary, summary = recording.summary, simulation.summary()
    if (
        stored_summary.get("outcome") != "aborted"
        and stored_summary.get("outcome") != summary["outcome"]
    ):
        return (
            f"the outcome is {stored_summary.get('outcome')}, but replays as {summary['outcome']}"
        )
    for name, value in summary.items():
        if isinstance(value, float) and _differs(name, stored_summary.get(name), value):
            return (
                f"the summary's {name} is {stored_summary.get(name)}, but replays as {value:.10g}"
            )
    return None
