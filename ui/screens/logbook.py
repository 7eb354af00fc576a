"""The logbook: a trainee's drills, the coach's figures over time, and whose logbook it is."""

from typing import Protocol

from pygame import FRect

from ui.draw.canvas import Canvas
from ui.screens.logbook_coach import CoachPage
from ui.screens.logbook_drills import DrillsPage
from ui.screens.logbook_profiles import ProfilesPage
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.game import Game
from ui.shell.scene import Scene, Transition

TABS = ("Drills", "Coach", "Profiles")


class Page(Protocol):
    def refresh(self) -> None:
        """The page is about to be seen, and the logbook may have changed."""

    def handle(self, action: Action) -> Transition | None: ...

    def draw(self, canvas: Canvas, area: FRect) -> None: ...


class LogbookScene(Scene):
    def __init__(self, game: Game, tab: str = TABS[0]) -> None:
        super().__init__(game)
        game.logbook.refresh()
        self.drills, self.coach, self.profiles = (
            DrillsPage(game),
            CoachPage(game),
            ProfilesPage(game),
        )
        self._pages: tuple[Page, ...] = (self.drills, self.coach, self.profiles)
        self._turn_to(TABS.index(tab))

    def _turn_to(self, tab: int) -> None:
        self._tab = tab % len(TABS)
        self.uncovered()

    def uncovered(self) -> None:
        self._pages[self._tab].refresh()

    def handle(self, action: Action) -> Transition | None:
        if action in (Action.PREVIOUS, Action.NEXT, Action.LEFT, Action.RIGHT):
            self._turn_to(self._tab + (1 if action in (Action.NEXT, Action.RIGHT) else -1))
            self.game.sounds.play("move")
            return None
        return self._pages[self._tab].handle(action)

    def draw(self, canvas: Canvas) -> None:
        area = widgets.page(canvas, self.game, "Logbook", self.game.logbook.profile)
        widgets.tabs(canvas, self.game, area.topleft, TABS, self._tab, self._turn_to)
        self._pages[self._tab].draw(canvas, FRect(area.left, area.top + 46, area.w, area.h - 46))

    def close(self, reason: str) -> None:
        self.coach.stop()
