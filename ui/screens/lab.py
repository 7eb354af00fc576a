"""The Lab: the player tunes a model of a helmsman as it steers, beside a map of its stability."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np
from pygame import FRect

from sim.base.messages import Text, message, titled
from sim.lab.linear.gain_bands import main_band
from sim.pilots.human import HumanSpec
from ui.draw.canvas import Canvas
from ui.panels.plots import draw_strip
from ui.panels.stability_map import MapMarker, StabilityMap
from ui.play.experiment import Experiment
from ui.screens.briefing import steering_titles, titles_of
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.game import Game
from ui.shell.menu import Menu, Row, choice
from ui.shell.scene import BACK, Scene, Transition
from ui.topview.camera import Follower
from ui.topview.view import Overlay, WorldView

_PACES = {1: "1×", 2: "2×", 4: "4×", 8: "8×", 16: "16×"}


class _Setting(NamedTuple):
    """How the menu shows one of the human model's settings."""

    label: Text
    value_format: str
    note: Text


class LabVerdict(NamedTuple):
    """Whether the model holds the vessel steady, and why, or what to change."""

    heading: Text
    advice: Text


_SETTINGS = {
    "gain_rad_m": _Setting(
        message("Gain"),
        "{:.3g} rad/m",
        message("Rudder for each metre between the course and the spot that he watches."),
    ),
    "gaze_m": _Setting(
        message("Gaze"), "{:,.0f} m", message("How far ahead he looks. Beginners stare at the bow.")
    ),
    "lead_s": _Setting(
        message("Lead"),
        "{:.1f} s",
        message("How far he anticipates, easing the helm before she gets there."),
    ),
    "delay_s": _Setting(message("Delay"), "{:.2f} s", message("How long he takes to react.")),
}
# A push when the settings become unstable. On a calm sea the weave would be slow to show.
_CROSSING_SHOVE = 0.5
_EDGE, _PAD, _MENU_WIDTH = 16, 16, 300


class LabScene(Scene):
    def __init__(self, game: Game) -> None:
        super().__init__(game)
        self.menu = Menu(game, self._rows, 36)
        self._choose_vessel("cruiser")

    def _choose_vessel(self, name: str) -> None:
        self._begin(name, None, None)
        # A ship's weave takes minutes.
        self.pace = max(pace for pace in _PACES if pace <= max(self.experiment.response_s / 2, 1))

    def _restart(self, steering: str | None = None) -> None:
        scenario, zoom = self.experiment.scenario, self._follower.zoom
        self._begin(scenario.vessel.name, steering or scenario.steering.name, self.experiment.pilot)
        self._follower.zoom = zoom

    def _begin(self, vessel: str, steering: str | None, pilot: HumanSpec | None) -> None:
        self.experiment = experiment = Experiment(vessel, steering, pilot)
        self._snapshot = experiment.snapshot()
        self._steering_titles = steering_titles(experiment.scenario.vessel)
        self._view = WorldView(self._snapshot.site)
        self._follower = Follower(experiment.scenario.vessel)
        self._follower.zoom_by(-1)
        self._follower.follow(experiment.sample, 0.0)
        self._make_map()

    def _make_map(self) -> None:
        scenario = self.experiment.scenario
        self._map = StabilityMap(scenario.vessel, scenario.steering, self.experiment.manner)

    @property
    def _marker(self) -> MapMarker:
        return MapMarker(self.experiment.pilot.gaze_m, self.experiment.pilot.gain_rad_m)

    @property
    def steady(self) -> bool:
        return self._map.holds(self._marker)

    def _adjust(self, key: str, by: int) -> None:
        was_steady, manner = self.steady, self.experiment.manner
        self.experiment.adjust(key, by)
        if self.experiment.manner != manner:
            self._make_map()
        if was_steady and not self.steady:
            self.experiment.run.shove(_CROSSING_SHOVE)

    def _rows(self) -> list[Row]:
        scenario = self.experiment.scenario
        settings = [
            Row(
                label,
                None,
                form.format(getattr(scenario.pilot, key)),
                partial(self._adjust, key),
                note,
            )
            for key, (label, form, note) in _SETTINGS.items()
        ]
        steering, vessel = scenario.steering, scenario.vessel
        return [
            *settings,
            choice(
                message("Steering"),
                self._steering_titles,
                steering.name,
                self._restart,
                titled(steering.description),
            ),
            choice(
                message("Vessel"),
                titles_of("vessel"),
                vessel.name,
                self._choose_vessel,
                titled(vessel.description),
            ),
            choice(
                message("Time"),
                _PACES,
                self.pace,
                partial(setattr, self, "pace"),
                message("How fast the clock runs."),
            ),
        ]

    def handle(self, action: Action) -> Transition | None:
        if action is Action.BACK:
            return BACK
        if action is Action.EXTRA:
            self.experiment.run.shove()
        elif action is Action.RETRY:
            self._restart()
        elif action in (Action.ZOOM_IN, Action.ZOOM_OUT):
            self._follower.zoom_by(1 if action is Action.ZOOM_IN else -1)
        return self.menu.handle(action)

    def update(self, dt_s: float) -> Transition | None:
        if self.experiment.run.done:
            self._restart()
        self.experiment.advance(self.pace * min(dt_s, 0.1))
        self._snapshot = self.experiment.snapshot()
        self._follower.follow(self._snapshot.sample, dt_s)
        self._view.follow(self._snapshot, self._follower, dt_s)
        return None

    def verdict(self) -> LabVerdict:
        pilot, trace = self.experiment.pilot, self.experiment.trace
        band = main_band(self._map.bands_at(pilot.gaze_m))
        if self.steady:
            hard_over_deg = 0.95 * self.experiment.scenario.vessel.rudder.max_deg
            recent = list(trace)[-len(trace) // 4 :]
            if any(abs(sample.rudder_deg) > hard_over_deg for sample in recent):
                return LabVerdict(
                    message("Steady, if gently"),
                    message("The map is for small upsets, and her rudder is hitting its stops."),
                )
            return LabVerdict(message("Steady"), message("A small upset dies away."))
        if band is None:
            return LabVerdict(
                message("Weaving"),
                message("No gain holds her. Look further ahead, or anticipate more."),
            )
        _, highest_rad_m = band
        if pilot.gain_rad_m > highest_rad_m:
            return LabVerdict(
                message("Weaving"),
                message("Too much rudder, too late. Lower the gain or the delay."),
            )
        return LabVerdict(
            message("Weaving"), message("Too little rudder. Raise the gain, or look further.")
        )

    def draw(self, canvas: Canvas) -> None:
        snapshot, overlay = self._snapshot, Overlay(aids=("rudder", "gaze"))
        height = canvas.height - _EDGE - widgets.PROMPTS_HEIGHT - 6
        width = min(0.33 * canvas.width, 440)
        camera = self._follower.camera(canvas.surface.size)
        aside_m = 0.5 * (width - _MENU_WIDTH) * canvas.scale / camera.px_per_m  # between the cards
        self._view.draw(canvas, replace(camera, east_m=camera.east_m + aside_m), snapshot, overlay)
        self._draw_settings(canvas, FRect(_EDGE, _EDGE, _MENU_WIDTH, self.menu.height + 140))
        self._draw_findings(
            canvas, FRect(canvas.width - _EDGE - width, _EDGE, width, min(height, 664))
        )
        wanted: list[widgets.Prompt] = [
            ((Action.UP, Action.DOWN), message("Choose")),
            ((Action.LEFT, Action.RIGHT), message("Change")),
            (Action.EXTRA, message("Shove her")),
            (Action.RETRY, message("Start again")),
            (Action.BACK, message("Back")),
            ((Action.ZOOM_IN, Action.ZOOM_OUT), message("Zoom")),
        ]
        widgets.prompts(canvas, self.game, wanted)

    def _draw_settings(self, canvas: Canvas, card: FRect) -> None:
        theme, inside = canvas.theme, card.inflate(-2 * _PAD, -2 * _PAD)
        canvas.panel(card, theme.sheet, 14)
        canvas.label(message("Lab"), (inside.left, inside.top + 6), colour=theme.accent)
        canvas.text(message("A model steers"), (inside.left, inside.top + 30), 22, bold=True)
        rows = FRect(inside.left, inside.top + 56, inside.width, self.menu.height)
        self.menu.draw(canvas, rows)
        if row := self.menu.selected:
            room = FRect(inside.left, rows.bottom + 6, inside.width, inside.bottom - rows.bottom)
            canvas.paragraph(row.note, room, 13, theme.dim)

    def _draw_findings(self, canvas: Canvas, card: FRect) -> None:
        theme, inside, experiment = (
            canvas.theme,
            card.inflate(-2 * _PAD, -2 * _PAD),
            self.experiment,
        )
        canvas.panel(card, theme.sheet, 14)
        heading, advice = self.verdict()
        colour = theme.good if self.steady else theme.bad
        canvas.text(heading, (inside.left, inside.top + 12), 22, colour, bold=True)
        canvas.paragraph(
            advice, FRect(inside.left, inside.top + 28, inside.width, 38), 13, theme.dim
        )
        strip_height = 0.17 * inside.height
        chart = FRect(
            inside.left, inside.top + 68, inside.width, inside.height - 74 - 2 * strip_height
        )
        self._map.draw(canvas, chart, [self._marker])

        times_s, off_m, rudder_deg = np.array(
            [(s.t_s, s.cross_track_m, s.rudder_deg) for s in experiment.trace]
        ).T
        shares = np.clip(1.0 + (times_s - times_s[-1]) / experiment.shown_s, 0.0, 1.0)
        strip = FRect(inside.left, chart.bottom + 6, inside.width, strip_height)
        track = (
            message("Off track, last {seconds:,.0f} s", seconds=experiment.shown_s),
            off_m,
            theme.accent,
        )
        draw_strip(canvas, strip, shares, [track], " m", 0.2 * experiment.scenario.vessel.length_m)
        draw_strip(
            canvas,
            strip.move(0, strip_height),
            shares,
            [(message("Rudder"), rudder_deg, theme.info)],
            "°",
            10,
        )
