"""The logbook's page of drills: each one's medal, learning curve and attempts."""

import os
from functools import partial

from pygame import FRect

from sim.base.words import counted
from sim.records.attempt import Attempt
from sim.records.recording import read_recording
from ui.draw.canvas import Canvas
from ui.draw.theme import MEDALS
from ui.panels.progress import ProgressPoint, draw_progress, round_top
from ui.play.drills import syllabus
from ui.play.plan import RunPlan
from ui.play.result import RunResult
from ui.screens.briefing import BriefingScene
from ui.screens.debrief import DebriefScene
from ui.screens.debrief_panels import VERDICTS
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.game import Game
from ui.shell.menu import Menu, Row
from ui.shell.scene import BACK, Transition, push
from ui.wording import units
from ui.wording.figures import clock


class DrillsPage:
    def __init__(self, game: Game) -> None:
        self._game = game
        self._rows: list[Row] = []
        self._names: list[str] = []  # the drill of each row
        self._titles: dict[str, str] = {}
        self._tried: dict[str, list[Attempt]] = {}  # newest first
        self._attempt_rows: dict[str, list[Row]] = {}
        self._opened: str | None = None  # the drill whose attempts have the focus
        self.menu = Menu(game, lambda: self._rows, 38)
        self.attempts = Menu(game, self._rows_of_attempts, 34)

    def refresh(self) -> None:
        book, drills = self._game.logbook, {drill.name: drill.title for drill in syllabus()}
        was = self._name if self.menu.index else None
        self._tried, self._attempt_rows = {}, {}
        for attempt in reversed(book.attempts()):
            self._tried.setdefault(attempt.drill, []).append(attempt)
        # What was sailed last comes first, and then the rest in their teaching order.
        self._titles = {name: each[0].title for name, each in self._tried.items()} | drills
        self._names = list(self._titles)
        self._rows = [
            Row(
                title,
                partial(self._open, name),
                f"{len(self._tried[name])}×" if name in self._tried else "",
                medal=book.medal(name) or "",
            )
            for name, title in self._titles.items()
        ]
        if (upcoming := book.next_drill(list(drills))) is not None:
            self._rows.insert(0, Row(f"Next: {drills[upcoming]}", partial(self._sail, upcoming)))
            self._names.insert(0, upcoming)
        first = upcoming is not None
        self.menu.select(self._names.index(was, first) if was in self._titles else 0)

    @property
    def _name(self) -> str:
        return self._names[min(self.menu.index, len(self._names) - 1)]

    @property
    def _inside(self) -> bool:
        return self._opened == self._name and self._name in self._tried

    def _rows_of_attempts(self) -> list[Row]:
        if self._name not in self._attempt_rows:
            self._attempt_rows[self._name] = list(map(self._row, self._tried.get(self._name, ())))
        return self._attempt_rows[self._name]

    def _row(self, attempt: Attempt) -> Row:
        started = attempt.started.astimezone()
        how = "Watched" if attempt.device == "pilot" else "Practice" if attempt.practice else ""
        label = f"{started.day} {started:%b %H:%M}   {how or VERDICTS.get(attempt.outcome, '')}"
        result = f"{units.distance(attempt.rms_cross_track_m, self._game.settings.units)} off"
        result = result if attempt.score is None else f"score {attempt.score:.0f}"
        kept = os.path.isdir(attempt.folder)  # noqa: PTH112
        facts = (attempt.steering if kept else "recording gone", clock(attempt.duration_s), result)
        press = partial(self._debrief, attempt) if kept else None
        return Row(label, press, "  ·  ".join(facts), medal=attempt.medal or "")

    def _open(self, name: str) -> Transition | None:
        if name not in self._tried:
            return self._sail(name)
        self._opened = name
        self.attempts.select(0)
        return None

    def _sail(self, name: str) -> Transition:
        return push(BriefingScene(self._game, RunPlan.load(name)))

    def _debrief(self, attempt: Attempt) -> Transition:
        return push(
            DebriefScene(self._game, RunResult.of_recording(read_recording(attempt.folder)))
        )

    def handle(self, action: Action) -> Transition | None:
        if action is Action.EXTRA:
            return self._sail(self._name)
        if action is Action.BACK:
            inside, self._opened = self._inside, None
            self.attempts.select(0)
            return None if inside else BACK
        return (self.attempts if self._inside else self.menu).handle(action)

    def draw(self, canvas: Canvas, area: FRect) -> None:
        listed, box = widgets.list_and_page(canvas, area)
        self.menu.draw(canvas, listed, not self._inside)
        self._draw_drill(canvas, box.inflate(-36, -24))
        on_next = self.menu.index == 0 and len(self._names) > len(self._titles)
        accept = "Debrief" if self._inside else "Attempts"
        wanted: list[widgets.Prompt] = [(Action.ACCEPT, accept), (Action.EXTRA, "Sail it")]
        if self._name not in self._tried or (on_next and not self._inside):
            wanted = [(Action.ACCEPT, "Sail it")]
        widgets.prompts(canvas, self._game, [*wanted, (Action.BACK, "Back")])

    def _draw_drill(self, canvas: Canvas, box: FRect) -> None:
        theme, tried = canvas.theme, self._tried.get(self._name, [])
        canvas.text(
            self._titles[self._name], (box.left, box.top + 18), 22, bold=True, room=box.w - 170
        )
        if not tried:
            words = "Not tried yet. Each attempt will be listed here, with your learning curve."
            canvas.paragraph(words, FRect(box.left, box.top + 44, box.w, 60), 15, theme.dim)
            empty = FRect(box.left, box.top + 96, box.width, 0.5 * box.height)
            draw_progress(canvas, empty, "Score by attempt", [], 100.0)
            return
        curve = [attempt for attempt in reversed(tried) if attempt.counts]
        best = max(curve, key=lambda attempt: attempt.merit, default=None)
        if best is not None and best.score is not None:
            widgets.best_score(canvas, best.score, best.medal, (box.right, box.top + 18))
        rows_height = 34 * int(0.42 * box.height / 34)
        plot = FRect(box.left, box.top + 40, box.width, box.height - rows_height - 66)
        if curve:
            picked = tried[min(self.attempts.index, len(tried) - 1)] if self._inside else None
            self._draw_curve(canvas, plot, curve, curve.index(picked) if picked in curve else None)
        else:
            words = "Sail it yourself, from its start to its end, to begin your learning curve."
            canvas.paragraph(words, plot.move(0, 4), 15, theme.dim)
        canvas.label(counted(len(tried), "run"), (box.left, plot.bottom + 12))
        self.attempts.draw(
            canvas, FRect(box.left, plot.bottom + 26, box.w, rows_height), self._inside
        )

    def _draw_curve(
        self, canvas: Canvas, box: FRect, curve: list[Attempt], picked: int | None
    ) -> None:
        scored, theme = curve[-1].score is not None, canvas.theme
        unit_m, unit = units.length_unit(self._game.settings.units)
        marks = [
            ProgressPoint(
                attempt.score if scored else attempt.rms_cross_track_m / unit_m,
                MEDALS.get(attempt.medal or "", theme.info if attempt.succeeded else theme.bad),
                hollow=not attempt.succeeded,
            )
            for attempt in curve
        ]
        title = (
            "Score by attempt" if scored else f"Off track by attempt, RMS {unit}: lower is better"
        )
        top = 100.0 if scored else round_top(max(mark.value or 0.0 for mark in marks))
        draw_progress(canvas, box, title, marks, top, picked)
        if any(mark.hollow for mark in marks):
            key = canvas.text("not passed", (box.right, box.top + 8), 11, theme.dim, "midright")
            canvas.disc((key.left - 9, key.centery), 4.5, theme.bad, border=1.5)
