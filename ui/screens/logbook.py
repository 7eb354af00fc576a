"""The logbook screen, with four pages: drills, the coach's figures, recordings and profiles."""

from enum import IntEnum
from typing import Protocol

from pygame import FRect

from sim.base.messages import Text, joined, message
from sim.records.disk_use import folder_bytes, size_text
from sim.records.recorder import runs_folder
from ui.draw.canvas import Canvas
from ui.screens.logbook_coach import CoachPage
from ui.screens.logbook_drills import DrillsPage
from ui.screens.logbook_profiles import ProfilesPage
from ui.screens.logbook_tidy import TidyPage
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.game import Game
from ui.shell.scene import Scene, Transition


class LogbookTab(IntEnum):
    DRILLS = 0
    COACH = 1
    RECORDINGS = 2
    PROFILES = 3


_TAB_TITLES = (message("Drills"), message("Coach"), message("Recordings"), message("Profiles"))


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
        self.tidy = TidyPage(game)
        self._pages: tuple[LogbookPage, ...] = (self.drills, self.coach, self.tidy, self.profiles)
        self._tab: int = tab
        self._size: Text = ""
        self.uncovered()

    def _turn_to(self, tab: int) -> None:
        self._tab = tab % len(LogbookTab)
        self._pages[self._tab].refresh()

    def uncovered(self) -> None:
        self._pages[self._tab].refresh()
        self.game.in_background(self._measure)

    def _measure(self) -> None:
        self._size = message("Recordings: {size}", size=size_text(folder_bytes(runs_folder())))

    def handle(self, action: Action) -> Transition | None:
        adjusts = self._tab == LogbookTab.RECORDINGS and self.tidy.takes_left_and_right
        sideways = action in (Action.LEFT, Action.RIGHT) and not adjusts
        if sideways or action in (Action.PREVIOUS, Action.NEXT):
            self._turn_to(self._tab + (1 if action in (Action.NEXT, Action.RIGHT) else -1))
            self.game.sounds.play("move")
            return None
        return self._pages[self._tab].handle(action)

    def draw(self, canvas: Canvas) -> None:
        note = joined((self._size, self.game.logbook.profile), "  ·  ")
        area = widgets.page(canvas, self.game, message("Logbook"), note)
        widgets.tabs(canvas, self.game, area.topleft, _TAB_TITLES, self._tab, self._turn_to)
        self._pages[self._tab].draw(canvas, FRect(area.left, area.top + 46, area.w, area.h - 46))

    def close(self, reason: str) -> None:
        self.coach.stop()
