"""A study's results as CSV tables: the tidy table (a row per value), and a row per trial."""

from collections import defaultdict
from pathlib import Path
from typing import Any

from sim.files.table import write_table
from sim.study.measures import FITTED_MEASURES, FRAME_COLUMNS, TRIAL_MEASURES
from sim.study.participant import Participant
from sim.study.results import CompletedTrial, StudyResults

CsvRow = dict[str, Any]


def _who(participant: Participant, condition: str | None) -> CsvRow:
    schedule = participant.schedule
    return {
        # A spreadsheet makes a number of 007, but leaves sub-007 alone.
        "participant_id": f"sub-{participant.id}",
        "participant": participant.id,
        "role": schedule.role,
        "row": schedule.row,
        "condition": condition,
        "place": None if condition is None else schedule.conditions.index(condition) + 1,
    }


def tidy_rows(results: StudyResults) -> list[CsvRow]:
    return [
        _who(each.participant, each.condition)
        | {
            "scenario": each.scenario,
            "repeat": each.repeat,
            "trial": each.trial,
            "measure": each.measure,
            "value": None if isinstance(each.value, str) else each.value,
            "text": each.value if isinstance(each.value, str) else None,
        }
        for each in results.values
    ]


def trial_rows(results: StudyResults) -> list[CsvRow]:
    """A row per trial. A fit or an answer that covers several trials is repeated in each."""
    known: dict[tuple[Any, ...], CsvRow] = defaultdict(dict)
    for each in results.values:
        key = each.participant.id, each.condition, each.scenario, each.trial
        known[key][each.measure] = each.value
    asked = [column for each in results.spec.questionnaires for column in each.columns]
    columns = [*TRIAL_MEASURES, *(FITTED_MEASURES if results.fits else ()), *asked]
    rows = []
    for trial in results.trials:
        who, step = trial.participant.id, trial.step
        figures = known[who, None, None, None] | trial.measures
        if step.kind == "trial":
            for scenario, number in ((None, None), (step.name, None), (step.name, step.trial)):
                figures |= known[who, step.condition, scenario, number]
        rows.append(_labels(trial) | {column: figures.get(column) for column in columns})
    return rows


def _labels(trial: CompletedTrial) -> CsvRow:
    step = trial.step
    return _who(trial.participant, step.condition) | {
        "scenario": step.name,
        "repeat": step.repeat,
        "trial": step.trial,
        "practice": int(step.kind == "practice"),
        "seed": step.seed,
        "device": trial.quality.device,
        "attempts": trial.quality.attempts,
        "outcome": trial.ending.outcome,
        **dict(zip(FRAME_COLUMNS, trial.quality.frame_times or [None] * 3, strict=True)),
        "flags": "; ".join(trial.quality.flags) or None,
    }


def save_tidy(results: StudyResults, path: Path) -> None:
    _save(tidy_rows(results), path)


def save_trials(results: StudyResults, path: Path) -> None:
    _save(trial_rows(results), path)


def _save(rows: list[CsvRow], path: Path) -> None:
    write_table(path, list(rows[0]), (row.values() for row in rows))
