"""Draws the land a tile at a time, so that a frame costs the same on any length of coast."""

from typing import NamedTuple

import numpy as np
import pygame
import shapely
from numpy.typing import NDArray

from sim.world.chart import Chart
from ui.render.camera import Camera
from ui.render.theme import Colour
from ui.render.world import trees
from ui.render.world.coast import Coast, clipped, rings
from ui.render.world.tiles import Square, Tiles

_TILE_PX = 256  # about
_MOST_TREES_ACROSS = 16  # a tile: any more would be specks


class Stroke(NamedTuple):
    layer: int
    is_line: bool
    colour: Colour
    corners_m: NDArray[np.float64]


class LandTile(NamedTuple):
    strokes: list[Stroke]
    trees: NDArray[np.float64]


class Batch(NamedTuple):
    """The tiles in view, as one array to project and the order in which to paint it."""

    squares: list[Square]
    corners_m: NDArray[np.float64]
    nudges_px: NDArray[np.float64]  # a fill drops fractions of a pixel, and a line does not
    spans: list[tuple[bool, Colour, slice]]
    trees: NDArray[np.float64]


def _shoreline(
    ring_m: NDArray[np.float64], bounds_m: tuple[float, ...]
) -> list[NDArray[np.float64]]:
    """The stretches of a ring that do not run along its tile's border."""
    on_side = np.tile(ring_m, 2) == bounds_m
    along_border = np.flatnonzero((on_side[:-1] & on_side[1:]).any(axis=1))
    return np.split(ring_m, along_border + 1)


def _batched(tiles: list[tuple[Square, LandTile]]) -> Batch:
    strokes = sorted((s for _, tile in tiles for s in tile.strokes), key=lambda stroke: stroke[:2])
    spans, start = [], 0
    for stroke in strokes:
        spans.append((stroke.is_line, stroke.colour, slice(start, start + len(stroke.corners_m))))
        start += len(stroke.corners_m)
    corners_m = np.concatenate([np.empty((0, 2)), *(stroke.corners_m for stroke in strokes)])
    halves = [0.0 if stroke.is_line else 0.5 for stroke in strokes]
    nudges_px = np.repeat(halves, [2 * len(stroke.corners_m) for stroke in strokes]).reshape(-1, 2)
    standing = np.concatenate([tile.trees for _, tile in tiles])
    tall_last = standing[np.argsort(standing[:, 2])]
    return Batch([square for square, _ in tiles], corners_m, nudges_px, spans, tall_last)


class Land:
    def __init__(
        self, chart: Chart, scenery_scale: float, clearings: list[shapely.Geometry]
    ) -> None:
        self.coast = Coast(chart, scenery_scale)
        self._scale = scenery_scale
        cleared = shapely.union_all([self.coast.built, *clearings]).buffer(3.0 * scenery_scale)
        self._wooded = shapely.difference(self.coast.grass, cleared)
        shapely.prepare(self._wooded)
        self._tiles = Tiles(self._cut, least=0.19, turn=1)
        self._batch: Batch | None = None
        self.coast.bands(1024.0)  # thin every level now, and not in the middle of a zoom

    def _cut(self, square: Square) -> LandTile:
        pixel_m = square.side_m / _TILE_PX
        bounds_m = square.bounds_m(1.5 * pixel_m)  # tiles overlap, so that no crack shows
        full_m2 = 0.99999 * (bounds_m[2] - bounds_m[0]) ** 2
        strokes: list[Stroke] = []
        for layer, band in enumerate(self.coast.bands(pixel_m)):
            if band is None or (shape := clipped(band.shape, bounds_m)).is_empty:
                continue
            if shape.area > full_m2:  # it hides all that is under it
                strokes = []
            filled = list(rings(shape))
            strokes += [Stroke(layer, False, band.colour, ring_m) for ring_m in filled]
            if band.is_lines:
                lines = [shapely.get_coordinates(part) for part in shapely.get_parts(shape)]
            else:  # a filled edge is jagged until a smooth line is drawn along it
                lines = [
                    s for ring_m in filled if band.stands_out for s in _shoreline(ring_m, bounds_m)
                ]
            strokes += [Stroke(layer, True, band.colour, line) for line in lines if len(line) > 1]
        wooded = square.side_m < _MOST_TREES_ACROSS * trees.SPACING_M * self._scale
        planted = trees.plant(square, self._wooded, self._scale) if wooded else np.empty((0, 4))
        return LandTile(strokes, planted)

    def draw(self, surface: pygame.Surface, camera: Camera) -> None:
        crown_m = 0.6 * trees.SPACING_M * self._scale
        tiles = [
            (square, tile)
            for square, tile in self._tiles.in_view(camera, crown_m)
            if camera.sees(
                camera.to_screen(*square.middle_m),
                (0.71 * square.side_m + crown_m) * camera.px_per_m,
            )
        ]
        if self._batch is None or self._batch.squares != [square for square, _ in tiles]:
            self._batch = _batched(tiles)
        corners = (camera.project(self._batch.corners_m) + self._batch.nudges_px).tolist()
        standing = self._batch.trees
        for is_line, colour, span in self._batch.spans:
            if is_line:
                pygame.draw.aalines(surface, colour, False, corners[span])
            else:
                pygame.draw.polygon(surface, colour, corners[span])
        at_px = camera.project(standing[:, :2])
        seen = camera.seen(at_px, 1.5 * crown_m * camera.px_per_m)
        trees.draw_trees(surface, standing[seen], at_px[seen], camera.px_per_m)
