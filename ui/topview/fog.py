"""Fog, with a clearing round the boat."""

import math
from functools import cache, lru_cache

import numpy as np
import pygame
from numpy.typing import NDArray

from ui.draw.sprites import Point
from ui.topview.camera import Camera
from ui.topview.textures import packed, surface_of

FOG = (176, 188, 196)
_CELL_PX = 4
_BLOCK_PX = 64  # the picture is cut in these, so that it serves while the boat moves about
_SHADES = 1024


@cache
def _shades() -> NDArray[np.uint32]:
    """The fog's pixels, indexed by the squared distance from the boat up to the limit of sight."""
    thickness = np.clip((np.sqrt(np.linspace(0.0, 1.0, _SHADES)) - 0.3) / 0.7, 0.0, 1.0) ** 1.4
    alpha = (40 + 215 * thickness).astype(np.uint32)
    return np.asarray(packed(np.array(FOG, dtype=np.float64)) | alpha << 24, np.uint32)


@lru_cache(maxsize=2)
def _clearing(radius_px: float, left: int, top: int, right: int, bottom: int) -> pygame.Surface:
    """The picture of the fog between these sides, which are in pixels from the boat."""
    down, across = (
        np.square((np.arange(low, high, _CELL_PX) + 0.5 * _CELL_PX) / radius_px)
        for low, high in ((top, bottom), (left, right))
    )
    shade = (np.minimum(down[:, None] + across, 1.0) * (_SHADES - 1)).astype(np.intp)
    cells = surface_of(_shades().take(shade), True)
    return pygame.transform.scale(cells, (right - left, bottom - top))


def draw_fog(surface: pygame.Surface, camera: Camera, boat_m: Point, visibility_m: float) -> None:
    """Nothing shows beyond `visibility_m` from the boat."""
    radius_px = 1.03 ** round(math.log(max(visibility_m * camera.px_per_m, 1.0), 1.03))
    (x, y), (wide, high) = (round(side) for side in camera.to_screen(*boat_m)), surface.size
    left, top = (_BLOCK_PX * math.floor(max(-radius_px, -at) / _BLOCK_PX) for at in (x, y))
    right, bottom = (
        _BLOCK_PX * math.ceil(min(radius_px, room) / _BLOCK_PX) for room in (wide - x, high - y)
    )
    if right <= left or bottom <= top:
        surface.fill(FOG)
        return
    area = surface.blit(_clearing(radius_px, left, top, right, bottom), (x + left, y + top))
    for side in (
        (0, 0, wide, area.top),
        (0, area.bottom, wide, high - area.bottom),
        (0, 0, area.left, high),
        (area.right, 0, wide - area.right, high),
    ):
        surface.fill(FOG, side)
