"""Where each instrument goes."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from pygame import FRect

from sim.base.maths import KNOT_M_S
from sim.base.messages import Text
from sim.sailing.snapshot import Snapshot
from sim.vessel.physics import STEP_S
from sim.vessel.step import Sample
from ui.draw.canvas import Canvas
from ui.draw.sprites import Point
from ui.panels.hud import dials, gauges
from ui.panels.hud.compass import draw_compass
from ui.panels.hud.inset import ChartInset
from ui.panels.hud.notices import Room
from ui.panels.hud.task_list import draw_task_list
from ui.topview import goals
from ui.topview.camera import Camera
from ui.topview.overview import places_of_interest_m
from ui.topview.view import Overlay, WorldView
from ui.wording.figures import clock

EDGE = 14
INSTRUMENTS_HEIGHT = 2 * dials.RADIUS
_SIDE_WIDTH = 168
_COUNTDOWN_S, _COUNTDOWN_SHARE = 60.0, 0.25  # at the drill's own pace; of the time allowed
_TURN_SCALES = (0.25, 0.5, 1, 2, 5, 10, 20, 40, 60)  # deg/s


@dataclass
class Status:
    """What the instruments show beside the snapshot."""

    heading: Text  # over the title
    track_m: NDArray[np.float64]
    unit: str
    hide_score: bool = False
    pace: float = 1
    badge: Text = ""  # who steers, or why the run does not count


class Hud:
    def __init__(self, view: WorldView) -> None:
        self._scenario, self._view, vessel = view.scenario, view, view.scenario.vessel
        self._inset = ChartInset(view, places_of_interest_m(view))
        self._allowed_s, self._max_rudder_deg = view.site.allowed_s, vessel.rudder.max_deg
        hard_over_deg_s = math.degrees(0.45 * vessel.service_speed_kn * KNOT_M_S / vessel.length_m)
        self._turn_scale = next((s for s in _TURN_SCALES if s >= hard_over_deg_s), _TURN_SCALES[-1])

    def draw(
        self,
        canvas: Canvas,
        camera: Camera,
        snapshot: Snapshot,
        overlay: Overlay,
        status: Status,
        foot: float,
    ) -> None:
        """The lower instruments stand on `foot`."""
        scenario, sample = self._scenario, snapshot.sample
        near_line = abs(sample.cross_track_m) < 4.0 * scenario.course.corridor_m
        goal_m = goals.present_goal_m(snapshot.shapes)
        if goal_m is not None and not (near_line and gauges.judged_on_course(scenario)):
            goals.draw_pointer(
                canvas, camera, sample.place_m, goal_m, status.unit, canvas.theme.good
            )
        if (vessel_m := self._view.closing_vessel_m(snapshot)) is not None:
            goals.draw_pointer(
                canvas,
                camera,
                sample.place_m,
                vessel_m,
                status.unit,
                canvas.theme.accent,
                "Vessel, ",
            )
        tasks = (
            [task._replace(broken=False) for task in snapshot.tasks]
            if status.hide_score
            else list(snapshot.tasks)
        )
        draw_task_list(canvas, (EDGE, EDGE), status.heading, scenario, tasks)
        course_deg = sample.heading_deg - sample.heading_error_deg if scenario.show_course else None
        draw_compass(canvas, EDGE, sample.heading_deg, course_deg)
        self._draw_side(canvas, camera, snapshot, status)

        top = foot - INSTRUMENTS_HEIGHT
        lever = FRect(EDGE, top, 62, INSTRUMENTS_HEIGHT)
        gauges.draw_throttle(canvas, lever, sample, scenario.vessel.engine.max_rpm or 1.0)
        figures = FRect(lever.right + 6, top, 282, INSTRUMENTS_HEIGHT)
        gauges.draw_figures(canvas, figures, scenario, sample, status.unit, status.hide_score)
        gauges.draw_weather(
            canvas, (EDGE, top - 6), scenario, sample, snapshot.depth_m, camera.up_rad, status.unit
        )
        self._draw_dials(canvas, snapshot.sample, overlay, top + dials.RADIUS)
        if scenario.geography and scenario.geography.attribution:
            at = (canvas.width - EDGE, top - 10)
            canvas.text(scenario.geography.attribution, at, 11, anchor="midright", room=400)

    def _draw_dials(self, canvas: Canvas, sample: Sample, overlay: Overlay, y: float) -> None:
        pitch = 2 * dials.RADIUS + 6
        x = canvas.width - EDGE - dials.RADIUS
        rate = sample.yaw_rate_deg_s
        reading = f"{abs(rate):.1f}°/s" if self._turn_scale > 2 else f"{abs(60 * rate):.0f}°/min"
        dials.draw_dial(canvas, (x, y), "Turn rate", reading, rate / self._turn_scale, 10)
        if "rudder" in overlay.aids:
            self._draw_rudder(canvas, (x - pitch, y), sample)
            x -= pitch
        title = self._scenario.steering.title or self._scenario.steering.kind
        dials.draw_wheel(canvas, (x - pitch, y), sample.helm_deg, sample.reaction_torque_n_m, title)

    def _draw_rudder(self, canvas: Canvas, centre: Point, sample: Sample) -> None:
        name, most_deg = "Rudder", self._max_rudder_deg
        # A ship's rudder follows seconds behind, and her wheel is set by its order.
        behind = abs(sample.rudder_order_deg - sample.rudder_deg) > 1.0
        if behind and self._scenario.steering.wheel_return == "stays":
            name = f"Order {_sided(sample.rudder_order_deg)}"
        reading, share = _sided(sample.rudder_deg), sample.rudder_deg / most_deg
        dials.draw_dial(canvas, centre, name, reading, share, round(most_deg / 5))
        dials.draw_order(canvas, centre, sample.rudder_order_deg / most_deg)

    def _draw_clock(self, canvas: Canvas, at: Point, t_s: float, pace: float) -> None:
        """It counts down when time is about to fail the drill."""
        theme, scenario, left_s = canvas.theme, self._scenario, self._allowed_s - t_s
        warning_s = min(_COUNTDOWN_S * scenario.time_scale, _COUNTDOWN_SHARE * self._allowed_s)
        if scenario.objectives and left_s < warning_s:
            canvas.label("Time left", at, colour=theme.bad)
            canvas.figure(clock(math.ceil(left_s - STEP_S)), (at[0], at[1] + 22), 20, theme.bad)
        else:
            timing, colour = ("Time", None) if pace == 1 else (f"Time {pace:g}×", theme.accent)
            canvas.label(timing, at, colour=colour)
            canvas.figure(clock(t_s), (at[0], at[1] + 22), 20)

    def _draw_side(
        self, canvas: Canvas, camera: Camera, snapshot: Snapshot, status: Status
    ) -> None:
        theme, box = canvas.theme, FRect(canvas.width - EDGE - _SIDE_WIDTH, EDGE, _SIDE_WIDTH, 58)
        canvas.panel(box)
        self._draw_clock(canvas, (box.left + 14, box.top + 17), snapshot.sample.t_s, status.pace)
        if snapshot.score is not None and not status.hide_score:
            colour = theme.text if snapshot.score >= self._scenario.medals.bronze else theme.bad
            canvas.label("Score", (box.right - 14, box.top + 17), "midright")
            canvas.figure(
                f"{snapshot.score:.0f}", (box.right - 14, box.top + 39), 24, colour, "midright"
            )
        chart = FRect(box.left, box.bottom + 6, _SIDE_WIDTH, 150)
        self._inset.draw(canvas, chart, snapshot, status.track_m)
        gauges.draw_scale_bar(canvas, (chart.right, chart.bottom + 17), camera, status.unit)
        if status.badge:
            plate = FRect(
                0, chart.bottom + 34, min(canvas.text_width(status.badge, 12, True), 220) + 20, 22
            )
            plate.right = chart.right
            canvas.panel(plate, theme.info, 8)
            canvas.text(status.badge, plate.center, 12, theme.ink, "center", True, 220)


def _sided(angle_deg: float) -> str:
    whole = round(angle_deg)
    return f"{'P ' if whole < 0 else 'S ' if whole else ''}{abs(whole)}°"


def room_for_words(canvas: Canvas, foot: float) -> Room:
    left, right = EDGE + 358, canvas.width - EDGE - 3 * (INSTRUMENTS_HEIGHT + 6) - 2
    low = FRect(left, foot - INSTRUMENTS_HEIGHT, right - left, INSTRUMENTS_HEIGHT)
    half = min(low.centerx - left, 250.0)
    side_top = EDGE + 250
    return Room(
        FRect(canvas.width / 2 - 220, 98, 440, 200),
        FRect(low.centerx - half, low.top, 2 * half, low.height),
        FRect(canvas.width - EDGE - 340, side_top, 340, low.top - 20 - side_top),
    )
