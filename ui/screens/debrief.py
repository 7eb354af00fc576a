"""The debrief: the screen after a run, with its result, deductions, track and plots."""

from dataclasses import replace
from functools import partial

from pygame import FRect

from sim.base.messages import message
from sim.sailing.simulation import Simulation
from ui.draw.canvas import Canvas
from ui.panels.run_pictures import RunPictures
from ui.play.drills import drill_after
from ui.play.plan import RunPlan
from ui.play.result import RunResult
from ui.screens.damage_notice import draw_damage
from ui.screens.debrief_panels import VERDICT_HEIGHT, Verdict, draw_deductions
from ui.screens.destinations import ToBriefing, ToCoach, ToReplay, to_retry
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.game import Game
from ui.shell.menu import Menu, Row
from ui.shell.scene import BACK, Scene, Transition, push, swap

_RUN_UP_S = 4.0  # a deduction's replay starts this long before it
_FIGURES_WIDTH = 250


class DebriefScene(Scene):
    scrolls = False

    def __init__(self, game: Game, result: RunResult, fresh: bool = False) -> None:
        """A `fresh` result is one that has just been sailed."""
        super().__init__(game)
        self.result, self._deductions = result, result.deductions
        self._pictures = RunPictures(Simulation(result.plan.scenario).snapshot(), result.track)
        self._picked: int | None = None  # a deduction, while the list has the focus
        self._verdict = Verdict(game, result, fresh)
        self._coach_row, self._next_row = self._row_for_coach(), self._row_for_next_drill()
        rows = self._rows()
        self.menu = Menu(game, lambda: rows, 36)
        if result.medal == "gold" and self._next_row and not self._coach_row:
            self.menu.select(rows.index(self._next_row))
        if fresh and result.summary["outcome"] != "aborted":
            good = "medal" if result.medal else "passed"
            game.sounds.play("failed" if result.summary["outcome"] == "failed" else good)

    def _rows(self) -> list[Row]:
        plan = self.result.plan
        rows = [
            Row(message("Retry") if plan.person_steers else message("Watch again"), self._retry)
        ]
        if not plan.person_steers and plan.user_pilot is None:
            rows.insert(0, Row(message("Your turn"), self._your_turn))
        rows.append(Row(message("Replay, or take over"), partial(self._replay, 0.0)))
        if self._coach_row:
            rows.insert(0 if plan.scenario.name == "coach" else len(rows), self._coach_row)
        if self._next_row:
            rows.append(self._next_row)
        return [*rows, Row(message("Back"), lambda: BACK)]

    def _row_for_coach(self) -> Row | None:
        result = self.result
        if result.folder is None or result.plan.scenario.environment.disturbance is None:
            return None
        return Row(message("Ask the coach"), lambda: push(ToCoach(result)))

    def _row_for_next_drill(self) -> Row | None:
        plan = self.result.plan
        if plan.source and (upcoming := drill_after(plan.scenario.name)):
            return Row(
                message("Next drill"), lambda: swap(ToBriefing(RunPlan.load(upcoming.source)))
            )
        return None

    def _retry(self) -> Transition:
        return swap(to_retry(replace(self.result.plan, take_over=None)))

    def _your_turn(self) -> Transition:
        return swap(to_retry(replace(self.result.plan.changed("pilot", None), person_steers=True)))

    def _replay(self, t_s: float, _: float = 0.0) -> Transition:
        return push(ToReplay(self.result, max(t_s - _RUN_UP_S, 0.0)))

    def handle(self, action: Action) -> Transition | None:
        if action is Action.RETRY:
            return self._retry()
        if action in (Action.ZOOM_IN, Action.ZOOM_OUT) and self._deductions:  # the mouse's wheel
            step = 1 if action is Action.ZOOM_OUT else -1
            self._picked = min(max((self._picked or 0) + step, 0), len(self._deductions) - 1)
        elif action in (Action.LEFT, Action.RIGHT) and self._deductions:
            self._picked = 0 if action is Action.RIGHT else None
        elif self._picked is None:
            return self.menu.handle(action) or super().handle(action)
        elif action in (Action.UP, Action.DOWN):
            self._picked = (self._picked + (1 if action is Action.DOWN else -1)) % len(
                self._deductions
            )
        elif action is Action.ACCEPT:
            return self._replay(self._deductions[self._picked].t_s)
        elif action is Action.BACK:
            self._picked = None
        return None

    def update(self, dt_s: float) -> Transition | None:
        self._verdict.update(dt_s)
        return None

    def draw(self, canvas: Canvas) -> None:
        canvas.surface.fill((9, 34, 56))
        area = widgets.page_area(canvas)
        left = FRect(area.left, area.top, 300, area.height)
        menu = FRect(left.x + 14, left.bottom - 10 - self.menu.height, 272, self.menu.height)
        self._verdict.draw(canvas, left)
        self.menu.draw(canvas, menu, focused=self._picked is None)
        right = FRect(area.left + 312, area.top, area.width - 312, area.height)
        chart = FRect(right.left, right.top, right.width, round(0.54 * right.height))
        reasons = FRect(
            right.left, chart.bottom + 12, round(0.55 * right.w), right.bottom - chart.bottom - 12
        )
        plots = FRect(
            reasons.right + 12, reasons.top, right.right - reasons.right - 12, reasons.height
        )
        figures = FRect(left.x + 20, left.y + VERDICT_HEIGHT, left.w - 40, 0)
        figures.height = menu.top - figures.top - 4
        if figures.height < self._verdict.figures_height:  # they take a slice of the chart instead
            card = FRect(chart.topleft, (_FIGURES_WIDTH, chart.height))
            canvas.panel(card, canvas.theme.sheet, 14)
            figures = card.inflate(-32, -24)
            chart = FRect(card.right + 12, chart.top, chart.right - card.right - 12, chart.height)
        self._verdict.draw_figures(canvas, figures)
        unit = self.game.settings.units
        moments_s = [deduction.t_s for deduction in self._deductions]
        self._pictures.draw_chart(canvas, chart, moments_s, self._picked)
        draw_damage(canvas, chart, self.result.damage)
        self._pictures.draw_plots(canvas, plots, moments_s, self._picked, unit)
        scored = self.result.summary.get("score") is not None
        draw_deductions(canvas, reasons, self._deductions, scored, self._picked, self._replay)
        widgets.prompts(canvas, self.game, self._prompts())

    def _prompts(self) -> list[widgets.Prompt]:
        wanted: list[widgets.Prompt] = [(Action.ACCEPT, message("Select"))]
        if self._picked is not None:
            wanted = [
                (Action.ACCEPT, message("Replay this moment")),
                (Action.LEFT, message("Menu")),
            ]
        elif self._deductions:
            wanted.append((Action.RIGHT, message("Deductions")))
        return [*wanted, (Action.RETRY, message("Retry")), (Action.BACK, message("Back"))]
