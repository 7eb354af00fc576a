"""Lets a sweep that an earlier release began go on, though the shipped files have changed since."""

import contextlib
from dataclasses import replace
from pathlib import Path
from typing import Any

from sim.base.errors import InputError
from sim.base.version import PROGRAM_VERSION
from sim.files.places import shipped_files
from sim.files.spec import plain_name
from sim.files.stored import read_stored
from sim.scenario.differences import scenario_differences
from sim.scenario.loading import read_scenario
from sim.sweeps.identity import describe, first_change
from sim.sweeps.plan import SweepPlan

_FROM_THE_VESSEL = ("vessel", "steering", "pilot", "traffic")


def plan_as_begun(plan: SweepPlan, path: Path, asked: dict[str, Any]) -> SweepPlan | None:
    """The same sweep on the scenario that is stored at `path`, where only that lets it go on.

    None if the sweep is this release's, needs no such help, or differs in another way.
    """
    with contextlib.suppress(InputError, LookupError, TypeError, ValueError):
        was = read_stored(path)
        if was["program_version"] == PROGRAM_VERSION or not first_change(path, was, asked):
            return None
        stored = was["first_case"]
        # `--vessel cruiser` is in the stored scenario already, as she was then.
        changes = [
            (key, value, asker)
            for key, value, asker in plan.changes
            if (key, plain_name(value)) != ("vessel", stored["vessel"]["name"])
        ]
        begun = replace(plan, source=stored, changes=changes)
        if _only_ours_changed(plan, stored) and not first_change(path, was, describe(begun)[0]):
            return begun
    return None


def _only_ours_changed(plan: SweepPlan, stored: dict[str, Any]) -> bool:
    """Whether the scenario is a shipped one, or differs only by its shipped vessel."""
    now, then = plan.read(plan.values(0))[0], read_scenario(stored)[0]
    if (now.name, now.vessel.name) != (then.name, then.vessel.name):
        return False
    if isinstance(plan.source, str) and plain_name(plan.source) in shipped_files("scenario"):
        return True
    rest = now.model_copy(update={key: getattr(then, key) for key in _FROM_THE_VESSEL})
    return now.vessel.name in shipped_files("vessel") and not scenario_differences(then, rest)
