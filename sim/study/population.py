"""Runs a study on human models, through the schedules and the recorder that people's trials use."""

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
from sim.study.loading import Study
from sim.study.participant import Participant
from sim.study.schedule import Step, draw
from sim.vessel.spec import VesselSpec

DEVICE = "simulated"
_TRAITS = ("gain_rad_m", "gaze_m", "lead_s", "delay_s", "remnant_deg", "hand_speed_deg_s")
_SCATTER = 0.12  # of each trait's logarithm, about the line from beginner to expert


def _share(*keys: object) -> float:
    return (draw(*keys) + 0.5) / 2**32


def simulated_person(vessel: VesselSpec, seed: int, participant_id: str) -> PilotSpec:
    """Someone between `beginner` and `expert`, with quirks. The same one on every vessel."""
    beginner, expert = (
        resolve_pilot(Where(name, Origin(name)), vessel) for name in ("beginner", "expert")
    )
    skill = _share(seed, "skill", participant_id)
    traits = {
        trait: getattr(beginner, trait) ** (1.0 - skill)
        * getattr(expert, trait) ** skill
        * math.exp(_SCATTER * NormalDist().inv_cdf(_share(seed, trait, participant_id)))
        for trait in _TRAITS
    }
    labels = {"name": participant_id, "title": "Simulated participant", "description": ""}
    return expert.model_copy(update=traits | labels)


def simulated_ids(count: int) -> list[str]:
    return [f"sim{number:02}" for number in range(1, count + 1)]


def simulate(study: Study, data: DataFolder, count: int) -> Iterator[Step]:
    """Yields each step once it has been sailed. What is already there is not sailed again."""
    withdrawn = data.withdrawals()
    for participant_id in (each for each in simulated_ids(count) if each not in withdrawn):
        data.returning(study, participant_id, "simulated")  # before anything is written
        with data.seated(participant_id):
            participant = data.returning(study, participant_id, "simulated") or data.enrol(
                study, participant_id, "simulated", DEVICE
            )
            for step in participant.steps:
                if not participant.has_done(step):
                    _sail(study, participant, step)
                yield step


def _sail(study: Study, participant: Participant, step: Step) -> None:
    scenario = study.scenario_of(step)
    person = simulated_person(scenario.vessel, study.spec.seed, participant.id)
    folder, labels = participant.next_attempt(step)
    scenario = scenario.model_copy(update={"pilot": person})
    with Run(scenario, folder, device=DEVICE, labels=labels) as run:
        while not run.done:
            run.step()
    if (summary := run.summary())["outcome"] == "aborted":
        raise InputError(f"{folder}: the trial could not be sailed: {summary['reason']}")
