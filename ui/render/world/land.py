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
_MOST_TREES_ACROSS = 24  # a tile: any more would be specks


class Piece(NamedTuple):
    layer: int
    colour: Colour
    start: int  # in the tile's corners
    stop: int
    is_line: bool


class LandTile(NamedTuple):
    corners_m: NDArray[np.float64]
    pieces: list[Piece]
    trees: NDArray[np.float64]


class Land:
    def __init__(
        self, chart: Chart, scenery_scale: float, clearings: list[shapely.Geometry]
    ) -> None:
        self.coast = Coast(chart, scenery_scale)
        self._scale = scenery_scale
        cleared = shapely.union_all([self.coast.built, *clearings]).buffer(3.0 * scenery_scale)
        self._wooded = shapely.difference(self.coast.grass, cleared)
        shapely.prepare(self._wooded)
        self._tiles = Tiles(self._cut, least=0.25)
        self.coast.bands(1024.0)  # thin every level now, and not in the middle of a zoom

    def _cut(self, square: Square) -> LandTile:
        pixel_m = square.side_m / _TILE_PX
        bounds_m = square.bounds_m(1.5 * pixel_m)  # tiles overlap, so that no crack shows
        full_m2 = 0.99999 * (bounds_m[2] - bounds_m[0]) ** 2
        outlines: list[NDArray[np.float64]] = []
        pieces: list[Piece] = []
        for layer, band in enumerate(self.coast.bands(pixel_m)):
            if band is None or (shape := clipped(band.shape, bounds_m)).is_empty:
                continue
            if shape.area > full_m2:  # it hides all that is under it
                outlines, pieces = [], []
            lines = map(shapely.get_coordinates, shapely.get_parts(shape))
            for outline in lines if band.is_lines else rings(shape):
                start = pieces[-1].stop if pieces else 0
                if len(outline) > 1:
                    pieces.append(
                        Piece(layer, band.colour, start, start + len(outline), band.is_lines)
                    )
                    outlines.append(outline)
        wooded = square.side_m < _MOST_TREES_ACROSS * trees.SPACING_M * self._scale
        planted = trees.plant(square, self._wooded, self._scale) if wooded else np.empty((0, 4))
        return LandTile(np.concatenate([np.empty((0, 2)), *outlines]), pieces, planted)

    def draw(self, surface: pygame.Surface, camera: Camera) -> None:
        crown_m = trees.SPACING_M * self._scale
        tiles = self._tiles.in_view(camera, crown_m)
        strokes = []
        for square, tile in tiles:
            south_m, west_m, north_m, east_m = square.bounds_m()
            middle_px = camera.to_screen(0.5 * (south_m + north_m), 0.5 * (west_m + east_m))
            if tile.pieces and camera.sees(middle_px, 0.72 * square.side_m * camera.px_per_m):
                corners = camera.project(tile.corners_m).tolist()
                strokes += [(piece, corners[piece.start : piece.stop]) for piece in tile.pieces]
        strokes.sort(key=lambda stroke: stroke[0].layer)
        for piece, points in strokes:
            if not piece.is_line:
                pygame.draw.polygon(surface, piece.colour, points)
            pygame.draw.aalines(surface, piece.colour, False, points)

        standing = np.concatenate([tile.trees for _, tile in tiles])
        if len(standing):
            at_px = camera.project(standing[:, :2])
            seen = np.flatnonzero(camera.seen(at_px, crown_m * camera.px_per_m))
            seen = seen[np.argsort(standing[seen, 2])]  # tall over short, whichever tile has them
            trees.draw_trees(surface, standing[seen], at_px[seen], camera.px_per_m)
