"""A small chart, north up, with the course, the track so far and the boat."""

import numpy as np
import pygame
from numpy.typing import NDArray
from pygame import FRect

from sim.sailing.snapshot import Snapshot
from ui.draw.canvas import Canvas
from ui.draw.sprites import arrowhead, polar, shrunk, smooth_lines, smooth_polygon
from ui.draw.theme import Theme
from ui.play.track import pose_of
from ui.topview.camera import Camera, framing
from ui.topview.marks import chart_colour
from ui.topview.overview import with_round_corners
from ui.topview.view import WorldView

_WATER, _SHOAL, _LAND = (14, 46, 74), (30, 84, 108), (104, 126, 98)
_WIDEST_LENGTHS = 75.0  # a longer course is shown a part at a time
_EDGE = 0.08


class ChartInset:
    def __init__(self, view: WorldView, places_m: NDArray[np.float64]) -> None:
        self._view, self._places_m = view, places_m
        self._drawn: tuple[Camera, Theme, int, pygame.Surface] | None = None

    def _camera(self, size_px: tuple[int, int], boat_m: tuple[float, float]) -> Camera:
        length_m = self._view.scenario.vessel.length_m
        span_m = float(np.ptp(self._places_m, axis=0).max())
        whole = framing(self._places_m, size_px, 3.0 * length_m + 0.1 * span_m)
        least = min(size_px) / (_WIDEST_LENGTHS * length_m)
        if whole.px_per_m >= least and _holds(whole, boat_m):
            return whole
        px_per_m = max(whole.px_per_m, least)
        ahead = np.subtract((whole.north_m, whole.east_m), boat_m)  # lean toward the rest of it
        reach_m = 0.33 * min(size_px) / px_per_m
        north_m, east_m = (boat_m + np.clip(ahead, -reach_m, reach_m)).tolist()
        return Camera(size_px, north_m, east_m, px_per_m)

    def _picture(self, camera: Camera, canvas: Canvas, snapshot: Snapshot) -> pygame.Surface:
        scenario, size_px = self._view.scenario, camera.size_px
        large = Camera(
            (2 * size_px[0], 2 * size_px[1]), camera.north_m, camera.east_m, 2 * camera.px_per_m
        )
        surface = pygame.Surface(large.size_px, 0, 32)
        surface.fill(_WATER)
        for shoal in scenario.environment.shoals:
            corners = np.clip(large.project(shoal.outline_m), -5000, 5000)
            pygame.draw.polygon(surface, _SHOAL, corners.tolist())
        for outline_m in self._view.scenery.land.coast.outlines(large):
            pygame.draw.polygon(surface, _LAND, large.project(outline_m).tolist())
        if scenario.show_course:
            points = large.project(self._view.course.points_m)
            near = large.seen(points, large.size_px[0])
            kept = np.flatnonzero(near[:-1] | near[1:] | (len(points) < 500))
            for index in kept.tolist():
                ends = surface.get_rect().clipline(
                    points[index : index + 2].clip(-1e9, 1e9).tolist()
                )
                if ends:
                    pygame.draw.line(surface, canvas.theme.accent, *ends, canvas.px(2.5))
        for index, buoy in enumerate(scenario.buoys):
            if index not in snapshot.hidden_buoys and large.sees(at := large.to_screen(*buoy.at_m)):
                pygame.draw.circle(
                    surface,
                    chart_colour(buoy.kind, scenario.buoyage, canvas.theme),
                    at,
                    canvas.px(3.5),
                )
        return with_round_corners(shrunk(surface, 2), canvas.px(9))

    def draw(
        self, canvas: Canvas, box: FRect, snapshot: Snapshot, track_m: NDArray[np.float64]
    ) -> None:
        canvas.panel(box)
        area, sample, theme = canvas.pixels(box.inflate(-8, -8)), snapshot.sample, canvas.theme
        drawn = self._drawn
        fresh = drawn and (drawn[0].size_px, *drawn[1:3]) == (
            area.size,
            theme,
            len(snapshot.hidden_buoys),
        )
        if drawn is None or not fresh or not _holds(drawn[0], sample.place_m):
            camera = self._camera(area.size, sample.place_m)
            drawn = self._drawn = (
                camera,
                theme,
                len(snapshot.hidden_buoys),
                self._picture(camera, canvas, snapshot),
            )
        camera, chart = drawn[0], canvas.surface.subsurface(area.clip(canvas.surface.get_rect()))
        chart.blit(drawn[3], (0, 0))
        track_px = camera.project(track_m)
        smooth_lines(chart, theme.text, track_px[camera.seen(track_px, area.width)].tolist())
        poses = [
            (other.motion.pose, theme.info, 7)
            for other in snapshot.traffic
            if other.spec.speed_kn and other.visible
        ]
        poses.append((pose_of(sample), theme.text, 11))
        for (north_m, east_m, heading_rad), colour, size in poses:
            if camera.sees(at := camera.to_screen(north_m, east_m)):
                tip = polar(at, canvas.px(0.55 * size), heading_rad)
                smooth_polygon(chart, colour, arrowhead(tip, heading_rad, canvas.px(size)))
        canvas.text("N↑", (box.left + 10, box.top + 15), 10, theme.dim, bold=True)


def _holds(camera: Camera, place_m: tuple[float, float]) -> bool:
    return camera.sees(camera.to_screen(*place_m), -_EDGE * min(camera.size_px))
