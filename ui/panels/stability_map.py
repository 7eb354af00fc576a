"""The stability map: which gaze distances (across) and gains (up) give steady steering."""

import math
from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np
from pygame import FRect

from sim.base.messages import Text, message
from sim.lab.helm_loop import HelmsmanDynamics, is_stable, map_window, vessel_plant
from sim.lab.linear.gain_bands import Band, main_band
from sim.steering.mechanism import SteeringSpec
from sim.vessel.spec import VesselSpec
from ui.draw.canvas import Canvas
from ui.draw.sprites import Point
from ui.draw.theme import Colour, mix

_GAZES = 24
_HALVINGS = 4  # to find where the region ends, or leaves the plot
_ROOM = 1.3  # between a mark and the edge, as a ratio
_LEFT, _HEAD, _FOOT = 46, 20, 34


class _MapRanges(NamedTuple):
    """The lowest and highest value on each axis."""

    gaze_m: Band
    gain_rad_m: Band


class MapMarker(NamedTuple):
    gaze_m: float
    gain_rad_m: float
    label: Text = ""
    colour: Colour | None = None  # by default, whether it is stable


class StabilityMap:
    def __init__(
        self,
        vessel: VesselSpec,
        steering: SteeringSpec,
        manner: HelmsmanDynamics,
        speed_m_s: float | None = None,
    ) -> None:
        self._plant, self._manner = vessel_plant(vessel, steering, speed_m_s), manner
        self._window = _MapRanges(*map_window(vessel))
        self._bands: dict[float, list[Band]] = {}

    def bands_at(self, gaze_m: float) -> list[Band]:
        if gaze_m not in self._bands:
            self._bands[gaze_m] = self._plant.bands(self._manner, [gaze_m])[0]
        return self._bands[gaze_m]

    def holds(self, mark: MapMarker) -> bool:
        return is_stable(self.bands_at(mark.gaze_m), mark.gain_rad_m)

    def draw(self, canvas: Canvas, box: FRect, marks: Sequence[MapMarker] = ()) -> None:
        """The axes are widened to hold every mark, whose gaze and gain must be above 0."""
        theme = canvas.theme
        plot = FRect(
            box.left + _LEFT, box.top + _HEAD, box.width - _LEFT, box.height - _HEAD - _FOOT
        )
        window = _MapRanges(
            _widened(self._window.gaze_m, [mark.gaze_m for mark in marks]),
            _widened(self._window.gain_rad_m, [mark.gain_rad_m for mark in marks]),
        )

        def place(gaze_m: float, gain_rad_m: float) -> Point:
            across, up = _share(gaze_m, window.gaze_m), _share(gain_rad_m, window.gain_rad_m)
            return plot.left + across * plot.width, plot.bottom - up * plot.height

        canvas.panel(plot, mix(theme.ink, theme.bad, 0.12), 3)
        regions = [
            (
                [place(gaze_m, high) for gaze_m, (_, high) in run],
                [place(gaze_m, low) for gaze_m, (low, _) in run[::-1]],
            )
            for run in self._stable_stretches(window)
        ]
        for top, bottom in regions:
            canvas.polygon(top + bottom, mix(theme.ink, theme.good, 0.3))
        _draw_axes(canvas, plot, window)
        for top, bottom in regions:
            within = plot.inflate(-0.1, -0.1)  # the plot's own edge is no boundary
            for a, b in pairwise(bottom + top):
                if within.collidepoint((a[0] + b[0]) / 2, (a[1] + b[1]) / 2):
                    canvas.lines([a, b], theme.good, 2)
        if regions:
            top, bottom = regions[-1]
            (x, high), (_, low) = top[-len(top) // 4], bottom[len(top) // 4]
            if low - high > 22:
                canvas.label(
                    message("Steady"),
                    (min(x, plot.right - 32), (low + high) / 2),
                    "center",
                    theme.good,
                )
        for across, up in ((0.87, 0.93), (0.14, 0.07)):
            gaze_m, gain_rad_m = (
                low * (high / low) ** share
                for (low, high), share in zip(window, (across, up), strict=True)
            )
            if not self.holds(MapMarker(gaze_m, gain_rad_m)):
                canvas.label(message("Weaves"), place(gaze_m, gain_rad_m), "center", theme.bad)
        for mark in marks:
            self._draw_mark(canvas, plot, place(mark.gaze_m, mark.gain_rad_m), mark)

    def _stable_stretches(self, window: _MapRanges) -> list[list[tuple[float, Band]]]:
        """Each stretch of gazes that have a stable gain."""

        def shape(gaze_m: float) -> tuple[bool, bool] | None:
            band = main_band(self.bands_at(gaze_m))
            return band and (band[0] < window.gain_rad_m[0], band[1] > window.gain_rad_m[1])

        gazes_m: list[float] = np.geomspace(*window.gaze_m, _GAZES).tolist()
        for near_m, far_m in list(pairwise(gazes_m)):
            for _ in range(_HALVINGS if shape(near_m) != shape(far_m) else 0):
                gazes_m.append(middle_m := math.sqrt(near_m * far_m))
                same = shape(middle_m) == shape(near_m)
                near_m, far_m = (middle_m, far_m) if same else (near_m, middle_m)
        found = [(gaze_m, main_band(self.bands_at(gaze_m))) for gaze_m in sorted(gazes_m)]
        runs = (
            [(gaze_m, band) for gaze_m, band in run if band]
            for _, run in groupby(found, lambda pair: pair[1] is None)
        )
        return [run for run in runs if len(run) > 1]

    def _draw_mark(self, canvas: Canvas, plot: FRect, at: Point, mark: MapMarker) -> None:
        """An unstable point has a cross in its dot, so that colour is not the only sign."""
        theme, holds, (x, y) = canvas.theme, self.holds(mark), at
        colour = mark.colour or (theme.text if holds else theme.bad)
        canvas.disc(at, 9, theme.ink)
        canvas.disc(at, 7, colour)
        for side in () if holds else (-3, 3):
            canvas.lines([(x - 3, y - side), (x + 3, y + side)], theme.ink, 2)
        if mark.label:
            side, anchor = (-13, "midright") if x > plot.centerx else (13, "midleft")
            canvas.text(mark.label, (x + side, y), 12, colour, anchor, bold=True)


def _widened(span: Band, values: list[float]) -> Band:
    low, high = min(values, default=span[0]), max(values, default=span[1])
    return (
        low / _ROOM if low < 0.999 * span[0] else span[0],
        high * _ROOM if high > 1.001 * span[1] else span[1],
    )


def _share(value: float, span: Band) -> float:
    return math.log(min(max(value, span[0]), span[1]) / span[0]) / math.log(span[1] / span[0])


def _ticks(span: Band, steps: tuple[int, ...]) -> list[tuple[float, float]]:
    powers = range(math.floor(math.log10(span[0])), math.ceil(math.log10(span[1])))
    values = (step * 10.0**power for power in powers for step in steps)
    return [(value, _share(value, span)) for value in values if span[0] < value < span[1]]


def _draw_axes(canvas: Canvas, plot: FRect, window: _MapRanges) -> None:
    theme = canvas.theme
    line = mix(theme.ink, theme.faint, 0.75)
    for gaze_m, share in _ticks(
        window.gaze_m, (1, 2, 5) if window.gaze_m[1] < 100 * window.gaze_m[0] else (1,)
    ):
        x = plot.left + share * plot.width
        canvas.lines([(x, plot.top), (x, plot.bottom - 1)], line)
        canvas.text(f"{gaze_m:g}", (x, plot.bottom + 10), 11, theme.dim, "center")
    for gain_rad_m, share in _ticks(window.gain_rad_m, (1,)):
        y = plot.bottom - share * plot.height
        canvas.lines([(plot.left, y), (plot.right - 1, y)], line)
        canvas.text(f"{gain_rad_m:g}", (plot.left - 6, y), 11, theme.dim, "midright")
    canvas.text(message("Gaze, m"), (plot.centerx, plot.bottom + 26), 12, theme.dim, "center")
    canvas.text(message("Gain, rad/m"), (plot.left - _LEFT, plot.top - 13), 12, theme.dim)
