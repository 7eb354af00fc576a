"""A study's report: its results, what they rest on, and how it was run."""

from collections import Counter, defaultdict
from pathlib import Path
from statistics import median
from typing import Any

from sim.base.words import counted, listed
from sim.study.analysis import MeasureAnalysis
from sim.study.measures import FITTED, rated
from sim.study.methods import methods, sailed_scenarios
from sim.study.results import Fit, Results
from ui.reports.page import save_page
from ui.reports.study_plots import points_figure, primary_figure, tracks_figure
from ui.wording.study_words import figure, findings, outcome_name, p_value, statistic, verdict

_DRAWN = ("rms_cross_track_m", "fuel_loss_index", "reversals_per_min")
_PARAMETERS = ("gain_rad_m", "gaze_m", "lead_s", "integral_s", "delay_s")
_DRAWN_FITS = ("gain_rad_m", "gaze_m", "lead_s", "delay_s", "remnant_deg", "vaf")
_HEADCOUNTS = {
    "participant": "Participants",
    "pilot": "Pilot runs",
    "simulated": "Simulated participants",
}
Table = tuple[list[str], list[list[str]]]


def save_study_report(results: Results, outcomes: list[MeasureAnalysis], path: Path) -> None:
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
        typed=_typed(results),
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
    """The size of this outcome's figures, as they are shown."""
    means = [abs(each.mean or 0.0) for each in outcome.comparison.conditions]
    return max(means) * outcome.measure.shown_times


def _shown(outcome: MeasureAnalysis, value: float | None) -> str:
    return figure(None if value is None else value * outcome.measure.shown_times, _scale(outcome))


def _descriptions(outcome: MeasureAnalysis) -> Table:
    rows = [
        [
            each.condition,
            str(each.n),
            *(_shown(outcome, x) for x in (each.mean, each.sd, each.median)),
        ]
        for each in outcome.comparison.conditions
    ]
    return [outcome.measure.heading, "n", "Mean", "SD", "Median"], rows


def _differences(outcomes: list[MeasureAnalysis], named: bool) -> Table:
    headings = ["Outcome", "Pair", "Difference", "95 % interval", "t", "d", "p", "p, Holm"]
    rows = [
        [
            outcome.measure.heading,
            f"{each.second} − {each.first}",
            _shown(outcome, each.mean),
            " to ".join(_shown(outcome, end) for end in each.interval) if each.interval else "–",
            figure(each.t, 1.0),
            figure(each.cohens_d, 1.0),
            p_value(each.p),
            p_value(each.p_holm),
        ][not named :]
        for outcome in outcomes
        for each in outcome.comparison.differences
    ]
    return headings[not named :], rows


def _summary(results: Results, outcomes: list[MeasureAnalysis], with_scenario: bool) -> Table:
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
                statistic(comparison).replace(" ", "\u00a0"),
                figure(comparison.anova.eta_squared if comparison.anova else None, 1.0),
                p_value(comparison.p).replace(" ", "\u00a0"),
                (corrected + " *" * outcome.is_significant).replace(" ", "\u00a0"),
            ]
        )
    return headings, rows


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
    results: Results,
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


def _scenario(results: Results, name: str, outcomes: list[MeasureAnalysis]) -> dict[str, Any]:
    trials = [t for t in results.trials if (t.step.kind, t.step.name) == ("trial", name)]
    scenarios = {
        str(condition): scenario
        for (task, condition), scenario in sailed_scenarios(results).items()
        if task == name
    }
    own = [each for each in outcomes if each.scenario == name and not each.measure.is_rating]
    sailed = [each for each in own if each.name not in FITTED]
    fitted = [each for each in own if each.name in FITTED]
    failed = Counter((t.step.condition, t.reason) for t in trials if t.outcome == "failed")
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


def _fits(fits: list[Fit]) -> Table:
    def cell(fit: Fit, name: str) -> str:
        if name not in fit.values:
            return "–"
        times, value = FITTED[name].shown_times, fit.values[name] * FITTED[name].shown_times
        ends = [
            "∞" if end is None else figure(end * times, value)
            for end in fit.intervals.get(name) or ()
        ]
        return figure(value) + (f" ({ends[0]}\u00a0to\u00a0{ends[1]})" if ends else "")

    names = (*_PARAMETERS, "vaf")
    headings = ["Participant", "Condition", *(FITTED[name].heading for name in names)]
    rows = [[f.participant.id, str(f.condition), *(cell(f, name) for name in names)] for f in fits]
    return headings, rows


def _choices(results: Results) -> list[dict[str, Any]]:
    """How often each answer was given, for the questions that no comparison covers."""
    tables = []
    for questionnaire in results.spec.questionnaires:
        for question in questionnaire.questions:
            column = questionnaire.column(question)
            given = [each for each in results.values if each.measure == column]
            compared = column in rated(results.spec) and given and given[0].condition is not None
            if not given or not question.options or compared:
                continue
            counts = Counter((each.condition, each.value) for each in given)
            groups = [c for c in [None, *results.spec.condition_names] if c in dict(counts.keys())]
            rows = [[each, *(counts[group, each] for group in groups)] for each in question.options]
            headings = ["Answer", *(group or "Count" for group in groups)]
            tables.append({"text": question.text, "headings": headings, "rows": rows})
    return tables


def _typed(results: Results) -> list[list[str]]:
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


def _people(results: Results) -> Table:
    headings = ["Participant", "Order", "Controls", "Row", "Trials"]
    timed = any(trial.quality.frame_ms for trial in results.trials)
    headings += ["Frame, median", "99th percentile", "Worst", "Late frames"] if timed else []
    rows = []
    for each in results.participants:
        own = [trial.quality for trial in results.trials if trial.participant is each]
        planned = sum(step.is_sailed for step in each.steps)
        devices = listed(quality.device for quality in own)
        row = [each.id, ", ".join(each.schedule.conditions), devices, str(each.schedule.row or "–")]
        row.append(f"{len(own)} of {planned}")
        if frames := [quality.frame_ms for quality in own if quality.frame_ms]:
            typical, slow, worst = zip(*frames, strict=True)
            row += [f"{ms:.1f}\u00a0ms" for ms in (median(typical), max(slow), max(worst))]
            row.append(str(sum(quality.late_frames for quality in own)))
        rows.append(row + ["–"] * (len(headings) - len(row)))
    return headings, rows


def _exclusions(results: Results, outcomes: list[MeasureAnalysis]) -> list[list[str]]:
    """One row for each participant, scenario and reason, naming every outcome that it cost."""
    lost: dict[tuple[str, str | None, str], list[str]] = defaultdict(list)
    for outcome in outcomes:
        for who, why in outcome.excluded:
            lost[who, outcome.scenario, why].append(outcome.measure.label)
    rows = [[who, "Everything", why] for who, why in results.excluded]
    return rows + [
        [who, (f"{scenario}: " if scenario else "") + "; ".join(labels), why]
        for (who, scenario, why), labels in sorted(lost.items(), key=lambda pair: pair[0][0])
    ]
