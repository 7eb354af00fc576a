"""The pause menu."""

from typing import Protocol

from sim.base.messages import Authored, Text, message
from ui.play.plan import RunPlan
from ui.screens.settings import SettingsScene, aids_dialog
from ui.settings.actions import MENU, Action
from ui.shell.dialog import Dialog
from ui.shell.game import Game
from ui.shell.menu import Row
from ui.shell.scene import BACK, Transition, push


class PausedRun(Protocol):
    """What the pause menu can ask of the screen under it."""

    def retry(self) -> Transition: ...
    def finish(self) -> Transition: ...
    def publish(self) -> None: ...


class PauseScene(Dialog):
    handled_actions = MENU | {Action.PAUSE}

    def __init__(self, game: Game, plan: RunPlan, sail: PausedRun, why: Text) -> None:
        self._sail, self._plan = sail, plan
        briefing = game.with_button_names(Authored(self._plan.scenario.briefing))
        super().__init__(game, message("Paused"), why or briefing, self._rows)

    def _rows(self) -> list[Row]:
        resume, game = Row(message("Resume"), lambda: BACK), self.game
        if self._plan.locked:
            return [
                resume,
                Row(message("Stop this trial"), lambda: _from_here(self._sail.finish())),
            ]
        aids = Row(message("Aids"), lambda: push(aids_dialog(game)))
        return [
            resume,
            Row(message("Retry"), lambda: _from_here(self._sail.retry())),
            *([aids] if self._plan.scenario.aids else []),
            Row(message("Settings"), lambda: push(SettingsScene(game))),
            Row(message("End the run here"), lambda: _from_here(self._sail.finish())),
            Row(message("Leave"), lambda: Transition(2)),
        ]

    def handle(self, action: Action) -> Transition | None:
        if action is Action.RETRY and not self._plan.locked:
            return _from_here(self._sail.retry())
        return BACK if action is Action.PAUSE else super().handle(action)

    def update(self, dt_s: float) -> Transition | None:
        self._sail.publish()
        return None


def _from_here(transition: Transition) -> Transition:
    """The run's transition, with this menu closed as well."""
    return transition._replace(closing=transition.closing + 1)
