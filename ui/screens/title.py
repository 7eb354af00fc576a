"""The title screen."""

from pygame import FRect

from sim.base.messages import message
from sim.base.version import PROGRAM_VERSION
from ui.draw.canvas import Canvas, Hotspot
from ui.panels.hud.dials import wheel_sprite
from ui.play.drills import FREE_SAILING, syllabus
from ui.play.plan import RunPlan
from ui.screens.academy import AcademyScene
from ui.screens.briefing import BriefingScene
from ui.screens.device_setup import offer_set_up
from ui.screens.free_sailing import FreeSailingScene, VoyageScene
from ui.screens.logbook import LogbookScene, LogbookTab
from ui.screens.settings import SettingsScene
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.game import Game
from ui.shell.menu import Menu, Row
from ui.shell.scene import QUIT, Scene, Transition, push


class TitleScene(Scene):
    def __init__(self, game: Game) -> None:
        super().__init__(game)
        self.menu = Menu(game, lambda: self._rows)
        self.uncovered()

    def uncovered(self) -> None:
        game, drills = self.game, {drill.name: drill for drill in syllabus()}
        self._rows = [
            Row(
                message("Academy"),
                lambda: push(AcademyScene(game)),
                note=message("Short drills, scored and explained."),
            ),
            Row(
                message("Free sailing"),
                lambda: push(FreeSailingScene(game, RunPlan.load(FREE_SAILING))),
                note=message("Any vessel, any weather, no score."),
            ),
            Row(
                message("Voyage"),
                lambda: push(VoyageScene.at_random(game)),
                note=message("A new course for every number."),
            ),
            Row(
                message("Steering lab"),
                lambda: push(_lab(game)),
                note=message("Tune a model helmsman until she weaves."),
            ),
            Row(
                message("Logbook"),
                lambda: push(LogbookScene(game)),
                note=message("Your attempts, medals and progress."),
            ),
            Row(
                message("Settings"),
                lambda: push(SettingsScene(game)),
                note=message("Display, sound, controls and aids."),
            ),
            Row(message("Quit"), lambda: QUIT),
        ]
        if (name := game.logbook.next_drill(list(drills))) is not None:
            label, title = (
                message("Continue") if game.logbook.records() else message("Start"),
                drills[name].title,
            )
            self._rows.insert(
                0,
                Row(
                    label,
                    lambda: push(BriefingScene(game, RunPlan.load(name))),
                    title,
                    note=message("The next drill for you."),
                ),
            )

    def handle(self, action: Action) -> Transition | None:
        if action is Action.BACK:
            self.menu.select(len(self._rows) - 1)
        return self.menu.handle(action)

    def update(self, dt_s: float) -> Transition | None:
        return offer_set_up(self.game) or super().update(dt_s)

    def draw(self, canvas: Canvas) -> None:
        self.game.backdrop.draw(canvas)
        theme, card = canvas.theme, FRect(widgets.MARGIN + 12, 0, 380, self.menu.height + 176)
        card.centery = (canvas.height - widgets.PROMPTS_HEIGHT) / 2
        canvas.panel(card, theme.sheet, 18)
        left = card.left + 24
        canvas.centred(wheel_sprite(canvas.px(68)), (left + 32, card.top + 60))
        canvas.text("Helmsway", (left + 80, card.top + 50), 44, bold=True)
        canvas.text(message("Learn to handle a boat"), (left + 83, card.top + 86), 15, theme.accent)
        self.menu.draw(canvas, FRect(left, card.top + 124, card.width - 48, self.menu.height))
        if row := self.menu.selected:
            canvas.text(row.note, (left + 2, card.bottom - 28), 14, theme.dim, room=card.width - 48)
        corner = f"{self.game.logbook.profile}  ·  {PROGRAM_VERSION}"
        plate = FRect(0, 14, min(canvas.text_width(corner, 13), 300) + 24, 26)
        plate.right = canvas.width - 14
        canvas.panel(plate, radius=13)
        canvas.text(corner, plate.center, 13, theme.dim, "center", room=300)
        canvas.hotspots.append(
            Hotspot(plate, lambda _: push(LogbookScene(self.game, LogbookTab.PROFILES)))
        )
        moving: widgets.Prompt = ((Action.UP, Action.DOWN), message("Move"))
        widgets.prompts(canvas, self.game, (moving, (Action.ACCEPT, message("Select"))))


def _lab(game: Game) -> Scene:
    from ui.screens.lab import LabScene  # slow to import

    return LabScene(game)
