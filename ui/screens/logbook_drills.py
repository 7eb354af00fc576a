"""The logbook's page of drills: each one's medal, learning curve and attempts."""

from bisect import bisect_left
from collections.abc import Sequence
from functools import partial

from pygame import FRect

from sim.base.errors import InputError
from sim.base.messages import Text, message, plural, titled
from sim.records.attempt import Attempt
from sim.records.drill_record import DrillRecord
from sim.records.recording import open_recording
from ui.draw.canvas import Canvas
from ui.draw.theme import MEDALS
from ui.panels.progress import MOST_MARKS, ProgressPoint, draw_progress, round_top
from ui.play.drills import syllabus
from ui.play.plan import RunPlan
from ui.play.result import RunResult
from ui.screens.briefing import BriefingScene
from ui.screens.debrief import DebriefScene
from ui.screens.logbook_attempts import AttemptRows
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.game import Game
from ui.shell.menu import Menu, Row
from ui.shell.scene import BACK, Transition, push
from ui.wording import units


class DrillsPage:
    def __init__(self, game: Game) -> None:
        self._game = game
        self._rows: list[Row] = []
        self._names: list[str] = []  # the drill of each row
        self._titles: dict[str, Text] = {}
        self._tried: dict[str, DrillRecord] = {}
        self._attempt_rows: dict[str, AttemptRows] = {}
        self._opened: str | None = None  # the drill whose attempts have the focus
        self.menu = Menu(game, lambda: self._rows, 38)
        self.attempts = Menu(game, self._rows_of_attempts, 34)

    def refresh(self) -> None:
        book, drills = self._game.logbook, {drill.name: drill.title for drill in syllabus()}
        was = self._name if self.menu.index else None
        # What was sailed last comes first, and then the rest in their teaching order.
        by_last = sorted(book.records().items(), key=lambda pair: pair[1].attempts[-1].started)
        self._tried = dict(reversed(by_last))
        self._attempt_rows = {
            name: AttemptRows(self._game, record.attempts, self._debrief)
            for name, record in self._tried.items()
        }
        self._titles = {name: titled(each.attempts[-1].title) for name, each in self._tried.items()}
        self._titles |= drills
        self._names = list(self._titles)
        self._rows = [
            Row(
                title,
                partial(self._open, name),
                f"{len(self._tried[name].attempts)}×" if name in self._tried else "",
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

    @property
    def _name(self) -> str:
        return self._names[min(self.menu.index, len(self._names) - 1)]

    @property
    def _in_attempts(self) -> bool:
        return self._opened == self._name and self._name in self._tried

    def _rows_of_attempts(self) -> Sequence[Row]:
        return self._attempt_rows.get(self._name, ())

    def _open(self, name: str) -> Transition | None:
        if name not in self._tried:
            return self._sail(name)
        self._opened = name
        self.attempts.select(0)
        return None

    def _sail(self, name: str) -> Transition:
        return push(BriefingScene(self._game, RunPlan.load(name)))

    def _debrief(self, attempt: Attempt) -> Transition:
        damaged = self._game.logbook.damaged
        try:
            recording = open_recording(attempt.folder)
            result = RunResult.of_recording(recording)
        except InputError:
            damaged.add(attempt.folder)
            raise
        (damaged.add if recording.spoiled_samples else damaged.discard)(attempt.folder)
        return push(DebriefScene(self._game, result))

    def handle(self, action: Action) -> Transition | None:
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
        theme, record = canvas.theme, self._tried.get(self._name)
        canvas.text(
            self._titles[self._name], (box.left, box.top + 18), 22, bold=True, room=box.w - 170
        )
        if record is None:
            words = message(
                "Not tried yet. Each attempt will be listed here, with your learning curve."
            )
            canvas.paragraph(words, FRect(box.left, box.top + 44, box.w, 60), 15, theme.dim)
            empty = FRect(box.left, box.top + 96, box.width, 0.5 * box.height)
            draw_progress(canvas, empty, message("Score by attempt"), [], 100.0)
            return
        tried, curve, best = record.attempts, record.curve, record.best
        if best is not None and best.score is not None:
            widgets.best_score(canvas, best.score, best.medal, (box.right, box.top + 18))
        rows_height = 34 * int(0.42 * box.height / 34)
        plot = FRect(box.left, box.top + 40, box.width, box.height - rows_height - 66)
        if curve:
            selected = tried[-1 - min(self.attempts.index, len(tried) - 1)]
            self._draw_curve(canvas, plot, curve, selected if self._in_attempts else None)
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
        self, canvas: Canvas, box: FRect, curve: list[Attempt], selected: Attempt | None
    ) -> None:
        """Of a long curve it draws the end, or else the part that has the selected attempt."""
        scored, theme = curve[-1].score is not None, canvas.theme
        first = max(len(curve) - MOST_MARKS, 0)
        if selected is not None:
            first = min(first, bisect_left(curve, selected.started, key=lambda each: each.started))
        curve = curve[first : first + MOST_MARKS]
        picked = next((index for index, each in enumerate(curve) if each is selected), None)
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
        draw_progress(canvas, box, title, marks, top, picked, first + 1)
        if any(mark.hollow for mark in marks):
            key = canvas.text(
                message("not passed"), (box.right, box.top + 8), 11, theme.dim, "midright"
            )
            canvas.disc((key.left - 9, key.centery), 4.5, theme.bad, border=1.5)
