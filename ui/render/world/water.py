"""The water: coloured by depth, rippled, and drawn small before it is stretched over the screen."""

import math
from collections.abc import Callable

import numpy as np
import pygame
import shapely
from numpy.typing import NDArray

from sim.world.chart import Chart
from ui.render.camera import Camera
from ui.render.sprites import Point
from ui.render.world.textures import (
    MOTTLE_TEXELS,
    RIPPLE_FRAMES,
    TILE_TEXELS,
    mottle,
    palette,
    ripples,
    surface_of,
)
from ui.render.world.tiles import Square, Tiles

_RIPPLE_LOOP_S = 4.5
_SHELF_M = 17.0  # how far the shallows reach from a beach, at a scenery scale of 1
_SHOAL_STEPS = (0.0, 0.2, 0.4, 0.6)  # of the slope's width


def shallowness(depth_m: float, draught_m: float) -> float:
    """0 where the bottom does not matter, and 0.75 where she would be aground."""
    return 0.75 * math.pow(min(max(1.25 * draught_m / max(depth_m, 1e-9) - 0.25, 0.0), 1.0), 1.5)


def _blur(
    from_m: NDArray[np.float64], to_m: NDArray[np.float64], sigma_m: float
) -> NDArray[np.float32]:
    """A matrix that blurs along one axis and resamples it, in one."""
    weights = np.exp(-0.5 * ((to_m[:, None] - from_m[None, :]) / sigma_m) ** 2)
    weights[weights < 1e-6] = 0.0  # denormal numbers are slow
    return np.asarray(weights / weights.sum(axis=1, keepdims=True), dtype=np.float32)


class Water:
    def __init__(self, chart: Chart, draught_m: float, scenery_scale: float) -> None:
        self._shelf_m = _SHELF_M * scenery_scale
        self._open = min(0.4 * shallowness(chart.open_depth_m, draught_m), 0.2)
        strengths = {"shore": 1.0, "rock": 1.0, "quay": 0.35}
        self._banks: list[tuple[shapely.Geometry, float]] = [
            (land.shape, strengths[land.kind]) for land in chart.land if land.kind in strengths
        ]
        for shoal in chart.shoals:
            peak = 0.62 * shallowness(shoal.depth_m, draught_m)
            self._banks += [
                (shoal.shape.buffer(step * shoal.slope_m), peak * (1.0 - 1.3 * step))
                for step in _SHOAL_STEPS
            ]
        self._tree = shapely.STRtree([shape for shape, _ in self._banks])
        shapely.prepare(self._tree.geometries)
        self._tiles = Tiles(self._bed, least=0.42, turn=0)
        self._stretched = pygame.Surface((1, 1))

    def _bed(self, square: Square) -> pygame.Surface:
        top, left = (-square.row * TILE_TEXELS, square.column * TILE_TEXELS)
        shade = mottle()[top % MOTTLE_TEXELS :, left % MOTTLE_TEXELS :][:TILE_TEXELS, :TILE_TEXELS]
        level = np.tanh(1.15 * (self._open + self._shallows(square)))
        colours = palette()
        return surface_of(colours.take((level * 255).astype(np.intp) * colours.shape[1] + shade))

    def _shallows(self, square: Square) -> NDArray[np.float32]:
        """The land, blurred twice: a wide shelf, and a bright rim at the beach."""
        cell_m = max(self._shelf_m / 5.0, square.side_m / 48.0)
        wide_m, narrow_m = max(self._shelf_m, 1.2 * cell_m), 1.3 * cell_m
        south_m, west_m, north_m, east_m = bounds_m = square.bounds_m(3.0 * wide_m)
        near = self._tree.query(shapely.box(*bounds_m)).tolist()
        if not near:
            return np.zeros((1, 1), np.float32)
        norths_m = cell_m * np.arange(south_m // cell_m, north_m // cell_m + 1)
        easts_m = cell_m * np.arange(west_m // cell_m, east_m // cell_m + 1)
        solid = np.zeros((len(norths_m), len(easts_m)), np.float32)
        for shape, strength in (self._banks[index] for index in near):
            inside = shapely.contains_xy(shape, norths_m[:, None], easts_m[None, :])
            solid[inside] = np.maximum(solid[inside], strength)
        texels = (np.arange(TILE_TEXELS) + 0.5) / TILE_TEXELS
        rows_m = (square.row + 1 - texels) * square.side_m
        columns_m = (square.column + texels) * square.side_m
        wide, narrow = (
            _blur(norths_m, rows_m, sigma_m) @ solid @ _blur(easts_m, columns_m, sigma_m).T
            for sigma_m in (wide_m, narrow_m)
        )
        return np.asarray(1.35 * wide + 0.5 * narrow, np.float32)

    def draw(
        self,
        surface: pygame.Surface,
        camera: Camera,
        clock_s: float,
        drift_m: Point,
        choppy: bool,
        overlay: Callable[[pygame.Surface, Camera], None],
    ) -> None:
        """Ripples are carried by `drift_m`. `overlay` may paint the water while it is small."""
        margin_m = 16.0 / camera.px_per_m
        tiles = self._tiles.in_view(camera, margin_m)
        texel_m = tiles[0][0].side_m / TILE_TEXELS
        texel_px = texel_m * camera.px_per_m
        size = [2 * math.ceil(0.5 * side_px / texel_px) + 6 for side_px in camera.size_px]
        north, east = round(camera.north_m / texel_m), round(camera.east_m / texel_m)
        small = Camera(
            (size[0], size[1]), north * texel_m, east * texel_m, 1 / texel_m, camera.up_rad
        )

        rows, columns = (math.ceil(reach_m / texel_m - 1e-6) for reach_m in small.reach_m())
        flat = pygame.Surface((2 * columns, 2 * rows), 0, tiles[0][1])
        x, y = columns - east, rows + north  # where the world's origin falls
        flat.fblits(
            [(bed, (x + s.column * TILE_TEXELS, y - (s.row + 1) * TILE_TEXELS)) for s, bed in tiles]
        )
        x, y = x + round(drift_m[1] / texel_m), y - round(drift_m[0] / texel_m)
        frame = int(clock_s / _RIPPLE_LOOP_S * RIPPLE_FRAMES)
        _add_ripples(flat, frame, x, y)
        if choppy:
            _add_ripples(flat, 2 * frame, x + 97, y + 151)
        if camera.up_rad:
            turned = pygame.transform.rotate(flat, math.degrees(camera.up_rad))
            crop = pygame.Rect((0, 0), size).move_to(center=turned.get_rect().center)
            flat = turned.subsurface(crop.clip(turned.get_rect()))
        overlay(flat, small)

        # Stretching spreads the gaps between texels, so there is one fewer of them. Placing the
        # result to the pixel keeps slow water from moving in jerks of a whole texel.
        wide_px, high_px = (round((side - 1) * texel_px) for side in flat.size)
        if wide_px > self._stretched.width or high_px > self._stretched.height:
            self._stretched = pygame.Surface((wide_px + 32, high_px + 32), 0, flat)
        stretched = self._stretched.subsurface((0, 0, wide_px, high_px))
        pygame.transform.smoothscale(flat, stretched.size, stretched)
        middle_x, middle_y = camera.to_screen(small.north_m, small.east_m)
        surface.blit(stretched, (round(middle_x - wide_px / 2), round(middle_y - high_px / 2)))


def _add_ripples(flat: pygame.Surface, frame: int, x: int, y: int) -> None:
    light = ripples(frame % RIPPLE_FRAMES)
    lefts = range(x % TILE_TEXELS - TILE_TEXELS, flat.width, TILE_TEXELS)
    tops = range(y % TILE_TEXELS - TILE_TEXELS, flat.height, TILE_TEXELS)
    flat.fblits([(light, (left, top)) for left in lefts for top in tops], pygame.BLEND_RGB_ADD)
