"""The logbook's page of drills: each one's medal, learning curve and attempts."""

import os
from datetime import datetime
from functools import partial

from pygame import FRect

from sim.base.messages import Text, joined, message, message_in, plural, titled
from sim.base.words import clock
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

_MONTHS = (
    message_in("month", "Jan"),
    message_in("month", "Feb"),
    message_in("month", "Mar"),
    message_in("month", "Apr"),
    message_in("month", "May"),
    message_in("month", "Jun"),
    message_in("month", "Jul"),
    message_in("month", "Aug"),
    message_in("month", "Sep"),
    message_in("month", "Oct"),
    message_in("month", "Nov"),
    message_in("month", "Dec"),
)


def _date_text(moment: datetime) -> Text:
    local = moment.astimezone()
    month = _MONTHS[local.month - 1]
    return message("{day} {month} {time}", day=local.day, month=month, time=f"{local:%H:%M}")


class DrillsPage:
    def __init__(self, game: Game) -> None:
        self._game = game
        self._rows: list[Row] = []
        self._names: list[str] = []  # the drill of each row
        self._titles: dict[str, Text] = {}
        self._tried: dict[str, list[Attempt]] = {}  # newest first
        self._attempt_rows: dict[str, list[Row]] = {}
        self._opened: str | None = None  # the drill whose attempts have the focus
        self.menu = Menu(game, lambda: self._rows, 38)
        self.attempts = Menu(game, lambda: self._attempt_rows.get(self._name, []), 34)

    def refresh(self) -> None:
        book, drills = self._game.logbook, {drill.name: drill.title for drill in syllabus()}
        was = self._name if self.menu.index else None
        self._tried, self._attempt_rows = {}, {}
        for attempt in reversed(book.attempts()):
            self._tried.setdefault(attempt.drill, []).append(attempt)
        # What was sailed last comes first, and then the rest in their teaching order.
        self._titles = {name: titled(each[0].title) for name, each in self._tried.items()}
        self._titles |= drills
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
            self._rows.insert(
                0,
                Row(
                    message("Next: {drill}", drill=drills[upcoming]), partial(self._sail, upcoming)
                ),
            )
            self._names.insert(0, upcoming)
        first = upcoming is not None
        self.menu.select(self._names.index(was, first) if was in self._titles else 0)
        self.list_attempts()

    @property
    def _name(self) -> str:
        return self._names[min(self.menu.index, len(self._names) - 1)]

    @property
    def _in_attempts(self) -> bool:
        return self._opened == self._name and self._name in self._tried

    def list_attempts(self) -> None:
        """Make the selected drill's rows of attempts, once: each looks for its recording."""
        if self._name not in self._attempt_rows:
            self._attempt_rows[self._name] = list(map(self._row, self._tried.get(self._name, ())))

    def _row(self, attempt: Attempt) -> Row:
        how = (
            message("Watched")
            if attempt.device == "pilot"
            else message("Practice")
            if attempt.practice
            else ""
        )
        label = joined(
            (_date_text(attempt.started), how or VERDICTS.get(attempt.outcome, "")), "   "
        )
        if attempt.score is None:
            off = units.distance(attempt.rms_cross_track_m, self._game.settings.units)
            result = message("{distance} off", distance=off)
        else:
            result = message("score {score:.0f}", score=attempt.score)
        kept = os.path.isdir(attempt.folder)  # noqa: PTH112
        facts = (
            attempt.steering if kept else message("recording gone"),
            clock(attempt.duration_s),
            result,
        )
        press = partial(self._debrief, attempt) if kept else None
        return Row(label, press, joined(facts, "  ·  "), medal=attempt.medal or "")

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
        self.list_attempts()
        if action is Action.EXTRA:
            return self._sail(self._name)
        if action is Action.BACK:
            inside, self._opened = self._in_attempts, None
            self.attempts.select(0)
            return None if inside else BACK
        return (self.attempts if self._in_attempts else self.menu).handle(action)

    def draw(self, canvas: Canvas, area: FRect) -> None:
        listed, box = widgets.list_and_page(canvas, area)
        self.menu.draw(canvas, listed, not self._in_attempts)
        self._draw_drill(canvas, box.inflate(-36, -24))
        on_next = self.menu.index == 0 and len(self._names) > len(self._titles)
        accept = message("Debrief") if self._in_attempts else message("Attempts")
        wanted: list[widgets.Prompt] = [(Action.ACCEPT, accept), (Action.EXTRA, message("Sail it"))]
        if self._name not in self._tried or (on_next and not self._in_attempts):
            wanted = [(Action.ACCEPT, message("Sail it"))]
        widgets.prompts(canvas, self._game, [*wanted, (Action.BACK, message("Back"))])

    def _draw_drill(self, canvas: Canvas, box: FRect) -> None:
        theme, tried = canvas.theme, self._tried.get(self._name, [])
        canvas.text(
            self._titles[self._name], (box.left, box.top + 18), 22, bold=True, room=box.w - 170
        )
        if not tried:
            words = message(
                "Not tried yet. Each attempt will be listed here, with your learning curve."
            )
            canvas.paragraph(words, FRect(box.left, box.top + 44, box.w, 60), 15, theme.dim)
            empty = FRect(box.left, box.top + 96, box.width, 0.5 * box.height)
            draw_progress(canvas, empty, message("Score by attempt"), [], 100.0)
            return
        curve = [attempt for attempt in reversed(tried) if attempt.counts]
        best = max(curve, key=lambda attempt: attempt.merit, default=None)
        if best is not None and best.score is not None:
            widgets.best_score(canvas, best.score, best.medal, (box.right, box.top + 18))
        rows_height = 34 * int(0.42 * box.height / 34)
        plot = FRect(box.left, box.top + 40, box.width, box.height - rows_height - 66)
        if curve:
            picked = tried[min(self.attempts.index, len(tried) - 1)] if self._in_attempts else None
            self._draw_curve(canvas, plot, curve, curve.index(picked) if picked in curve else None)
        else:
            words = message(
                "Sail it yourself, from its start to its end, to begin your learning curve."
            )
            canvas.paragraph(words, plot.move(0, 4), 15, theme.dim)
        canvas.label(
            plural("{count:,} run", "{count:,} runs", len(tried)), (box.left, plot.bottom + 12)
        )
        self.attempts.draw(
            canvas, FRect(box.left, plot.bottom + 26, box.w, rows_height), self._in_attempts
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
            message("Score by attempt")
            if scored
            else message("Off track by attempt, RMS {unit}: lower is better", unit=unit)
        )
        top = 100.0 if scored else round_top(max(mark.value or 0.0 for mark in marks))
        draw_progress(canvas, box, title, marks, top, picked)
        if any(mark.hollow for mark in marks):
            key = canvas.text(
                message("not passed"), (box.right, box.top + 8), 11, theme.dim, "midright"
            )
            canvas.disc((key.left - 9, key.centery), 4.5, theme.bad, border=1.5)
