"""Small studies, and participants who are played by a script."""

import yaml

from sim.records.run import Run
from sim.study.folder import DataFolder
from sim.study.loading import load_study
from sim.study.population import simulated_person

CHANNEL = {"course": {"waypoints_m": [[0, 0], [900, 0]]}, "start": {"east_m": 6}, "duration_s": 1.5}
HELMS = [
    {"name": "hydraulic", "set": {"steering": "hydraulic"}},
    {"name": "by-wire", "set": {"steering": "by-wire"}},
]


def study_file(folder, **keys):
    """Write a study of two steering mechanisms, whose trials take a second and a half."""
    (folder / "channel.yaml").write_text(yaml.safe_dump(CHANNEL))
    document = {
        "consent": "May we?",
        "scenarios": ["channel.yaml"],
        "conditions": HELMS,
        "primary_outcome": "rms_cross_track_m",
    }
    path = folder / "study.yaml"
    path.write_text(yaml.safe_dump(document | keys, allow_unicode=True), encoding="utf-8")
    return path


def opened(folder, **keys):
    return load_study(study_file(folder, **keys)), DataFolder(folder / "data")


def sail(study, participant, step, steps=None):
    """Record a whole trial, or only its first `steps`."""
    scenario = study.scenario_of(step)
    person = simulated_person(scenario.vessel, 0, participant.id)
    folder, labels = participant.next_attempt(step)
    scenario = scenario.model_copy(update={"pilot": person})
    with Run(scenario, folder, device="gamepad", labels=labels) as run:
        while not run.done and run.simulation.view().state.vessel.step != steps:
            run.step()
    return folder


def take_part(study, data, who, role="participant", upto=None, answer=None):
    """Enrol and do the steps. `answer(step, question)` answers; by default, the first option."""
    participant = data.enrol(study, who, role, "gamepad", consented="2026-01-01T09:00:00+00:00")
    for step in participant.steps[:upto]:
        if step.is_sailed:
            sail(study, participant, step)
            continue
        for question in study.spec.questionnaire(step.name).questions:
            given = answer(step, question) if answer else question.options[0]
            participant.save_answer(step, question.name, given)
    return participant


def files_under(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}
