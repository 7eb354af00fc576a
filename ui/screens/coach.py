"""The coach: how you steer, where that puts you on the stability map, and what would help."""

from dataclasses import replace

from pygame import FRect

from sim.base.errors import InputError
from sim.base.messages import Text, joined, message
from sim.coach.coaching import Coaching
from sim.coach.coaching_process import CoachingProcess
from ui.draw.canvas import Canvas
from ui.panels.coach_panels import CoachMap, draw_advice, draw_fit
from ui.play.plan import Rival
from ui.play.result import RunResult
from ui.screens.destinations import ToSail
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.dialog import Dialog
from ui.shell.game import Game
from ui.shell.menu import Menu, Row
from ui.shell.scene import BACK, Scene, Transition, push

_LEFT_WIDTH = 330
_GAP = 12
_ABOUT = message(
    "They are those of a model, your twin, fitted to every turn of your wheel. The small figures "
    "are 95 % intervals. Your delay includes the screen's and the controller's. The advice is the "
    "change that helped your twin most, checked on runs with other disturbances."
)


class CoachScene(Scene):
    """The coach's screen. It opens over a run's debrief, and sailing again closes both."""

    def __init__(self, game: Game, result: RunResult) -> None:
        super().__init__(game)
        if result.folder is None:
            raise InputError("The coach works from a recording, and this run was not recorded.")
        self._plan = replace(
            result.plan.again(), person_steers=True, user_pilot=None, take_over=None
        )
        self.work = CoachingProcess(result.folder)
        self.map: CoachMap | None = None
        self.shown = 0  # which piece of advice the map shows
        self._waited_s = 0.0
        self.menu = Menu(game, self._rows, 36)

    def _rows(self) -> list[Row]:
        known = self.work.known
        ready = known is not None and known.twin_performance is not None
        wait = message("wait…") if self.work.busy else ""
        race = Row(message("Race your twin"), self._race if ready else None, wait)
        rows = [race] * (ready or self.work.busy)
        return [
            *rows,
            Row(message("Sail it again"), self._again),
            Row(message("About these figures"), self._explain),
            Row(message("Back"), lambda: BACK),
        ]

    def _again(self) -> Transition:
        return Transition(2, ToSail(replace(self._plan, rival=None)))

    def _race(self) -> Transition:
        known = self.work.known
        assert known is not None
        assert known.twin_scenario is not None
        assert known.twin_performance is not None
        twin = known.twin_scenario.model_copy(update={"pilot": known.twin})
        rival = Rival(message("Your twin"), twin, known.twin_performance.rms_cross_track_m)
        return Transition(2, ToSail(replace(self._plan, rival=rival)))

    def _explain(self) -> Transition:
        known = self.work.known
        warnings = known.warnings if known else []
        return push(
            Dialog(self.game, message("About these figures"), joined([_ABOUT, *warnings], "\n"))
        )

    def handle(self, action: Action) -> Transition | None:
        known = self.work.known
        if action in (Action.LEFT, Action.RIGHT) and known is not None and len(known.advice) > 1:
            self._show((self.shown + 1) % len(known.advice))
            self.game.sounds.play("move")
            return None
        if action is Action.RETRY:
            return self._again()
        return self.menu.handle(action) or super().handle(action)

    def _show(self, index: int) -> None:
        self.shown = index

    def update(self, dt_s: float) -> Transition | None:
        self._waited_s += dt_s
        self.work.poll()
        known = self.work.known
        if self.map is None and known is not None and known.twin and known.twin_scenario:
            self.map = CoachMap(known.twin_scenario, known.twin, known.speed_m_s)
        return None

    def close(self, reason: str) -> None:
        self.work.close()

    def draw(self, canvas: Canvas) -> None:
        canvas.surface.fill((9, 34, 56))
        area, known = widgets.page_area(canvas), self.work.known
        left = FRect(area.left, area.top, _LEFT_WIDTH, area.height)
        canvas.panel(left, canvas.theme.sheet, 14)
        menu = FRect(
            left.x + 14, left.bottom - 10 - self.menu.height, left.w - 28, self.menu.height
        )
        fit_box = FRect(left.x + 20, left.y, left.w - 40, menu.top - left.y - 8)
        draw_fit(canvas, fit_box, known, self.game.settings.units)
        self.menu.draw(canvas, menu)

        right = FRect(left.right + _GAP, area.top, area.width - left.width - _GAP, area.height)
        if known is None or self.map is None:
            self._draw_notice(canvas, right, *self._notice(known))
        else:
            below = FRect(right.left, right.bottom - 196, right.width, 196)
            above = FRect(right.left, right.top, right.width, below.top - _GAP - right.top)
            self.map.draw(canvas, above, known.advice[self.shown] if known.advice else None)
            if known.advice:
                draw_advice(canvas, below, known, self.shown, self._show, self.game.settings.units)
            else:
                self._draw_notice(canvas, below, *self._notice(known))
        other: list[widgets.Prompt] = [((Action.LEFT, Action.RIGHT), message("Other advice"))]
        several = known is not None and len(known.advice) > 1
        widgets.prompts(canvas, self.game, [*widgets.SELECT_AND_BACK, *other * several])

    def _notice(self, known: Coaching | None) -> tuple[Text, Text]:
        if self.work.failure:
            return message("The coach could not finish"), self.work.failure
        if known is None:
            return message("Measuring how you steer…"), message("This takes a few seconds.")
        if known.why_no_twin:
            return message("No advice from this run"), message(
                "The coach does not guess, and here {why}.\n"
                "Sail it again, to the end, and keep working to hold the line.",
                why=known.why_no_twin,
            )
        if not known.finished:
            return message("Trying changes on your twin…"), message(
                "It is a model that steers as you just did."
            )
        return message("Keep steering as you do"), (
            message(
                "No one change made your twin clearly better, at holding the line and saving fuel."
            )
        )

    def _draw_notice(self, canvas: Canvas, box: FRect, heading: Text, words: Text) -> None:
        theme, known = canvas.theme, self.work.known
        canvas.panel(box, theme.sheet, 14)
        left, room, top = box.centerx - 270, 540, box.centery - 52
        canvas.text(heading, (left, top), 24, bold=True, room=room)
        end = canvas.paragraph(words, FRect(left, top + 24, room, box.height / 2), 15, theme.dim)
        if self.work.busy:
            track = FRect(left, end + 16, room, 8)
            canvas.panel(track, theme.well, 4)
            sweep = 1.25 * (self._waited_s / 1.5 % 1.0)
            span = (sweep - 0.25, sweep) if known is None else (0.0, known.progress)
            canvas.bar(track, *span, theme.accent)
