"""Vessels, drawn from the `drawing` in their files."""

import cmath
import math
from functools import lru_cache

import numpy as np
import pygame
import shapely
from numpy.typing import NDArray
from shapely import Polygon, affinity

from sim.plant.frames import Pose
from sim.vessel.build import outline_m
from sim.vessel.spec import PartSpec, VesselSpec
from ui.draw.sprites import Point, blit_centred, sheet, shrunk, smooth_lines
from ui.draw.theme import Colour, mix
from ui.topview.camera import Camera

_LENGTH_PX = 896
_SHADOW = (2, 16, 30)
_SHADOW_SHIFT = np.array([-0.45, 0.6])  # ahead and to starboard, for each unit of height


def _rgb(colour: str) -> Colour:
    red, green, blue, _ = pygame.Color(colour)
    return red, green, blue


def _shapes(part: PartSpec, vessel: VesselSpec) -> list[Polygon]:
    aft_m, fore_m = sorted(share * vessel.length_m for share in part.ahead)
    port_m, starboard_m = sorted(share * vessel.beam_m for share in part.across)
    middle_m, half_m = 0.5 * (port_m + starboard_m), 0.5 * (starboard_m - port_m)
    if part.shape == "oval":
        disc = shapely.Point(0.5 * (aft_m + fore_m), middle_m).buffer(1.0)
        shape = affinity.scale(disc, 0.5 * (fore_m - aft_m), half_m)
    else:
        nose_m = half_m * part.taper
        corners = [(aft_m, port_m), (aft_m, starboard_m)]
        shape = Polygon([*corners, (fore_m, middle_m + nose_m), (fore_m, middle_m - nose_m)])
        radius_m = 0.98 * part.rounding * min(0.5 * (fore_m - aft_m), 0.5 * (half_m + nose_m))
        shape = shape.buffer(-radius_m).buffer(radius_m)
    row = [affinity.translate(shape, i * part.every * vessel.length_m) for i in range(part.repeat)]
    return row + [affinity.scale(each, 1, -1, origin=(0, 0)) for each in row if part.mirror]


class _Painter:
    """Paints shapes that are given in the vessel's own axes, with the bow up."""

    def __init__(self, vessel: VesselSpec, hull: Polygon) -> None:
        self.px_per_m = _LENGTH_PX / vessel.length_m
        self._beam_m = vessel.beam_m
        aft_m, _, fore_m, side_m = hull.bounds
        reach_m = (side_m + 0.3 * vessel.beam_m, max(fore_m, -aft_m) + 0.04 * vessel.length_m)
        width_px, height_px = (32 * math.ceil(each * self.px_per_m / 16) for each in reach_m)
        self.picture = sheet(width_px, height_px, _SHADOW)

    def _pixels(self, shape: shapely.Geometry) -> list[list[Point]]:
        middle = np.array(self.picture.size) / 2
        return [
            (shapely.get_coordinates(part)[:, ::-1] * (1, -1) * self.px_per_m + middle).tolist()
            for part in shapely.get_parts(shape)
            if not part.is_empty
        ]

    def fill(self, shape: shapely.Geometry, colour: Colour) -> None:
        for points in self._pixels(shape):
            pygame.draw.polygon(self.picture, colour, points)

    def shadow(self, shape: Polygon, height: float, alpha: int) -> None:
        moved = affinity.translate(shape, *(_SHADOW_SHIFT * height * self._beam_m))
        for points in self._pixels(shapely.union(shape, moved).convex_hull):
            low = np.min(points, axis=0)
            patch = sheet(*(np.ptp(points, axis=0) + 2))
            pygame.draw.polygon(patch, (*_SHADOW, alpha), (points - low).tolist())
            self.picture.blit(patch, low.tolist())

    def planks(self, shape: Polygon, colour: Colour) -> None:
        aft_m, _, fore_m, _ = shape.bounds
        for across_m in np.arange(-0.5, 0.5, 0.075) * self._beam_m:
            seam = shapely.box(aft_m, across_m, fore_m, across_m + 0.012 * self._beam_m)
            self.fill(seam.intersection(shape), mix(colour, (60, 36, 16), 0.3))


class VesselArt:
    """A vessel's picture, painted once and then turned and scaled for each frame."""

    def __init__(self, vessel: VesselSpec) -> None:
        self.outline_m = np.array(outline_m(vessel))
        self.length_m = vessel.length_m
        drawing, hull = vessel.drawing, Polygon(self.outline_m).buffer(0)
        painter = _Painter(vessel, hull)
        for grown, alpha in ((0.09, 24), (0.05, 34), (0.02, 50)):
            painter.shadow(hull.buffer(grown * vessel.beam_m), 0.16, alpha)
        painter.fill(hull, mix(_rgb(drawing.hull_colour), _SHADOW, 0.3))
        painter.fill(hull.buffer(-0.018 * vessel.beam_m), _rgb(drawing.hull_colour))
        deck = hull.buffer(-0.075 * vessel.beam_m)
        painter.fill(deck, _rgb(drawing.deck_colour))
        if drawing.planked and not deck.is_empty:
            painter.planks(deck, _rgb(drawing.deck_colour))
        for part in drawing.parts:
            for shape in (each for each in _shapes(part, vessel) if each.area > 0.0):
                if part.height:
                    painter.shadow(shape, 0.6 * part.height, 70)
                painter.fill(shape, _rgb(part.colour))
                if part.shape == "planks":
                    painter.planks(shape, _rgb(part.colour))
        self._px_per_m = painter.px_per_m / 2
        self._sizes = [shrunk(painter.picture, 2)]
        while len(self._sizes) < 5:
            self._sizes.append(shrunk(self._sizes[-1], 2))
        self._turned = lru_cache(maxsize=48)(self._turn)

    def _turn(self, quarter_degrees: int, length_px: int, rough: bool) -> pygame.Surface:
        """Turned at twice the size and then shrunk, while that is cheap."""
        fine = 2 if length_px < (50 if rough else 170) else 1
        zoom = fine * length_px / self.length_m / self._px_per_m
        level = min(max(math.floor(-math.log2(zoom) + 0.2), 0), len(self._sizes) - 1)
        turned = pygame.transform.rotozoom(
            self._sizes[level], -quarter_degrees / 4, zoom * 2**level
        )
        return shrunk(turned, fine) if fine > 1 else turned

    def draw(
        self,
        surface: pygame.Surface,
        camera: Camera,
        pose: Pose,
        alpha: int = 255,
        rough: bool = False,
    ) -> None:
        """`rough` is for traffic and ghosts: a quarter of the cost, and larger steps of size."""
        at, length_px = camera.to_screen(*pose.place_m), self.length_m * camera.px_per_m
        if not camera.sees(at, 0.6 * length_px):
            return
        if length_px > 2 * _LENGTH_PX:  # a ship seen from a dinghy: far too large to turn
            pygame.draw.polygon(surface, (70, 78, 88), self.outline_px(camera, pose))
            return
        quarter_degrees = round(4 * math.degrees(pose.heading_rad - camera.up_rad)) % 1440
        step_px = 1 + rough * (length_px > 80.0)
        picture = self._turned(
            quarter_degrees, max(step_px * round(length_px / step_px), 12), rough
        )
        picture.set_alpha(alpha)
        blit_centred(surface, picture, at)

    def outline_px(self, camera: Camera, pose: Pose) -> list[Point]:
        return hull_px(self.outline_m, camera, pose)

    def draw_outline(
        self, surface: pygame.Surface, camera: Camera, pose: Pose, colour: Colour
    ) -> None:
        if camera.sees(camera.to_screen(*pose.place_m), self.length_m * camera.px_per_m):
            points = self.outline_px(camera, pose)
            smooth_lines(surface, colour, [*points, points[0]])


def hull_px(outline: NDArray[np.float64], camera: Camera, pose: Pose) -> list[Point]:
    places_m = outline.view(np.complex128) * cmath.rect(1.0, pose.heading_rad) + complex(
        *pose.place_m
    )
    points: list[Point] = camera.project(places_m.view(np.float64)).tolist()
    return points


_ART: dict[str, VesselArt] = {}


def art_of(vessel: VesselSpec) -> VesselArt:
    """The cached picture of a vessel. Vessels that look alike share one."""
    key = vessel.model_dump_json(include={"length_m", "beam_m", "drawing"})
    if key not in _ART:
        if len(_ART) > 40:
            _ART.clear()
        _ART[key] = VesselArt(vessel)
    return _ART[key]
