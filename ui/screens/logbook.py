"""The logbook screen, with three pages: drills, the coach's figures over time, and profiles."""

from enum import IntEnum
from typing import Protocol

from pygame import FRect

from sim.base.messages import message
from ui.draw.canvas import Canvas
from ui.screens.logbook_coach import CoachPage
from ui.screens.logbook_drills import DrillsPage
from ui.screens.logbook_profiles import ProfilesPage
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.game import Game
from ui.shell.scene import Scene, Transition


class LogbookTab(IntEnum):
    DRILLS = 0
    COACH = 1
    PROFILES = 2


_TAB_TITLES = (message("Drills"), message("Coach"), message("Profiles"))


class LogbookPage(Protocol):
    def refresh(self) -> None:
        """The page is about to be seen, and the logbook may have changed."""

    def handle(self, action: Action) -> Transition | None: ...

    def draw(self, canvas: Canvas, area: FRect) -> None: ...


class LogbookScene(Scene):
    def __init__(self, game: Game, tab: LogbookTab = LogbookTab.DRILLS) -> None:
        super().__init__(game)
        game.logbook.refresh()
        self.drills, self.coach, self.profiles = (
            DrillsPage(game),
            CoachPage(game),
            ProfilesPage(game),
        )
        self._pages: tuple[LogbookPage, ...] = (self.drills, self.coach, self.profiles)
        self._turn_to(tab)

    def _turn_to(self, tab: int) -> None:
        self._tab = tab % len(LogbookTab)
        self.uncovered()

    def uncovered(self) -> None:
        self._pages[self._tab].refresh()

    def handle(self, action: Action) -> Transition | None:
        if action in (Action.PREVIOUS, Action.NEXT, Action.LEFT, Action.RIGHT):
            self._turn_to(self._tab + (1 if action in (Action.NEXT, Action.RIGHT) else -1))
            self.game.sounds.play("move")
            return None
        return self._pages[self._tab].handle(action)

    def update(self, dt_s: float) -> Transition | None:
        if self._tab == LogbookTab.DRILLS:
            self.drills.list_attempts()
        return super().update(dt_s)

    def draw(self, canvas: Canvas) -> None:
        area = widgets.page(canvas, self.game, message("Logbook"), self.game.logbook.profile)
        widgets.tabs(canvas, self.game, area.topleft, _TAB_TITLES, self._tab, self._turn_to)
        self._pages[self._tab].draw(canvas, FRect(area.left, area.top + 46, area.w, area.h - 46))

    def close(self, reason: str) -> None:
        self.coach.stop()
