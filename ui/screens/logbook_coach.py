"""The logbook's page that plots the coach's fitted parameters, run by run."""

import threading
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from pygame import FRect

from sim.base.messages import Text, message, plural
from sim.coach.kept_fit import kept_fit
from sim.records.attempt import Attempt
from sim.records.drill_record import in_order
from ui.draw.canvas import Canvas
from ui.panels.progress import ProgressPoint, draw_progress, round_top
from ui.play.plan import RunPlan
from ui.screens.briefing import BriefingScene
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.game import Game
from ui.shell.scene import BACK, Transition, push
from ui.wording.fit_words import CANNOT_TELL

COACH_DRILL = "coach"
_MOST_RUNS = 50  # the latest: more would slow the frame, and each may need fitting
_PLOTS = {
    "gaze_m": message("Gaze, m: how far ahead you look"),
    "lead_s": message("Lead, s: how much you anticipate"),
    "delay_s": message("Delay, s: how late you react"),
    "gain_rad_m": message("Gain, rad/m: how hard you steer"),
}


class CoachPage:
    """Plots the fits of the latest vessel's runs. A thread fits those that have none kept."""

    def __init__(self, game: Game) -> None:
        self._game = game
        self._runs: list[Attempt] = []
        self._fits: dict[Path, Mapping[str, Any] | None] = {}  # None for one that cannot be fitted
        self._fitter: threading.Thread | None = None
        self._stopped = False

    def refresh(self) -> None:
        records = self._game.logbook.records().values()
        runs = in_order(run for record in records for run in record.disturbed[-_MOST_RUNS:])
        # A gaze or a gain means something else on another vessel.
        self._runs = [each for each in runs if each.vessel == runs[-1].vessel][-_MOST_RUNS:]
        for folder in self.waiting:
            if fit := kept_fit(folder, compute=False):
                self._fits[folder] = fit
        if self.waiting and not (self._fitter and self._fitter.is_alive()):
            self._fitter = threading.Thread(target=self._fit_the_rest, daemon=True)
            self._fitter.start()

    @property
    def waiting(self) -> list[Path]:
        return [run.folder for run in self._runs if run.folder not in self._fits]

    @property
    def fits(self) -> list[Mapping[str, Any]]:
        return [fit for run in self._runs if (fit := self._fits.get(run.folder))]

    def _fit_the_rest(self) -> None:
        while not self._stopped and (waiting := self.waiting):
            self._fits[waiting[-1]] = kept_fit(waiting[-1])

    def stop(self) -> None:
        self._stopped = True

    def handle(self, action: Action) -> Transition | None:
        if action is Action.ACCEPT:
            return push(BriefingScene(self._game, RunPlan.load(COACH_DRILL)))
        return BACK if action is Action.BACK else None

    def draw(self, canvas: Canvas, area: FRect) -> None:
        canvas.panel(area, canvas.theme.sheet, 14)
        box, fits, waiting = area.inflate(-36, -24), self.fits, self.waiting
        canvas.text(message("How you steer, run by run"), (box.left, box.top + 18), 22, bold=True)
        note: Text = ""
        if waiting:
            note = plural("Fitting {count:,} run…", "Fitting {count:,} runs…", len(waiting))
        if fits:
            note = note or message(
                "In the {vessel}. A bar is the range that the run allows.",
                vessel=self._runs[-1].vessel,
            )
            width, height = (box.width - 28) / 2, (box.height - 44) / 2
            for index, name in enumerate(_PLOTS):
                corner = box.left + index % 2 * (width + 28), box.top + 44 + index // 2 * height
                _draw_parameter(canvas, FRect(corner, (width, height - 6)), name, fits)
        elif not waiting:
            words = message(
                "Hold a straight line while the coach pushes the boat about. It works out how far "
                "ahead you look, how much you anticipate, how late you react and how hard you "
                "steer. Each run adds a point here."
            )
            canvas.paragraph(words, FRect(box.left, box.top + 44, 620, 90), 15, canvas.theme.dim)
        canvas.text(
            note, (box.right, box.top + 20), 13, canvas.theme.dim, "midright", room=box.w - 330
        )
        wanted = ((Action.ACCEPT, message("Sail with the coach")), (Action.BACK, message("Back")))
        widgets.prompts(canvas, self._game, wanted)


def _draw_parameter(canvas: Canvas, box: FRect, name: str, fits: list[Mapping[str, Any]]) -> None:
    marks = []
    for fit in fits:
        low, high = fit["intervals"][name] or (None, None)
        interval = None if low is None or high is None else (low, high)
        marks.append(ProgressPoint(fit[name], canvas.theme.info, interval=interval))
    top = round_top(1.15 * max(mark.value or 0.0 for mark in marks))
    draw_progress(canvas, box, _PLOTS[name], marks, top)
    value = marks[-1].value
    latest = CANNOT_TELL if value is None else message("now {value:.3g}", value=value)
    canvas.text(latest, (box.right, box.top + 8), 13, anchor="midright", bold=True)
