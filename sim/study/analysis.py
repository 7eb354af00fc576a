"""Compares a study's conditions, once for each measure in each scenario."""

from collections import defaultdict
from dataclasses import asdict, dataclass, replace
from statistics import fmean
from typing import Any

from sim.study.measures import FITTED_MEASURES, Measure, measures_of
from sim.study.participant import Participant
from sim.study.results import Exclusion, StudyResults
from sim.study.statistics import ALPHA, Comparison, compare, holm

# The values of one measure, by participant and then by condition.
Cells = dict[str, dict[str, list[float]]]


@dataclass(frozen=True)
class MeasureAnalysis:
    """One measure in one scenario: each participant's value, and the test of the conditions."""

    name: str
    scenario: str | None
    measure: Measure
    is_primary: bool
    points: dict[str, dict[str, float]]  # by condition, then participant
    excluded: list[Exclusion]
    comparison: Comparison
    p_holm: float | None = None
    """p with Holm's correction over all exploratory outcomes. None for the primary outcome."""

    @property
    def is_significant(self) -> bool:
        p = self.comparison.p if self.is_primary else self.p_holm
        return p is not None and p < ALPHA

    def as_json(self) -> dict[str, Any]:
        return {
            "measure": self.name,
            "scenario": self.scenario,
            "primary": self.is_primary,
            "p": self.comparison.p,
            "p_holm": self.p_holm,
            "significant": self.is_significant,
            **asdict(self.comparison),
            "excluded": [each._asdict() for each in self.excluded],
        }


def outcomes_of(results: StudyResults) -> list[MeasureAnalysis]:
    """Analyse every measure. The primary outcome comes first, even if it has no values."""
    spec = results.spec
    cells: dict[tuple[str, str | None], Cells] = defaultdict(
        lambda: defaultdict(lambda: defaultdict(list))
    )
    for each in results.values:
        if each.condition is not None and not isinstance(each.value, str):
            cell = cells[each.measure, each.scenario][each.participant.id][each.condition]
            cell.append(each.value)
    primary = spec.primary
    scenarios = [*(task.key for task in spec.scenarios), None]
    keys = [(name, scenario) for scenario in scenarios for name in measures_of(spec)]
    others = [_outcome(results, key, cells[key]) for key in keys if key != primary and key in cells]
    first = _outcome(results, primary, cells[primary])
    corrected = holm([each.comparison.p for each in others])
    return [
        replace(first, is_primary=True),
        *(replace(each, p_holm=p) for each, p in zip(others, corrected, strict=True)),
    ]


def _outcome(results: StudyResults, key: tuple[str, str | None], cells: Cells) -> MeasureAnalysis:
    spec, (name, scenario) = results.spec, key
    needed = 1 if name in FITTED_MEASURES or scenario is None else spec.repeats
    points: dict[str, dict[str, float]] = {condition: {} for condition in spec.condition_names}
    excluded = []
    for participant in results.participants:
        own = {each: cells[participant.id][each] for each in participant.schedule.conditions}
        gaps = [
            _why_missing(results, participant, key, condition, len(values), needed)
            for condition, values in own.items()
            if len(values) < needed
        ]
        if gaps:
            excluded.append(Exclusion(participant.id, "; ".join(gaps)))
            continue
        for condition, values in own.items():
            points[condition][participant.id] = fmean(values)
    measure = measures_of(spec)[name]
    groups = {condition: list(values.values()) for condition, values in points.items()}
    comparison = compare(groups, spec.design == "within", measure.is_rating)
    return MeasureAnalysis(name, scenario, measure, False, points, excluded, comparison)


def _why_missing(
    results: StudyResults,
    participant: Participant,
    key: tuple[str, str | None],
    condition: str,
    count: int,
    needed: int,
) -> str:
    """Why a participant has too few values of a measure in a condition."""
    name, scenario = key
    if damaged := results.damaged_in(participant, condition, scenario):
        return f"{condition}: the recording of trial {damaged[0].step.trial} is damaged"
    if count:
        return f"{condition}: only {count} of {needed} repeats"
    for fit in results.fits:
        here = (fit.participant, fit.condition, fit.scenario) == (participant, condition, scenario)
        if here and name in fit.missing:
            return f"{condition}: {fit.missing[name]}"
    return f"{condition}: no value"
