"""What each column of a BIDS export means, in the form that its JSON files take."""

from typing import Any

from sim.study.measures import FITTED_MEASURES, TRIAL_MEASURES, measures_of
from sim.study.spec import StudySpec

EVENT_COLUMNS = {
    "trial_type": {"Description": "`trial` or `practice` for the whole run; else the event's name"},
    "detail": {"Description": "The condition, or what the event concerned"},
    "amount": {"Description": "The event's figure, such as a contact's closing speed in m/s"},
}
_LABELS = {
    "role": "`participant`, or `simulated` for a model",
    "row": "The row of the counterbalancing table",
    "conditions": "The conditions, in the order in which they were met",
    "condition": "The condition's name in the study file",
    "place": "Where this condition came in this participant's order, from 1",
    "scenario": "The scenario's name in the study file",
    "repeat": "The repeat of this scenario in this condition, from 1",
    "trial": "The trial's place in the sitting, counting practice, from 1",
    "practice": "1 for a practice trial, which is never analysed; otherwise 0",
    "seed": "The seed of the trial's weather and disturbance",
    "device": "The controls",
    "attempts": "How often the trial was begun; all but the last were aborted",
    "outcome": "`finished`, `passed` or `failed`",
    "median_frame_ms": "The median time between frames, by the software's clock",
    "p99_frame_ms": "The 99th percentile of the time between frames",
    "worst_frame_ms": "The longest time between frames",
    "flags": "Anything that puts the trial's timing or controls in doubt",
}
# The longest ending that fits a column's name gives its unit.
_UNITS = {
    "_deg_s": "deg/s",
    "_rad_m": "rad/m",
    "_per_min": "1/min",
    "_m_s": "m/s",
    "_n_m": "N.m",
    "_deg": "deg",
    "_rpm": "1/min",
    "_m": "m",
    "_s": "s",
    "_l": "L",
}


def sample_units(name: str) -> dict[str, str]:
    return {"Units": next((unit for end, unit in _UNITS.items() if name.endswith(end)), "1")}


def described_columns(spec: StudySpec) -> dict[str, dict[str, Any]]:
    columns: dict[str, dict[str, Any]] = {
        name: {"Description": text} for name, text in _LABELS.items()
    }
    for name, measure in measures_of(spec).items():
        units = sample_units(name) if name in TRIAL_MEASURES or name in FITTED_MEASURES else {}
        columns[name] = {"Description": measure.label, **units}
    for each in spec.questionnaires:
        for question in each.questions:
            text = " ".join(question.text.replace("\n", ": ", 1).split())
            if question.is_scale:
                low = f"{question.options[0]} {question.low}".strip()
                text += (
                    f" (from {low} to " + f"{question.options[-1]} {question.high}".strip() + ")"
                )
            columns[each.column(question)] = {"Description": text}
    return columns
