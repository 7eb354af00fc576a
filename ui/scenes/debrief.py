"""After a run: the verdict, why, the track, and another go."""

from dataclasses import replace
from functools import partial

import numpy as np
import pygame
from pygame import FRect

from sim.simulation import Simulation
from ui import units
from ui.figures import clock, litres, percent
from ui.game import Game
from ui.input.actions import Action
from ui.play.drills import drill_after, heading_of
from ui.play.plan import Plan
from ui.play.result import Result
from ui.render.canvas import LINE_SPACING, Canvas, Hotspot
from ui.render.hud.gauges import judged_on_course
from ui.render.plots import draw_pin
from ui.render.run_pictures import RunPictures
from ui.scenes import widgets
from ui.scenes.menu import Menu, Row
from ui.scenes.replay import ReplayScene
from ui.scenes.sail import another_go
from ui.scenes.scene import BACK, Go, Scene, push, swap

_RUN_UP_S = 4.0  # a deduction's replay starts this long before it
_COUNT_UP_S = 0.6
_VERDICTS = {
    "passed": "Passed",
    "failed": "Not passed",
    "finished": "Finished",
    "aborted": "Stopped",
}


class DebriefScene(Scene):
    def __init__(self, game: Game, result: Result, fresh: bool = False) -> None:
        """A `fresh` result is one that has just been sailed."""
        super().__init__(game)
        self.result, self._deductions = result, result.deductions
        self._pictures = RunPictures(Simulation(result.plan.scenario), result.track, result.events)
        self._picked: int | None = None  # a deduction, while the list has the focus
        self._shown_s = 0.0 if fresh else _COUNT_UP_S
        best = game.logbook.best(result.plan.scenario.name)
        self._best_score = best.score if best else None
        self._is_best = bool(
            fresh and best and result.folder and best.folder == result.folder.resolve()
        )
        rows = self._rows()
        self.menu = Menu(game, lambda: rows, 36)
        if fresh and result.summary["outcome"] != "aborted":
            good = "medal" if result.summary.get("medal") else "passed"
            game.sounds.play("failed" if result.summary["outcome"] == "failed" else good)

    def _rows(self) -> list[Row]:
        plan, game = self.result.plan, self.game
        rows = [Row("Retry" if plan.person_steers else "Watch again", self._retry)]
        if not plan.person_steers and plan.user_pilot is None:
            rows.insert(0, Row("Your turn", self._your_turn))
        rows.append(Row("Replay, or take over", partial(self._replay, 0.0)))
        if self.result.folder is not None and plan.scenario.environment.disturbance is not None:
            rows.insert(
                len(rows) * (plan.scenario.name != "coach"), Row("Ask the coach", self._coach)
            )
        if plan.source and (upcoming := drill_after(plan.scenario.name)):
            rows.append(Row("Next drill", partial(_brief, game, upcoming.source)))
        return [*rows, Row("Back", lambda: BACK)]

    def _coach(self) -> Go:
        from ui.scenes.coach import CoachScene

        return push(CoachScene(self.game, self.result))

    def _retry(self) -> Go:
        return another_go(self.game, replace(self.result.plan, take_over=None))

    def _your_turn(self) -> Go:
        return another_go(
            self.game, replace(self.result.plan.changed("pilot", None), person_steers=True)
        )

    def _replay(self, t_s: float, _: float = 0.0) -> Go:
        return push(ReplayScene(self.game, self.result, max(t_s - _RUN_UP_S, 0.0)))

    def handle(self, action: Action) -> Go | None:
        if action is Action.RETRY:
            return self._retry()
        if action in (Action.LEFT, Action.RIGHT) and self._deductions:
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

    def update(self, dt_s: float) -> Go | None:
        self._shown_s += dt_s
        return None

    def draw(self, canvas: Canvas) -> None:
        canvas.surface.fill((9, 34, 56))
        area = widgets.page_area(canvas)
        self._draw_verdict(canvas, FRect(area.left, area.top, 300, area.height))
        right = FRect(area.left + 312, area.top, area.width - 312, area.height)
        chart = FRect(right.left, right.top, right.width, round(0.54 * right.height))
        reasons = FRect(
            right.left, chart.bottom + 12, round(0.55 * right.w), right.bottom - chart.bottom - 12
        )
        plots = FRect(
            reasons.right + 12, reasons.top, right.right - reasons.right - 12, reasons.height
        )
        moments_s = [deduction.t_s for deduction in self._deductions]
        self._pictures.draw_chart(canvas, chart, moments_s, self._picked)
        self._pictures.draw_plots(canvas, plots, moments_s, self._picked, self.game.settings.units)
        self._draw_reasons(canvas, reasons)
        wanted: list[widgets.Prompt] = [
            (Action.ACCEPT, "Select" if self._picked is None else "Replay this moment")
        ]
        wanted += [
            (
                Action.RIGHT if self._picked is None else Action.LEFT,
                "Deductions" if self._picked is None else "Menu",
            )
        ] * bool(self._deductions)
        widgets.prompts(
            canvas, self.game, [*wanted, (Action.RETRY, "Retry"), (Action.BACK, "Back")]
        )

    def _remark(self) -> str:
        plan, summary = self.result.plan, self.result.summary
        score = summary.get("score")
        if self.result.folder is None:
            return "This run could not be recorded."
        if summary["outcome"] != "passed" or score is None:
            reason = str(summary.get("reason", ""))
            return reason[:1].upper() + reason[1:] + "."
        if not plan.person_steers or (plan.is_practice and plan.source):
            return "Practice earns no medal." if plan.person_steers else "Steered by a model."
        better = [
            f"{name.title()} needs {least:g}."
            for name, least in plan.scenario.medals
            if least > score
        ]
        best = (
            "A new best! "
            if self._is_best
            else f"Your best is {self._best_score:.0f}. "
            if self._best_score
            else ""
        )
        return best + "".join(better[-1:])

    def _draw_verdict(self, canvas: Canvas, box: FRect) -> None:
        theme, summary, scenario = canvas.theme, self.result.summary, self.result.plan.scenario
        canvas.panel(box, theme.sheet, 14)
        left, room, top = box.left + 20, box.width - 40, box.top
        canvas.label(heading_of(scenario.name) or "Debrief", (left, top + 22), colour=theme.accent)
        canvas.text(scenario.title, (left, top + 43), 17, bold=True, room=room)
        colour = {"passed": theme.good, "failed": theme.bad}.get(summary["outcome"], theme.text)
        verdict, score = _VERDICTS.get(summary["outcome"], "Stopped"), summary.get("score")
        if score is None:
            canvas.text(verdict, (left, top + 92), 36, colour, bold=True)
        else:
            counted = min(self._shown_s / _COUNT_UP_S, 1.0)
            shown = canvas.figure(
                f"{score * (1.0 - (1.0 - counted) ** 3):.0f}", (left, top + 88), 46
            )
            canvas.text("/ 100", (shown.right + 6, top + 99), 14, theme.dim)
            medal = summary.get("medal") if counted == 1.0 else None
            canvas.text(
                f"{verdict}: {medal}" if medal else verdict,
                (left, top + 126),
                17,
                colour,
                bold=True,
            )
            if medal:
                widgets.medal(canvas, medal, (box.right - 58, top + 98), 36)
        canvas.paragraph(self._remark(), FRect(left, top + 140, room, 38), 13, theme.dim)
        menu = FRect(
            box.left + 14, box.bottom - 10 - self.menu.height, box.width - 28, self.menu.height
        )
        figures = self._figures()[: int((menu.top - top - 186) / 21)]
        for row, (name, value) in enumerate(figures):
            canvas.text(name, (left, top + 194 + 21 * row), 13, theme.dim)
            canvas.text(
                value, (left + room, top + 194 + 21 * row), 13, anchor="midright", bold=True
            )
        self.menu.draw(canvas, menu, focused=self._picked is None)

    def _figures(self) -> list[tuple[str, str]]:
        summary, unit = self.result.summary, self.game.settings.units
        rows = [(part, f"{share:g} %") for part, share in (summary.get("parts") or {}).items()]
        rows.append(("Time", clock(summary["duration_s"])))
        if judged_on_course(self.result.plan.scenario):
            rows += [
                ("Off track, RMS", units.distance(summary["rms_cross_track_m"], unit)),
                ("Off track, worst", units.distance(summary["max_cross_track_m"], unit)),
                ("Fuel-loss index", percent(summary["fuel_loss_index"])),
                ("    from the longer path", percent(summary["fuel_loss_path"])),
                ("    from the rudder's drag", percent(summary["fuel_loss_rudder"])),
                ("Preview error, RMS", units.distance(summary["rms_preview_error_m"], unit)),
            ]
        return [
            *rows,
            ("Fuel burned, estimated", litres(summary["fuel_l"])),
            ("Contacts", str(summary["contacts"])),
        ]

    def _draw_reasons(self, canvas: Canvas, box: FRect) -> None:
        theme, deductions = canvas.theme, self._deductions
        canvas.panel(box, theme.sheet, 14)
        canvas.label("Where the points went", (box.left + 16, box.top + 20))
        if not deductions:
            scored = self.result.summary.get("score") is not None
            words = "Nothing to deduct. A clean run." if scored else "This run has no score."
            canvas.text(
                words, (box.left + 16, box.top + 50), 15, theme.good if scored else theme.dim
            )
            return
        room, pitch = box.width - 128, 13 * LINE_SPACING
        heights = [
            min(len(canvas.wrap(each.text, 13, room)), 4) * pitch + 10 for each in deductions
        ]
        first, y = 0, box.top + 36
        while (
            self._picked
            and first < self._picked
            and y + sum(heights[first : self._picked + 1]) > box.bottom - 8
        ):
            first += 1
        last = first + int(np.searchsorted(np.cumsum(heights[first:]), box.bottom - 8 - y, "right"))
        if first or last < len(deductions):
            canvas.text(
                f"{first + 1}–{last} of {len(deductions)}",
                (box.right - 16, box.top + 20),
                12,
                theme.accent,
                "midright",
            )
        for index in range(first, last):
            deduction, row = (
                deductions[index],
                pygame.FRect(box.left + 8, y, box.width - 16, heights[index]),
            )
            if index == self._picked:
                canvas.panel(row, (255, 255, 255, 30), 8)
            draw_pin(canvas, (row.left + 17, y + 14), index + 1, index == self._picked)
            canvas.text(clock(deduction.t_s), (row.left + 32, y + 14), 11, theme.dim)
            canvas.paragraph(deduction.text, FRect(row.left + 72, y + 5, room, row.height - 10), 13)
            cost = "Fail" if deduction.fails else f"−{deduction.points:g}"
            canvas.text(cost, (row.right - 8, y + 14), 14, theme.bad, "midright", bold=True)
            canvas.hotspots.append(Hotspot(row, partial(self._replay, deduction.t_s)))
            y = row.bottom


def _brief(game: Game, source: str) -> Go:
    from ui.scenes.briefing import BriefingScene

    return swap(BriefingScene(game, Plan.load(source)))
