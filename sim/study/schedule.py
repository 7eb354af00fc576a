"""Builds a participant's schedule: the order of their conditions, trials and questionnaires.

Each participant has a row of the counterbalancing table. The schedule depends only on the study and
that row.
"""

import hashlib
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from sim.study.spec import StudySpec


@dataclass(frozen=True)
class ScheduleStep:
    """One item of a participant's schedule: a trial, a practice trial or a questionnaire."""

    kind: Literal["trial", "practice", "questionnaire"]
    name: str  # of its scenario or its questionnaire
    condition: str | None = None
    trial: int | None = None  # counts practice too; for a questionnaire, the trial it asks about
    repeat: int | None = None
    seed: int | None = None
    rest_s: float = 0.0  # the least rest before this step
    number: int = 0  # its place in the schedule, from 1

    @property
    def is_sailed(self) -> bool:
        return self.kind != "questionnaire"


def williams_square(count: int) -> list[list[int]]:
    """Orders in which each condition takes each place, and follows each other, equally often."""
    first = [(place + 1) // 2 if place % 2 else -(place // 2) % count for place in range(count)]
    rows = [[(each + shift) % count for each in first] for shift in range(count)]
    return rows + [row[::-1] for row in rows] if count % 2 and count > 1 else rows


def seeded_number(*keys: object) -> int:
    """A pseudo-random 32-bit number that depends only on the keys, on any machine or Python."""
    return int.from_bytes(hashlib.sha256(":".join(map(str, keys)).encode()).digest()[:4])


def _shuffled(names: list[str], *keys: object) -> list[str]:
    return [names[at] for at in sorted(range(len(names)), key=lambda at: seeded_number(*keys, at))]


def conditions_of_row(spec: StudySpec, row: int) -> list[str]:
    """A row's conditions, in order. Rows count from 1, and the table repeats as needed."""
    names = spec.condition_names
    if spec.design == "between":
        block, place = divmod(row - 1, len(names))
        shuffle = spec.order == "random"  # within blocks, so that the groups stay level
        return [(_shuffled(names, spec.seed, "block", block) if shuffle else names)[place]]
    if spec.order == "williams":
        square = williams_square(len(names))
        return [names[index] for index in square[(row - 1) % len(square)]]
    return _shuffled(names, spec.seed, "row", row) if spec.order == "random" else names


def rows_to_balance(spec: StudySpec) -> int:
    """The number of participants after which the design is balanced again."""
    if spec.design == "between":
        return len(spec.conditions)
    return len(williams_square(len(spec.conditions))) if spec.order == "williams" else 1


def schedule_of_row(spec: StudySpec, row: int) -> list[ScheduleStep]:
    steps: list[ScheduleStep] = []
    last: ScheduleStep | None = None
    for step, asks_about_a_trial in _bare_steps(spec, conditions_of_row(spec, row)):
        trials = (last and last.trial) or 0
        if step.is_sailed:
            seed = seeded_number(spec.seed, "trial", row, trials + 1)
            last = step = replace(
                step, trial=trials + 1, seed=seed, rest_s=_rest_s(spec, last, step)
            )
        elif asks_about_a_trial:
            step = replace(step, trial=trials)
        steps.append(replace(step, number=len(steps) + 1))
    return steps


def _rest_s(spec: StudySpec, last: ScheduleStep | None, step: ScheduleStep) -> float:
    if last is None:
        return 0.0
    changes = last.condition not in (None, step.condition)
    rests = spec.rests
    return max(rests.between_trials_s, rests.between_conditions_s if changes else 0.0)


def _bare_steps(spec: StudySpec, conditions: list[str]) -> Iterator[tuple[ScheduleStep, bool]]:
    """The steps in order, not yet numbered, each with whether it asks about the last trial."""

    def asked(when: str, condition: str | None = None) -> Iterator[tuple[ScheduleStep, bool]]:
        for each in spec.questionnaires:
            if each.when == when:
                yield ScheduleStep("questionnaire", each.key, condition), when == "after-trial"

    def practised(when: str, condition: str | None = None) -> Iterator[tuple[ScheduleStep, bool]]:
        for each in spec.practice:
            if each.when == when:
                yield ScheduleStep("practice", each.key, condition), False

    yield from asked("start")
    yield from practised("start")
    for condition in conditions:
        yield from practised("before-condition", condition)
        for repeat in range(1, spec.repeats + 1):
            for task in spec.scenarios:
                yield ScheduleStep("trial", task.key, condition, repeat=repeat), False
                yield from asked("after-trial", condition)
        yield from asked("after-condition", condition)
    yield from asked("end")


@dataclass(frozen=True)
class Balance:
    """How often each condition took each place, and came straight after each other one."""

    places: dict[str, list[int]]
    follows: dict[str, dict[str, int]]  # [earlier][later]

    @property
    def is_even(self) -> bool:
        places = {count for counts in self.places.values() for count in counts}
        follows = {count for later in self.follows.values() for count in later.values()}
        return len(places) == 1 and len(follows) <= 1


def balance_of(spec: StudySpec, orders: Sequence[Sequence[str]]) -> Balance:
    names = spec.condition_names
    length = len(names) if spec.design == "within" else 1
    placed = Counter(pair for order in orders for pair in enumerate(order))
    followed = Counter(pair for order in orders for pair in pairwise(order))
    return Balance(
        {name: [placed[place, name] for place in range(length)] for name in names},
        {a: {b: followed[a, b] for b in names if b != a} for a in names if length > 1},
    )
