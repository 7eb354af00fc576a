"""The pause menu."""

from typing import TYPE_CHECKING

from ui.input.actions import MENU, Action
from ui.scenes.dialog import Dialog
from ui.scenes.menu import Row
from ui.scenes.scene import BACK, Go, push
from ui.scenes.settings import SettingsScene, aids_dialog

if TYPE_CHECKING:
    from ui.scenes.sail import SailScene


class PauseScene(Dialog):
    heard = MENU | {Action.PAUSE}

    def __init__(self, sail: "SailScene", why: str) -> None:
        self._sail, self._plan = sail, sail.passage.plan
        briefing = sail.game.spelt_out(self._plan.scenario.briefing)
        super().__init__(sail.game, "Paused", why or briefing, self._rows)

    def _rows(self) -> list[Row]:
        resume, game = Row("Resume", lambda: BACK), self.game
        if self._plan.locked:
            return [resume, Row("Stop this trial", lambda: _from_here(self._sail.finish()))]
        aids = Row("Aids", lambda: push(aids_dialog(game)))
        return [
            resume,
            Row("Retry", lambda: _from_here(self._sail.retry())),
            *([aids] if self._plan.scenario.aids else []),
            Row("Settings", lambda: push(SettingsScene(game))),
            Row("End the run here", lambda: _from_here(self._sail.finish())),
            Row("Leave", lambda: Go(2)),
        ]

    def handle(self, action: Action) -> Go | None:
        if action is Action.RETRY and not self._plan.locked:
            return _from_here(self._sail.retry())
        return BACK if action is Action.PAUSE else super().handle(action)

    def update(self, dt_s: float) -> Go | None:
        self._sail.publish()
        return None


def _from_here(transition: Go) -> Go:
    """The run's transition, with this menu closed as well."""
    return transition._replace(closing=transition.closing + 1)
