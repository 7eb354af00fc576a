"""The pause menu."""

from typing import Protocol

from sim.base.messages import Authored, Text, message
from ui.draw.canvas import Canvas
from ui.play.plan import RunPlan
from ui.screens.device_setup import SET_UP, DeviceSetupScene
from ui.screens.retry_guard import RetryGuard
from ui.screens.settings import SettingsScene, aids_dialog
from ui.settings.actions import MENU, Action
from ui.shell.dialog import Dialog
from ui.shell.game import Game
from ui.shell.menu import Row
from ui.shell.scene import BACK, Transition, push


class PausedRun(Protocol):
    """What the pause menu can ask of the screen under it."""

    retry_guard: RetryGuard

    def retry(self) -> Transition: ...
    def finish(self) -> Transition: ...
    def publish(self) -> None: ...
    def mode_rows(self) -> list[Row]: ...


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
                *self._sail.mode_rows(),
                Row(message("Stop this trial"), lambda: _from_here(self._sail.finish())),
            ]
        aids = Row(message("Aids"), lambda: push(aids_dialog(game)))
        set_up = Row(SET_UP, lambda: push(DeviceSetupScene(game)))
        return [
            resume,
            Row(message("Retry"), lambda: _from_here(self._sail.retry())),
            *self._sail.mode_rows(),
            *([set_up] if game.controls.new_wheels else []),
            *([aids] if self._plan.scenario.aids else []),
            Row(message("Settings"), lambda: push(SettingsScene(game))),
            Row(message("End the run here"), lambda: _from_here(self._sail.finish())),
            Row(message("Leave"), lambda: Transition(2)),
        ]

    def handle(self, action: Action) -> Transition | None:
        if action is Action.RETRY and not self._plan.locked:
            return _from_here(self._sail.retry()) if self._sail.retry_guard.allows() else None
        return BACK if action is Action.PAUSE else super().handle(action)

    def update(self, dt_s: float) -> Transition | None:
        self._sail.retry_guard.update(dt_s)
        self._sail.publish()
        return None

    def draw(self, canvas: Canvas) -> None:
        super().draw(canvas)
        if self._sail.retry_guard.share_left:
            canvas.shade(90)
            self._sail.retry_guard.draw(canvas, canvas.height / 2)


def _from_here(transition: Transition) -> Transition:
    """The run's transition, with this menu closed as well."""
    return transition._replace(closing=transition.closing + 1)
