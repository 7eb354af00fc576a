"""The debrief's pictures of a finished run: its track on a chart, and plots against time."""

from dataclasses import replace

import numpy as np
import pygame
from pygame import FRect

from sim.base.messages import message
from sim.base.words import clock
from sim.sailing.snapshot import Snapshot
from ui.draw.canvas import Canvas
from ui.draw.sprites import smooth_lines
from ui.panels.hud.gauges import judged_on_course
from ui.panels.plots import draw_pin, draw_strip
from ui.play.track import Track, pose_of
from ui.topview.camera import Camera
from ui.topview.overview import (
    overview,
    overview_camera,
    overview_key,
    places_of_interest_m,
    with_every_goal_shown,
    with_round_corners,
)
from ui.topview.view import WorldView
from ui.wording import units

_OUTLINES = 16
_PAD = 14
_OFF_TRACK, _THROTTLE = message("Off track"), message("Throttle")
_HELM, _RUDDER, _ORDERED = message("Helm"), message("Rudder"), message("Ordered")
_STARBOARD_UP, _BOTH_UP = message("starboard is up"), message("starboard and ahead are up")
_PLOT_WORDS = (_OFF_TRACK, _THROTTLE, _HELM, _RUDDER, _ORDERED, _STARBOARD_UP, _BOTH_UP)


class RunPictures:
    """Each picture is kept until its size, colours, units or words change."""

    def __init__(self, start: Snapshot, track: Track) -> None:
        self._start, self._track = start, track
        self._view = WorldView(start.site)
        self._chart: tuple[Camera, pygame.Surface] | None = None
        self._plots: pygame.Surface | None = None
        self._chart_key: object = None
        self._plots_key: object = None

    def draw_chart(
        self, canvas: Canvas, box: FRect, moments_s: list[float], picked: int | None
    ) -> None:
        area = canvas.pixels(box)
        key = overview_key(canvas, area.size)
        if self._chart is None or self._chart_key != key:
            self._chart, self._chart_key = self._paint_chart(canvas, area.size), key
        camera, picture = self._chart
        canvas.surface.blit(picture, area)
        for index in sorted(range(len(moments_s)), key=lambda each: each == picked):
            x, y = camera.to_screen(*self._track.at(moments_s[index]).place_m)
            at = (box.left + x / canvas.scale, box.top + y / canvas.scale)
            canvas.lines([at, (at[0], at[1] - 16)], canvas.theme.text)
            draw_pin(canvas, (at[0], at[1] - 22), index + 1, index == picked)

    def _paint_chart(self, like: Canvas, size_px: tuple[int, int]) -> tuple[Camera, pygame.Surface]:
        view, track = self._view, self._track
        places_m = track.places_m(1500)
        if not view.scenario.endless:
            goals_m = places_of_interest_m(view)
            # A short run on a long course is framed alone.
            near = (
                np.ptp(goals_m, axis=0).max()
                < 6 * np.ptp(places_m, axis=0).max() + 60 * view.art.length_m
            )
            places_m = np.vstack([places_m, goals_m]) if near else places_m
        camera = overview_camera(places_m, size_px, view.art.length_m)
        traffic = tuple(other._replace(visible=True) for other in self._start.traffic)
        revealed = replace(self._start, traffic=traffic, hidden_buoys=frozenset())
        canvas = overview(like, view, camera, with_every_goal_shown(revealed))
        for t_s in np.linspace(0.0, track.duration_s, _OUTLINES, endpoint=False).tolist():
            view.art.draw_outline(canvas.surface, camera, pose_of(track.at(t_s)), (214, 232, 244))
        smooth_lines(
            canvas.surface,
            canvas.theme.text,
            camera.project(track.places_m(400)).tolist(),
            canvas.px(2),
        )
        view.art.draw(canvas.surface, camera, pose_of(track.at(track.duration_s)))
        return camera, with_round_corners(canvas.surface, canvas.px(14))

    def draw_plots(
        self, canvas: Canvas, box: FRect, moments_s: list[float], picked: int | None, unit: str
    ) -> None:
        area = canvas.pixels(box)
        key = (area.size, canvas.scale, canvas.theme, unit, *map(canvas.words, _PLOT_WORDS))
        if self._plots is None or self._plots_key != key:
            self._plots, self._plots_key = self._paint_plots(canvas.inset(area.size), unit), key
        canvas.surface.blit(self._plots, area)
        for index, t_s in enumerate(moments_s):
            x = box.left + _PAD + (box.width - 2 * _PAD) * t_s / max(self._track.duration_s, 1e-9)
            if index == picked:
                canvas.lines([(x, box.top + 28), (x, box.bottom - 22)], canvas.theme.accent)
            canvas.disc(
                (x, box.bottom - 24),
                3,
                canvas.theme.accent if index == picked else canvas.theme.bad,
            )

    def _paint_plots(self, canvas: Canvas, unit: str) -> pygame.Surface:
        theme, track = canvas.theme, self._track
        canvas.surface.fill(theme.sheet[:3])
        unit_m, name = units.length_unit(unit)
        on_course = judged_on_course(self._view.scenario)
        first = (
            ([(_OFF_TRACK, track.column("cross_track_m") / unit_m, theme.info)], f" {name}", 1.0)
            if on_course
            else ([(_THROTTLE, 100.0 * track.column("throttle"), theme.info)], " %", 20.0)
        )
        rudders = [
            (_RUDDER, track.column("rudder_deg"), theme.text),
            (_ORDERED, track.column("rudder_order_deg"), theme.accent),
        ]
        strips = [
            first,
            ([(_HELM, track.column("helm_deg"), theme.good)], "°", 10.0),
            (rudders, "°", 5.0),
        ]
        shares = track.column("t_s") / max(track.duration_s, 1e-9)
        height, width = (canvas.height - 32) / len(strips), canvas.width - 2 * _PAD
        for index, strip in enumerate(strips):
            draw_strip(canvas, FRect(_PAD, 10 + index * height, width, height), shares, *strip)
        foot = canvas.height - 12
        canvas.text("0:00", (_PAD, foot), 11, theme.dim)
        way_up = _STARBOARD_UP if on_course else _BOTH_UP
        canvas.text(way_up, (canvas.width / 2, foot), 11, theme.dim, "center")
        canvas.text(clock(track.duration_s), (_PAD + width, foot), 11, theme.dim, "midright")
        return with_round_corners(canvas.surface, canvas.px(14))
