"""Two briefings with more to choose: free sailing, and a numbered voyage."""

import random
import string
from functools import partial
from typing import Any

from ui.play.plan import RunPlan
from ui.screens.briefing import BriefingScene, titles_of
from ui.shell.entry import EntryScene
from ui.shell.game import Game
from ui.shell.menu import Row, choice
from ui.shell.scene import BACK, Transition, push

_LEVELS: dict[str, dict[str, dict[str, float] | None]] = {
    "Wind": {
        "Calm": None,
        "Light": {"speed_kn": 8},
        "Fresh": {"speed_kn": 18, "gust_kn": 24},
        "Gale": {"speed_kn": 34, "gust_kn": 44},
    },
    "Waves": {
        "Flat": None,
        "Slight": {"height_m": 0.4, "period_s": 3.5},
        "Moderate": {"height_m": 1.2, "period_s": 5},
        "Rough": {"height_m": 3, "period_s": 8},
    },
    "Current": {
        "Slack": None,
        "Weak": {"speed_kn": 0.5},
        "Strong": {"speed_kn": 1.5},
        "Race": {"speed_kn": 3},
    },
}
_POINTS = dict(zip(range(0, 360, 45), ("N", "NE", "E", "SE", "S", "SW", "W", "NW"), strict=True))
_SIGHT_LENGTHS = {"Clear": None, "Mist": 12.0, "Fog": 5.0}
_LONGEST_IN_MARINA_M = 60.0
_FAIRWAY = {"north_m": 1950, "east_m": 900, "heading_deg": 90, "speed_kn": 8}


class FreeSailingScene(BriefingScene):
    def __init__(self, game: Game, plan: RunPlan) -> None:
        self._chosen: dict[str, Any] = {
            name: next(iter(levels)) for name, levels in _LEVELS.items()
        }
        self._chosen |= {"Vessel": plan.scenario.vessel.name, "From": 270, "Visibility": "Clear"}
        super().__init__(game, self._as_chosen(plan))

    def _as_chosen(self, plan: RunPlan) -> RunPlan:
        chosen, changes = self._chosen, [("vessel", self._chosen["Vessel"])]
        for name, levels in _LEVELS.items():
            way = (
                {"toward_deg": (chosen["From"] + 180) % 360}
                if name == "Current"
                else {"from_deg": chosen["From"]}
            )
            level = levels[chosen[name]]
            changes.append((f"environment.{name.lower()}", level and level | way))
        steering = [change for change in plan.changes if change[0] == "steering"]
        plan = RunPlan.load(
            plan.source or "", [(*change, "your choice") for change in changes] + steering
        )
        if plan.scenario.vessel.length_m > _LONGEST_IN_MARINA_M:
            plan = plan.changed("start", _FAIRWAY)
        if lengths := _SIGHT_LENGTHS[chosen["Visibility"]]:
            plan = plan.changed("visibility_m", lengths * max(plan.scenario.vessel.length_m, 10.0))
        return plan

    def _choose(self, key: str, value: Any) -> None:
        before, self._chosen = self._chosen, self._chosen | {key: value}
        plan = self.plan.changed("steering", None) if key == "Vessel" else self.plan
        try:
            self.show(self._as_chosen(plan))
        except Exception:
            self._chosen = before
            raise
        if key == "Vessel":
            self._own_steering = self.plan.scenario.steering.name

    def rows(self) -> list[Row]:
        def row(label: str, key: str, options: dict[Any, str], note: str = "") -> Row:
            return choice(label, options, self._chosen[key], partial(self._choose, key), note)

        cast_off, _, steering, _, *aids = super().rows()
        return [
            cast_off,
            row("Vessel", "Vessel", titles_of("vessel"), self.plan.scenario.vessel.description),
            steering,
            *(
                row(name, name, {level: level for level in levels})
                for name, levels in _LEVELS.items()
            ),
            row(
                "All from", "From", _POINTS, "Where the wind, the waves and the current come from."
            ),
            row("Visibility", "Visibility", {name: name for name in _SIGHT_LENGTHS}),
            *aids,
        ]


class VoyageScene(BriefingScene):
    @classmethod
    def at_random(cls, game: Game) -> "VoyageScene":
        return cls(game, _voyage(random.randrange(10_000)))

    def rows(self) -> list[Row]:
        cast_off, *others = super().rows()
        number = self.plan.scenario.name.removeprefix("voyage-")
        share = "The same number is the same course for everyone: share it, and compare scores."
        return [
            cast_off,
            Row("Another voyage", lambda: self._sail(random.randrange(10_000))),
            Row(
                "Enter a number",
                lambda: push(
                    EntryScene(self.game, "Voyage number", self._entered, string.digits, 9)
                ),
                number,
                note=share,
            ),
            *others,
        ]

    def _sail(self, number: int) -> None:
        self.show(_voyage(number))
        self._own_steering = self.plan.scenario.steering.name

    def _entered(self, digits: str) -> Transition:
        if digits:
            self._sail(int(digits))
        return BACK


def _voyage(number: int) -> RunPlan:
    return RunPlan.load(f"voyage-{number}")
