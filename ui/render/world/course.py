"""The course: a dashed line, the edges of its corridor, and a finish."""

import math

import numpy as np
import pygame
from numpy.typing import NDArray

from sim.world.course import Course
from sim.world.course_layout import trace
from ui.render.camera import Camera
from ui.render.sprites import smooth_polygon
from ui.render.theme import Theme, mix

_EDGE = (104, 178, 204)
_BEHIND = (120, 150, 140)


class CourseLine:
    def __init__(self, course: Course, corridor_m: float) -> None:
        self.length_m, self._corridor_m = course.length_m, corridor_m
        self._traced = np.ascontiguousarray(np.array(trace(course)).T)
        self.points_m = self._traced[1:3].T

    def places_m(self, along_m: NDArray[np.float64], aside_m: float = 0.0) -> NDArray[np.float64]:
        north_m, east_m, way_rad = (
            np.interp(along_m, self._traced[0], x) for x in self._traced[1:]
        )
        return np.column_stack(
            [north_m - aside_m * np.sin(way_rad), east_m + aside_m * np.cos(way_rad)]
        )

    def draw(
        self, surface: pygame.Surface, camera: Camera, theme: Theme, progress_m: float
    ) -> None:
        unit_px = min(camera.size_px) / 720.0
        pitch_m = 2.0 ** round(math.log2(38.0 * unit_px / camera.px_per_m))
        reach_m = 2.5 * math.hypot(*camera.size_px) / camera.px_per_m
        progress_m = min(max(progress_m, 0.0), self.length_m)
        first = math.floor(max(progress_m - reach_m, 0.0) / pitch_m)
        along_m = np.arange(first * pitch_m, min(progress_m + reach_m, self.length_m), pitch_m)
        margin_px = (self._corridor_m + pitch_m) * camera.px_per_m
        along_m = along_m[camera.seen(camera.project(self.places_m(along_m)), margin_px)]

        def strokes(share: float, aside_m: float) -> list[list[float]]:
            ends = (
                camera.project(self.places_m(along_m + s * pitch_m, aside_m)) for s in (0, share)
            )
            rows: list[list[float]] = np.hstack(list(ends)).tolist()
            return rows

        if self._corridor_m * camera.px_per_m > 5.0:
            for x, y, to_x, to_y in strokes(1.0, self._corridor_m) + strokes(
                1.0, -self._corridor_m
            ):
                pygame.draw.aaline(surface, _EDGE, (x, y), (to_x, to_y))
        width_px = max(round(3 * unit_px), 2)
        for from_m, (x, y, to_x, to_y) in zip(along_m.tolist(), strokes(0.5, 0.0), strict=True):
            colour = theme.accent if from_m > progress_m else mix(theme.accent, _BEHIND, 0.7)
            pygame.draw.aaline(surface, colour, (x, y), (to_x, to_y), width_px)
        self._draw_finish(surface, camera, theme)

    def _draw_finish(self, surface: pygame.Surface, camera: Camera, theme: Theme) -> None:
        _, north_m, east_m, way_rad = self._traced[:, -1].tolist()
        if not camera.sees(
            camera.to_screen(north_m, east_m), 2 * self._corridor_m * camera.px_per_m
        ):
            return
        check_m = self._corridor_m / 6.0
        cos, sin = check_m * math.cos(way_rad), check_m * math.sin(way_rad)
        square = np.array([(0, 0), (0, 1), (1, 1), (1, 0)])
        for across in range(-6, 6):
            corners = square + np.array((across % 2, across))
            corners_m = corners @ np.array([[cos, sin], [-sin, cos]]) + (north_m, east_m)
            smooth_polygon(surface, theme.text, camera.project(corners_m).tolist())
