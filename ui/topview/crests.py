"""The waves that a boat sends out to each side: short crests in a row, like a feather."""

import cmath
import math
from collections import deque
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
import pygame

from sim.vessel.step import Sample
from ui.topview.camera import Camera
from ui.topview.textures import packed, surface_of

KELVIN_SPREAD = math.tan(math.radians(19.5))
_MOST_CRESTS = 48
_LENGTH_PX, _WIDTH_PX = 128, 40
_LONGEST_PX = 220
_SIZE_STEP, _TURN_STEP_DEG = 1.1, 3
_RISES_BY = 0.1  # of its life


class _Crest(NamedTuple):
    place_m: complex  # north + i·east
    velocity_m_s: complex  # over the ground
    facing_deg: float
    length_m: float
    born_s: float
    life_s: float
    strength: float


@cache
def _upright() -> pygame.Surface:
    """A crest that moves up the screen: a bright ridge, with a dark trough behind it."""
    down, along = np.mgrid[-1 : 1 : _WIDTH_PX * 1j, -1 : 1 : _LENGTH_PX * 1j]
    down = down - 0.3 * along * along
    ridge, trough = np.exp(-(((down + 0.4) / 0.2) ** 2)), np.exp(-(((down - 0.12) / 0.32) ** 2))
    cover = 0.62 * ridge + 0.5 * trough
    light = (0.62 * ridge / cover)[..., None]
    colour = light * np.array((196, 230, 240)) + (1.0 - light) * np.array((2, 26, 52))
    alpha = (255.0 * cover * (1.0 - along * along) ** 1.5).astype(np.uint32)
    return surface_of(packed(colour) | alpha << 24, alpha=True)


@lru_cache(maxsize=160)
def _sprite(size: int, turn: int) -> tuple[pygame.Surface, complex]:
    """A crest, and the offset from its middle to its corner."""
    zoom = _SIZE_STEP**size / _LENGTH_PX
    turned = pygame.transform.rotozoom(_upright(), -turn * _TURN_STEP_DEG, zoom)
    box = turned.get_bounding_rect(3)
    return turned.subsurface(box).copy(), complex(*box.topleft) - 0.5 * complex(*turned.size)


class Crests:
    def __init__(self) -> None:
        self._crests: deque[_Crest] = deque(maxlen=_MOST_CRESTS)

    def clear(self) -> None:
        self._crests.clear()

    def add(
        self,
        at: Sample,
        place_m: complex,
        velocity_m_s: complex,
        facing_deg: float,
        length_m: float,
        life_s: float,
        strength: float,
    ) -> None:
        """Add a crest, in the vessel's axes: ahead + i·starboard, and degrees from the bow."""
        turn = cmath.rect(1.0, math.radians(at.heading_deg))
        place_m = complex(*at.place_m) + turn * place_m
        velocity_m_s = complex(at.current_north_m_s, at.current_east_m_s) + turn * velocity_m_s
        facing_deg += at.heading_deg
        self._crests.append(
            _Crest(place_m, velocity_m_s, facing_deg, length_m, at.t_s, life_s, strength)
        )

    def draw(self, surface: pygame.Surface, camera: Camera, t_s: float) -> None:
        up_deg = math.degrees(camera.up_rad)
        for crest in self._crests:
            age_s, length_px = t_s - crest.born_s, crest.length_m * camera.px_per_m
            spent, place_m = age_s / crest.life_s, crest.place_m + crest.velocity_m_s * age_s
            at_px = camera.to_screen(place_m.real, place_m.imag)
            if 0.0 < spent < 1.0 and length_px > 6.0 and camera.sees(at_px, 0.5 * length_px):
                size = round(math.log(min(length_px, _LONGEST_PX), _SIZE_STEP))
                turn = round((crest.facing_deg - up_deg) % 360.0 / _TURN_STEP_DEG)
                sprite, corner_px = _sprite(size, turn)
                shown = crest.strength * min(spent / _RISES_BY, 1.0) * (1.0 - spent * spent)
                sprite.set_alpha(round(255 * shown))
                surface.blit(sprite, (at_px[0] + corner_px.real, at_px[1] + corner_px.imag))
