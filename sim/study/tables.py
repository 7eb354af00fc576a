"""A study's figures as tables: a value a row for statistics, a trial a row for a spreadsheet."""

from collections import defaultdict
from pathlib import Path
from typing import Any

from sim.files.table import write_table
from sim.study.measures import FITTED, FRAME_COLUMNS, SAILED
from sim.study.participant import Participant
from sim.study.results import Results, Trial

Row = dict[str, Any]


def _who(participant: Participant, condition: str | None) -> Row:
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


def tidy_rows(results: Results) -> list[Row]:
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


def trial_rows(results: Results) -> list[Row]:
    """A fit, or an answer about a condition or a person, stands beside each trial it covers."""
    known: dict[tuple[Any, ...], Row] = defaultdict(dict)
    for each in results.values:
        key = each.participant.id, each.condition, each.scenario, each.trial
        known[key][each.measure] = each.value
    asked = [column for each in results.spec.questionnaires for column in each.columns]
    columns = [*SAILED, *(FITTED if results.fits else ()), *asked]
    rows = []
    for trial in results.trials:
        who, step = trial.participant.id, trial.step
        figures = known[who, None, None, None] | trial.measures
        if step.kind == "trial":
            for scenario, number in ((None, None), (step.name, None), (step.name, step.trial)):
                figures |= known[who, step.condition, scenario, number]
        rows.append(_labels(trial) | {column: figures.get(column) for column in columns})
    return rows


def _labels(trial: Trial) -> Row:
    step = trial.step
    return _who(trial.participant, step.condition) | {
        "scenario": step.name,
        "repeat": step.repeat,
        "trial": step.trial,
        "practice": int(step.kind == "practice"),
        "seed": step.seed,
        "device": trial.quality.device,
        "attempts": trial.quality.attempts,
        "outcome": trial.outcome,
        **dict(zip(FRAME_COLUMNS, trial.quality.frame_ms or [None] * 3, strict=True)),
        "flags": "; ".join(trial.quality.flags) or None,
    }


def save_tidy(results: Results, path: Path) -> None:
    _save(tidy_rows(results), path)


def save_trials(results: Results, path: Path) -> None:
    _save(trial_rows(results), path)


def _save(rows: list[Row], path: Path) -> None:
    write_table(path, list(rows[0]), (row.values() for row in rows))
