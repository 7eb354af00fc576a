"""Runs a study on simulated participants, with the same schedules and recorder as for people."""

import math
from collections.abc import Iterator
from statistics import NormalDist

from sim.base.errors import InputError
from sim.files.document import Origin
from sim.files.validation import Where
from sim.pilots.pilot import PilotSpec
from sim.records.run import Run
from sim.scenario.crew import resolve_pilot
from sim.study.folder import DataFolder
from sim.study.loading import Study, saved_pilot_keys, setup_of
from sim.study.participant import Participant
from sim.study.schedule import ScheduleStep, seeded_number
from sim.vessel.spec import VesselSpec

DEVICE = "simulated"
_TRAITS = ("gain_rad_m", "gaze_m", "lead_s", "delay_s", "remnant_deg", "hand_speed_deg_s")
_SCATTER = 0.12  # of each trait's logarithm, about the line from beginner to expert


def _uniform(*keys: object) -> float:
    """A number between 0 and 1, exclusive, that depends only on the keys."""
    return (seeded_number(*keys) + 0.5) / 2**32


def simulated_person(vessel: VesselSpec, seed: int, participant_id: str) -> PilotSpec:
    """A pilot model between `beginner` and `expert`, with some scatter in each parameter.

    The same seed and id give the same skill and scatter on every vessel.
    """
    beginner, expert = (
        resolve_pilot(Where(name, Origin(name)), vessel) for name in ("beginner", "expert")
    )
    skill = _uniform(seed, "skill", participant_id)
    traits = {
        trait: getattr(beginner, trait) ** (1.0 - skill)
        * getattr(expert, trait) ** skill
        * math.exp(_SCATTER * NormalDist().inv_cdf(_uniform(seed, trait, participant_id)))
        for trait in _TRAITS
    }
    labels = {"name": participant_id, "title": "Simulated participant", "description": ""}
    return expert.model_copy(update=traits | labels)


def simulated_ids(count: int) -> list[str]:
    return [f"sim{number:02}" for number in range(1, count + 1)]


def simulate(study: Study, data: DataFolder, count: int) -> Iterator[ScheduleStep]:
    """Sail the trials of `count` participants, and yield each. Finished ones are not repeated."""
    withdrawn = data.withdrawals()
    ids = [each for each in simulated_ids(count) if each not in withdrawn]
    if not ids:
        return
    data.admit(study, ids[0], "simulated")  # before anything is written
    with data.simulation_lock():
        for participant_id in ids:
            with data.participant_lock(participant_id):
                participant = data.admit(study, participant_id, "simulated") or data.enrol(
                    study, participant_id, "simulated", DEVICE
                )
                for step in participant.steps:
                    if not participant.has_done(step):
                        _sail(study, participant, step)
                    yield step


def _with_study_settings(person: PilotSpec, set_pilot: PilotSpec, keys: list[str]) -> PilotSpec:
    """The person, with the values that the study sets for these keys of `pilot`.

    If the study names a pilot, or sets a key that a person lacks, its own pilot sails instead.
    """
    if "kind" in keys or not set(keys) <= type(person).model_fields.keys():
        return set_pilot
    return person.model_copy(update={key: getattr(set_pilot, key) for key in keys})


def _sail(study: Study, participant: Participant, step: ScheduleStep) -> None:
    scenario = study.scenario_of(step)
    person = _with_study_settings(
        simulated_person(scenario.vessel, study.spec.seed, participant.id),
        scenario.pilot,
        saved_pilot_keys(participant)[setup_of(step)],
    )
    folder, labels = participant.next_attempt(step)
    scenario = scenario.model_copy(update={"pilot": person})
    with Run(scenario, folder, device=DEVICE, labels=labels) as run:
        while not run.done:
            run.step()
    if (ending := run.simulation.ending) and ending.outcome == "aborted":
        raise InputError(f"{folder}: the trial could not be sailed: {ending.reason}")
