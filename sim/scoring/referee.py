"""Runs a drill: takes its objectives in turn, applies its rules, and keeps the score."""

from typing import Any

from sim.events import Ending
from sim.files.drill_spec import Clause
from sim.files.scenario_spec import Scenario
from sim.scoring.conduct import Contact, ContactSpec
from sim.scoring.judge import TICK_STEPS, Deduction, Judge, Shape, Task, Watch
from sim.scoring.prompter import Prompter
from sim.step import Sample
from sim.world.chart import PlacingError
from sim.world.course import Course
from sim.world.harbour import Harbour
from sim.world.weather import Weather

__all__ = ["Deduction", "Referee", "Shape", "Task"]

_DISASTERS = {
    "aground": "Ran aground",
    "collision": "Collided",
    "crushed": "Crushed by another vessel",
}


class Referee:
    """It sees only samples and the harbour, so the same commands always earn the same score."""

    def __init__(
        self, scenario: Scenario, course: Course, weather: Weather, harbour: Harbour
    ) -> None:
        self.scored = bool(scenario.objectives or scenario.rules)
        self._watch = Watch(scenario, course, weather, harbour)
        self._prompter = Prompter(self._watch)
        self._objectives = self._judges("objectives", scenario.objectives)
        usual = [ContactSpec(kind="contact")] if self.scored else []
        self._rules = self._judges("rules", [*scenario.rules, *usual])
        self._parts = list(dict.fromkeys(o.part for o in scenario.objectives if o.part))
        self._watch.part = self._parts[0] if self._parts else ""
        self._index = 0
        self._idle = not (self.scored or scenario.hints or self._prompter.hidden)

    def _judges(self, key: str, specs: list[Any]) -> list[Judge[Any]]:
        judges = []
        for index, spec in enumerate(specs):
            try:
                judges.append(spec.judge(self._watch))
            except PlacingError as error:
                raise PlacingError(str(error), key, index, *error.keys) from None
        return judges

    @property
    def score(self) -> float:
        """From 0 to 100, with what a fault still going on has cost so far."""
        return self.score_after(self._watch.lost)

    def score_after(self, lost: float) -> float:
        """The score, had these points been written down."""
        pending = sum(judge.pending for judge in (*self._objectives, *self._rules))
        return max(100.0 - lost - pending, 0.0)

    @property
    def deductions(self) -> list[Deduction]:
        return self._watch.deductions

    @property
    def hidden(self) -> set[tuple[str, int]]:
        """Each ("buoy", index) and ("vessel", index) that has yet to appear."""
        return self._prompter.hidden

    @property
    def in_hand(self) -> Judge[Any] | None:
        """The judge of the present objective."""
        return self._objectives[self._index] if self._index < len(self._objectives) else None

    @property
    def objectives_over(self) -> int:
        """How many are done or failed, which is also the index of the one in hand."""
        return self._index

    def tasks(self) -> list[Task]:
        """Every objective in order, then the rules in force that have something to say."""
        return [
            Task(text, judge.state, judge.progress, judge.lacking, judge.broken)
            for judge in self._on_show()
            if (text := _line(judge))
        ]

    def shapes(self) -> list[Shape]:
        return [shape for judge in self._on_show() for shape in judge.shapes()]

    def _on_show(self) -> list[Judge[Any]]:
        return self._objectives + [rule for rule in self._rules if rule.state == "active"]

    def part_scores(self) -> dict[str, float]:
        """Each begun part's share of its own points, in per cent. Parts weigh the same."""
        lost, weight = self._watch.lost_by_part, len(self._parts)
        begun = {each.spec.part for each in self._objectives if each.state != "waiting"}
        parts = [part for part in self._parts if part in begun or part in lost]
        return {part: max(100.0 - weight * lost.get(part, 0.0), 0.0) for part in parts}

    def review(self, step: int, now: Sample, ending: Ending | None) -> Ending | None:
        """Judge a step. `ending` is how the run would end here if it were not a drill."""
        if self._idle:
            return ending
        watch = self._watch
        if now.lookout:
            watch.looked_s = now.t_s
        if now.horn:
            watch.sounded_s = now.t_s
        if step % TICK_STEPS and ending is None:
            return None
        watch.t_s = now.t_s
        self._tick(now)
        complete = 0 < len(self._objectives) <= self._index
        if self.scored and (ending or complete or watch.failure):
            return self._conclude(now, ending, complete)
        return ending

    def concede(self, done: int) -> None:
        """In a replay: count the objective in hand as met, if this many are known to have been."""
        objective = self.in_hand
        if objective is not None and sum(o.state == "done" for o in self._objectives) < done:
            objective.state = "done"
            self._index += 1

    def _tick(self, now: Sample) -> None:
        objective = self.in_hand
        name = objective.spec.name if objective else ""
        # Rules lapse first, so that what they owe goes to the part of an exam that is ending.
        in_force, progress_m, contact_ruled = [], now.progress_m, False
        for rule in self._rules:
            # The usual contact rule comes last, and yields to the drill's own.
            if rule.spec.holds(name, progress_m) and not (
                contact_ruled and rule is self._rules[-1]
            ):
                in_force.append(rule)
                contact_ruled = contact_ruled or isinstance(rule, Contact)
            elif rule.state == "active":
                rule.state = "done"
                rule.end(now)
        if objective is not None:
            self._watch.part = objective.spec.part or self._watch.part
            _update(objective, now)
        for rule in in_force:
            _update(rule, now)
        self._prompter.update(now, name, now.t_s - objective.began_s if objective else 0.0)
        if objective is not None and objective.state != "active":
            objective.end(now)
            if objective.state == "done":
                self._watch.log("task_done", _line(objective))
            self._index += 1

    def _conclude(self, now: Sample, ending: Ending | None, complete: bool) -> Ending:
        watch, scenario, objective = self._watch, self._watch.scenario, self.in_hand
        for judge in (objective, *self._rules):
            if judge is not None and judge.state == "active":
                judge.end(now)
                judge.state = "failed" if judge is objective else "done"
        if ending is not None and ending.outcome == "failed":
            watch.deduct(now.t_s, 0.0, _DISASTERS.get(ending.reason, ending.reason), fails=True)
            return ending
        if objective is not None and watch.failure is None:
            lacking = f" ({objective.lacking.lower()})" if objective.lacking else ""
            unmet = f"Time ran out with this to do: {_line(objective)}{lacking}"
            watch.deduct(now.t_s, 0.0, unmet, fails=True)
            return Ending("failed", "time limit")
        if watch.failure is not None:
            return Ending("failed", watch.failure)
        if self.score < scenario.medals.bronze:
            return Ending("failed", f"under the pass mark of {scenario.medals.bronze:g}")
        least = scenario.scoring.part_pass_mark
        for part, share in self.part_scores().items():
            if share < least:
                return Ending("failed", f"{part}: {share:g} %, where each part needs {least:g} %")
        return Ending("passed", "objectives met" if complete or ending is None else ending.reason)

    def summary(self, ending: Ending) -> dict[str, Any]:
        """A run that was given up has its deductions, but no score."""
        score = self.score if self.scored and ending.outcome != "aborted" else None
        medals = self._watch.scenario.medals
        won = (name for name, least in medals if ending.outcome == "passed" and self.score >= least)
        return {
            "score": score,
            "medal": next(won, None),
            "deductions": [each._asdict() for each in sorted(self.deductions)],
            "parts": self.part_scores(),
        }


def _update(judge: Judge[Clause], now: Sample) -> None:
    if judge.state != "active":
        judge.state, judge.began_s = "active", now.t_s
        judge.begin(now)
    judge.update(now)


def _line(judge: Judge[Clause]) -> str:
    return judge.spec.text or judge.text()
