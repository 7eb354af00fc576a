"""Reviews a study before it is run: estimates how long it takes, and warns of design flaws."""

import unicodedata
from itertools import combinations
from typing import Any

from sim.base.maths import KNOT_M_S
from sim.course.layout import lay_course
from sim.scenario.differences import scenario_differences
from sim.scenario.spec import Scenario
from sim.study.loading import Study, setup_of
from sim.study.schedule import ScheduleStep, rows_to_balance, schedule_of_row

_LETTERS_A_SECOND = 15.0  # about 180 words a minute
_SETTING_UP_S = 30.0
_STARTING_A_TRIAL_S = 8.0
_ANSWERING_S = 5.0
_TYPING_S = 40.0
_LONG_SITTING_S = 90 * 60.0


def trial_s(scenario: Scenario) -> float:
    """Estimate how long a trial takes, up to its time limit.

    The vessel is taken to keep its starting speed, or half its service speed if it starts at rest.
    """
    course = lay_course(scenario.course.waypoints_m, scenario.course.turn_radius_m)
    speed_kn = scenario.start.speed_kn
    speed_kn = speed_kn if speed_kn > 1.0 else 0.5 * scenario.vessel.service_speed_kn
    along_s = course.length_m / (speed_kn * KNOT_M_S)
    if scenario.duration_s is None:
        return along_s
    return scenario.duration_s if scenario.endless else min(along_s, scenario.duration_s)


def _reading_s(text: str) -> float:
    wide = sum(unicodedata.east_asian_width(letter) == "W" for letter in text)
    return (len(text) + wide) / _LETTERS_A_SECOND


def _step_s(study: Study, step: ScheduleStep) -> float:
    if step.is_sailed:
        sailing_s = trial_s(study.scenarios[setup_of(step)])
        return step.rest_s + _reading_s(study.briefing(step)) + _STARTING_A_TRIAL_S + sailing_s
    questions = study.spec.questionnaire(step.name).questions
    return sum(
        _reading_s(each.text) + (_ANSWERING_S if each.options else _TYPING_S) for each in questions
    )


def review(study: Study) -> dict[str, Any]:
    """What `study check --json` prints. Between participants, it is for the longest condition."""
    spec = study.spec
    rows = range(1, len(spec.conditions) + 1) if spec.design == "between" else [1]
    timed = [
        (sum(_step_s(study, step) for step in steps), steps)
        for steps in (schedule_of_row(spec, row) for row in rows)
    ]
    steps_s, steps = max(timed, key=lambda pair: pair[0])
    opening_s = _SETTING_UP_S + _reading_s("".join([spec.consent or "", *spec.instructions]))
    return {
        "study": study.name,
        "title": study.title,
        "design": spec.design,
        "order": spec.order,
        "conditions": spec.condition_names,
        "participants": spec.participants,
        "trials": sum(step.kind == "trial" for step in steps),
        "practice_trials": sum(step.kind == "practice" for step in steps),
        "questionnaires": sum(not step.is_sailed for step in steps),
        "sailing_s": sum(trial_s(study.scenario_of(step)) for step in steps if step.is_sailed),
        "duration_s": opening_s + steps_s,
        "warnings": study.warnings + _design_warnings(study, opening_s + steps_s),
    }


def _design_warnings(study: Study, duration_s: float) -> list[str]:
    spec, warnings = study.spec, []
    several = len(spec.conditions) > 1
    if spec.consent is None:
        warnings.append("there is no `consent` text, so consent must be taken some other way")
    if not several:
        warnings.append("there is only one condition, so the report can describe but not compare")
    if spec.participants % (block := rows_to_balance(spec)):
        warnings.append(
            f"{spec.participants} participants leave this design unbalanced; "
            f"plan a multiple of {block}"
        )
    if several and spec.design == "within" and spec.order == "fixed":
        warnings.append(
            "in a fixed order, learning and tiredness cannot be told from the conditions"
        )
    if duration_s > _LONG_SITTING_S:
        warnings.append(f"a sitting of {duration_s / 60:.0f} minutes will tire participants")
    for first, second in combinations(spec.conditions, 2):
        pairs = [
            [study.scenarios["trial", task.key, each.name] for each in (first, second)]
            for task in spec.scenarios
        ]
        same = not any(scenario_differences(*pair) for pair in pairs)
        if same and first.instructions == second.instructions:
            warnings.append(f"the conditions `{first.name}` and `{second.name}` are identical")
    measure, name = spec.primary
    if name is not None and measure.startswith(("rms_", "max_", "share_", "fuel_", "reversals_")):
        scenario = study.scenarios["trial", name, spec.conditions[0].name]
        if scenario.objectives or scenario.rules:
            warnings.append(
                f"`{name}` is a drill, which ends once it is passed or failed, so `{measure}` may "
                "cover unlike stretches; `set: {objectives: [], rules: []}` lets it run on"
            )
    if not spec.aids and any("aids" in each.set for each in spec.conditions):
        warnings.append("a condition sets `aids`, but the study's own `aids` lists none to show")
    if any(key.split(".")[0] == "pilot" for each in spec.conditions for key in each.set):
        warnings.append("a condition changes `pilot`, but participants steer for themselves")
    return [f"{study.path}: {warning}" for warning in warnings]
