"""Finds what has changed in a study since a participant began it."""

from typing import Any

from sim.base.errors import InputError
from sim.base.version import PHYSICS_VERSION
from sim.scenario.differences import differences, scenario_differences
from sim.study.loading import Study, StudyFile, load_study, setup_of
from sim.study.participant import Participant, saved_scenario
from sim.study.spec import StudySpec

# Keys that may be edited while a study is under way. `set` and `scenario` are left out here because
# the scenarios that they resolve to are compared instead.
_EDITABLE_KEYS: dict[str, Any] = {
    **dict.fromkeys(("title", "description", "authors", "participants", "font", "set"), True),
    "conditions": {"__all__": {"set"}},
    "scenarios": {"__all__": {"set", "scenario", "name"}},
    "practice": {"__all__": {"set", "scenario", "name"}},
}


def changes_since(participant: Participant, study: Study) -> list[str]:
    """A sentence for each change that affects what this participant does."""
    schedule = participant.schedule
    if found := _design_changes(participant, study):
        return found
    for saved in schedule.scenarios:
        setup = saved.kind, saved.name, saved.condition
        scenario = study.scenarios[setup]
        place = f"{saved.name}{f' in {saved.condition}' if saved.condition else ''}: "
        if saved.scenario != scenario.model_dump(mode="json"):
            # Read again, so that a key which a later release has added is no change.
            was = saved_scenario(participant, saved)
            found += [place + change for change in scenario_differences(was, scenario)]
        seeds = {step.seed for step in schedule.steps if setup_of(step) == setup}
        if setup in study.own_seeds and seeds - {scenario.seed}:
            found.append(f"{place}the study now sets its seed")
    return found


def compared_with_files(participant: Participant, study: StudyFile) -> tuple[list[str], list[str]]:
    """The changes since this participant began, and a warning if the files do not load.

    It raises nothing, because the data can be read without the study's scenario files.
    """
    try:
        return changes_since(participant, load_study(study.path, participant)), []
    except InputError as error:
        warning = (
            f"{study.path.name} cannot be compared in full with what was run "
            f"({str(error).splitlines()[0]}). The study is taken as it was saved with the data."
        )
        return _design_changes(participant, study), [warning]


def _design_changes(participant: Participant, study: StudyFile) -> list[str]:
    schedule = participant.schedule
    found = list(differences(_design(schedule.study), _design(study.spec)))
    if schedule.physics_version != PHYSICS_VERSION:
        found.append(
            f"the physics was version {schedule.physics_version}, and is now {PHYSICS_VERSION}; "
            f"go on with Helmsway {schedule.program_version}"
        )
    return found


def same_study(one: Participant, other: Participant) -> bool:
    """Whether two participants ran the same design, physics and scenarios.

    They differ only if the data folders of different studies have been merged.
    """
    first, second = one.schedule, other.schedule
    if (_design(first.study), first.physics_version) != (
        _design(second.study),
        second.physics_version,
    ):
        return False
    return not any(
        ours != theirs
        and scenario_differences(saved_scenario(one, ours), saved_scenario(other, theirs))
        for ours, theirs in zip(first.scenarios, second.scenarios, strict=True)
    )


def _design(spec: StudySpec) -> dict[str, Any]:
    design = spec.model_dump(mode="json", exclude=_EDITABLE_KEYS)
    for key in ("scenarios", "practice"):
        for dumped, task in zip(design[key], getattr(spec, key), strict=True):
            dumped["name"] = task.key
    return design
