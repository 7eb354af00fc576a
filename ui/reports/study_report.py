"""The HTML report of a study: its results, its data quality and its methods."""

from collections import Counter, defaultdict
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple

from sim.base.words import counted, listed
from sim.study.analysis import MeasureAnalysis
from sim.study.measures import FITTED_MEASURES, rating_measures
from sim.study.methods import methods, sailed_scenarios
from sim.study.results import ParticipantFit, StudyResults
from ui.reports.page import save_page
from ui.reports.study_plots import points_figure, primary_figure, tracks_figure
from ui.wording.study_statistics import (
    findings,
    format_number,
    outcome_name,
    p_value,
    statistic_text,
    verdict,
)

_DRAWN = ("rms_cross_track_m", "fuel_loss_index", "reversals_per_min")
_PARAMETERS = ("gain_rad_m", "gaze_m", "lead_s", "integral_s", "delay_s")
_DRAWN_FITS = ("gain_rad_m", "gaze_m", "lead_s", "delay_s", "remnant_deg", "vaf")
_HEADCOUNTS = {
    "participant": "Participants",
    "pilot": "Pilot runs",
    "simulated": "Simulated participants",
}


class ReportTable(NamedTuple):
    headings: list[str]
    rows: list[list[str]]


def save_study_report(results: StudyResults, outcomes: list[MeasureAnalysis], path: Path) -> None:
    spec, primary = results.spec, outcomes[0]
    within = spec.design == "within"
    ratings = [each for each in outcomes if each.measure.is_rating]
    trials = [trial for trial in results.trials if trial.step.kind == "trial"]
    save_page(
        path,
        "study.html",
        results.study.title + " (simulated)" * (results.role == "simulated"),
        results=results,
        tiles=[
            (_HEADCOUNTS[results.role], len(results.participants)),
            ("Conditions", len(spec.conditions)),
            ("Trials analysed", len(trials)),
            ("Trials flagged", sum(bool(trial.quality.flags) for trial in trials)),
            *([("Trials damaged", len(results.damaged))] if results.damaged else []),
        ],
        primary=primary,
        verdict=verdict(primary),
        findings=findings(primary),
        primary_plot=primary_figure(primary, within),
        descriptions=_descriptions(primary),
        differences=_differences([primary], named=False),
        scenarios=[_scenario(results, task.key, outcomes) for task in spec.scenarios],
        ratings=_section(results, ratings, ratings, with_scenario=True),
        choices=_choices(results),
        typed=_free_text_answers(results),
        flagged=[
            [trial.participant.id, trial.step.trial, trial.step.condition or "–", "; ".join(flags)]
            for trial in results.trials
            if (flags := trial.quality.flags)
        ],
        people=_people(results),
        exclusions=_exclusions(results, outcomes),
        has_hydraulic=any(
            each.steering.kind == "hydraulic" for each in sailed_scenarios(results).values()
        ),
        devices=listed(trial.quality.device for trial in results.trials),
        methods=methods(results),
    )


def _scale(outcome: MeasureAnalysis) -> float:
    """An outcome's largest mean as it is shown, which decides the number of decimals."""
    means = [abs(each.mean or 0.0) for each in outcome.comparison.conditions]
    return max(means) * outcome.measure.shown_times


def _shown(outcome: MeasureAnalysis, value: float | None) -> str:
    return format_number(
        None if value is None else value * outcome.measure.shown_times, _scale(outcome)
    )


def _descriptions(outcome: MeasureAnalysis) -> ReportTable:
    rows = [
        [
            each.condition,
            str(each.n),
            *(_shown(outcome, x) for x in (each.mean, each.sd, each.median)),
        ]
        for each in outcome.comparison.conditions
    ]
    return ReportTable([outcome.measure.heading, "n", "Mean", "SD", "Median"], rows)


def _differences(outcomes: list[MeasureAnalysis], named: bool) -> ReportTable:
    headings = ["Outcome", "Pair", "Difference", "95 % interval", "t", "d", "p", "p, Holm"]
    rows = [
        [
            outcome.measure.heading,
            f"{each.second} − {each.first}",
            _shown(outcome, each.mean),
            " to ".join(_shown(outcome, end) for end in each.interval) if each.interval else "–",
            format_number(each.t, 1.0),
            format_number(each.cohens_d, 1.0),
            p_value(each.p),
            p_value(each.p_holm),
        ][not named :]
        for outcome in outcomes
        for each in outcome.comparison.differences
    ]
    return ReportTable(headings[not named :], rows)


def _summary(
    results: StudyResults, outcomes: list[MeasureAnalysis], with_scenario: bool
) -> ReportTable:
    headings = ["Outcome", *results.spec.condition_names, "n", "Test", "η²", "p", "p, Holm"]
    rows = []
    for outcome in outcomes:
        comparison = outcome.comparison
        people = {who for points in outcome.points.values() for who in points}
        corrected = "primary" if outcome.is_primary else p_value(outcome.p_holm)
        rows.append(
            [
                outcome_name(outcome) if with_scenario else outcome.measure.heading,
                *(
                    f"{_shown(outcome, each.mean)}\u00a0({_shown(outcome, each.sd)})"
                    for each in comparison.conditions
                ),
                str(len(people)),
                statistic_text(comparison).replace(" ", "\u00a0"),
                format_number(comparison.anova.eta_squared if comparison.anova else None, 1.0),
                p_value(comparison.p).replace(" ", "\u00a0"),
                (corrected + " *" * outcome.is_significant).replace(" ", "\u00a0"),
            ]
        )
    return ReportTable(headings, rows)


def _untested(outcomes: list[MeasureAnalysis]) -> list[str]:
    labels = defaultdict(list)
    for outcome in outcomes:
        if why := outcome.comparison.why_untested:
            labels[why].append(outcome.measure.label)
    return [
        f"Not tested, because {why}: {'; '.join(each)}."
        if len(each) < len(outcomes)
        else f"None is tested, because {why}."
        for why, each in labels.items()
    ]


def _section(
    results: StudyResults,
    outcomes: list[MeasureAnalysis],
    drawn: list[MeasureAnalysis],
    with_scenario: bool = False,
) -> dict[str, Any] | None:
    if not outcomes:
        return None
    return {
        "plot": points_figure(drawn, results.spec.design == "within") if drawn else None,
        "summary": _summary(results, outcomes, with_scenario),
        "untested": _untested(outcomes),
        "differences": _differences(outcomes, named=True),
    }


def _scenario(results: StudyResults, name: str, outcomes: list[MeasureAnalysis]) -> dict[str, Any]:
    trials = [t for t in results.trials if (t.step.kind, t.step.name) == ("trial", name)]
    scenarios = {
        str(condition): scenario
        for (task, condition), scenario in sailed_scenarios(results).items()
        if task == name
    }
    own = [each for each in outcomes if each.scenario == name and not each.measure.is_rating]
    sailed = [each for each in own if each.name not in FITTED_MEASURES]
    fitted = [each for each in own if each.name in FITTED_MEASURES]
    failed = Counter(
        (t.step.condition, t.ending.reason) for t in trials if t.ending.outcome == "failed"
    )
    fits = [fit for fit in results.fits if fit.scenario == name]
    return {
        "name": name,
        "tracks": tracks_figure(scenarios, trials) if trials else None,
        "sailed": _section(results, sailed, [each for each in sailed if each.name in _DRAWN]),
        "fitted": _section(results, fitted, [each for each in fitted if each.name in _DRAWN_FITS]),
        "fits": _fits(fits) if fits else None,
        "fit_warnings": [
            [fit.participant.id, fit.condition, warning] for fit in fits for warning in fit.warnings
        ],
        "failed": [
            f"{counted(count, 'trial')} in “{condition}” ({why})"
            for (condition, why), count in failed.items()
        ],
    }


def _fits(fits: list[ParticipantFit]) -> ReportTable:
    def cell(fit: ParticipantFit, name: str) -> str:
        if name not in fit.values:
            return "–"
        times, value = (
            FITTED_MEASURES[name].shown_times,
            fit.values[name] * FITTED_MEASURES[name].shown_times,
        )
        ends = [
            "∞" if end is None else format_number(end * times, value)
            for end in fit.intervals.get(name) or ()
        ]
        return format_number(value) + (f" ({ends[0]}\u00a0to\u00a0{ends[1]})" if ends else "")

    names = (*_PARAMETERS, "vaf")
    headings = ["Participant", "Condition", *(FITTED_MEASURES[name].heading for name in names)]
    rows = [[f.participant.id, str(f.condition), *(cell(f, name) for name in names)] for f in fits]
    return ReportTable(headings, rows)


def _choices(results: StudyResults) -> list[dict[str, Any]]:
    """How often each answer was given, for the questions that no comparison covers."""
    tables = []
    for questionnaire in results.spec.questionnaires:
        for question in questionnaire.questions:
            column = questionnaire.column(question)
            given = [each for each in results.values if each.measure == column]
            compared = (
                column in rating_measures(results.spec) and given and given[0].condition is not None
            )
            if not given or not question.options or compared:
                continue
            counts = Counter((each.condition, each.value) for each in given)
            groups = [c for c in [None, *results.spec.condition_names] if c in dict(counts.keys())]
            rows = [[each, *(counts[group, each] for group in groups)] for each in question.options]
            headings = ["Answer", *(group or "Count" for group in groups)]
            tables.append({"text": question.text, "headings": headings, "rows": rows})
    return tables


def _free_text_answers(results: StudyResults) -> list[list[str]]:
    """A table row for each free-text answer."""
    asked = {
        each.column(question): question.text
        for each in results.spec.questionnaires
        for question in each.questions
        if not question.options
    }
    return [
        [each.participant.id, each.condition or "–", asked[each.measure], str(each.value)]
        for each in results.values
        if each.measure in asked and each.value
    ]


def _people(results: StudyResults) -> ReportTable:
    headings = ["Participant", "Order", "Controls", "Row", "Trials"]
    timed = any(trial.quality.frame_times for trial in results.trials)
    headings += ["Frame, median", "99th percentile", "Worst", "Late frames"] if timed else []
    rows = []
    for each in results.participants:
        own = [trial.quality for trial in results.trials if trial.participant is each]
        planned = sum(step.is_sailed for step in each.steps)
        devices = listed(quality.device for quality in own)
        row = [each.id, ", ".join(each.schedule.conditions), devices, str(each.schedule.row or "–")]
        row.append(f"{len(own)} of {planned}")
        if frames := [quality.frame_times for quality in own if quality.frame_times]:
            typical, slow, worst = zip(*frames, strict=True)
            row += [f"{ms:.1f}\u00a0ms" for ms in (median(typical), max(slow), max(worst))]
            row.append(str(sum(quality.late_frames for quality in own)))
        rows.append(row + ["–"] * (len(headings) - len(row)))
    return ReportTable(headings, rows)


def _exclusions(results: StudyResults, outcomes: list[MeasureAnalysis]) -> list[list[str]]:
    """A row for each participant, scenario and reason, with the outcomes that left them out."""
    lost: dict[tuple[str, str | None, str], list[str]] = defaultdict(list)
    for outcome in outcomes:
        for who, why in outcome.excluded:
            lost[who, outcome.scenario, why].append(outcome.measure.label)
    rows = [[who, "Everything", why] for who, why in results.excluded]
    rows += [
        [
            each.participant.id,
            f"Trial {each.step.trial}",
            f"its recording is damaged: {each.problem}",
        ]
        for each in results.damaged
    ]
    return rows + [
        [who, (f"{scenario}: " if scenario else "") + "; ".join(labels), why]
        for (who, scenario, why), labels in sorted(lost.items(), key=lambda pair: pair[0][0])
    ]
