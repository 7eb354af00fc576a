"""A study's progress: who has done what, whether the design is balanced, and flagged trials."""

from collections import Counter
from typing import Any

from sim.study.changes import compared_with_files
from sim.study.folder import DataFolder, empty_folder_advice
from sim.study.loading import StudyFile
from sim.study.participant import Participant
from sim.study.quality import flags_of
from sim.study.schedule import balance_of


def status_of(study: StudyFile, data: DataFolder) -> dict[str, Any]:
    """What `study status --json` prints."""
    everyone, withdrawn = data.participants(), data.withdrawals()
    counted = data.row_holders()
    people = [_progress(each, each.id in withdrawn) for each in everyone]
    people += [
        _removed(who, record)
        for who, record in withdrawn.items()
        if who not in {each.id for each in everyone}
    ]
    spec = counted[0].schedule.study if counted else study.spec
    balance = balance_of(spec, [each.schedule.conditions for each in counted])
    rows = Counter(each.schedule.row for each in counted)
    warnings = [f"row {row} is held {count} times" for row, count in rows.items() if count > 1]
    if counted:
        changes, unloaded = compared_with_files(counted[0], study)
        warnings += [f"{study.path}: {change}" for change in changes] + unloaded
    if not data.path.exists():
        warnings.append(f"{data.path}: does not exist yet; {empty_folder_advice(study.name)}")
    return {
        "study": study.name,
        "data_dir": str(data.path.resolve()),
        "planned": study.spec.participants,
        "enrolled": len(counted),
        "finished": sum(each["state"] == "finished" and each["row"] is not None for each in people),
        "next_row": data.free_row(),
        "participants": people,
        "balance": {
            "even": bool(counted) and balance.is_even,
            "places": balance.places,
            "follows": balance.follows,
        },
        "warnings": warnings,
    }


def _progress(participant: Participant, withdrew: bool) -> dict[str, Any]:
    schedule = participant.schedule
    trials = {step: participant.completed(step) for step in participant.steps if step.is_sailed}
    asked = [participant.has_done(step) for step in participant.steps if not step.is_sailed]
    done = {step: folder for step, folder in trials.items() if folder is not None}
    finished = len(done) == len(trials) and all(asked)
    flags = [
        f"trial {step.trial}: {flag}"
        for step, folder in done.items()
        for flag in flags_of(participant, step, folder)
    ]
    return {
        "participant": participant.id,
        "role": schedule.role,
        "row": schedule.row,
        "state": "withdrawn" if withdrew else "finished" if finished else "unfinished",
        "conditions": schedule.conditions,
        "device": schedule.device,
        "trials_done": len(done),
        "trials": len(trials),
        "questionnaires_done": sum(asked),
        "questionnaires": len(asked),
        "flags": flags,
    }


def _removed(participant_id: str, record: dict[str, Any]) -> dict[str, Any]:
    counts = ("trials_done", "trials", "questionnaires_done", "questionnaires")
    return {
        "participant": participant_id,
        "role": None,
        "row": record.get("row"),
        "state": "removed",
        "conditions": [],
        "device": None,
        **dict.fromkeys(counts, 0),
        "flags": [],
    }
