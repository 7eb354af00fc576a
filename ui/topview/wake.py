"""A vessel's wake: puffs of foam that move with the water, and so show drift and swing."""

import math
import random
from functools import lru_cache

import numpy as np
import pygame

from sim.base.maths import KNOT_M_S, rotate
from sim.vessel.spec import VesselSpec
from sim.vessel.step import Sample
from ui.topview.camera import Camera
from ui.topview.textures import packed, surface_of

_PUFFS = 900
_BURSTS_A_LIFE = 210
_LEVELS = 14
_KELVIN_SPREAD = math.tan(math.radians(19.5))
_LARGEST_PX = 30
# The columns of the table of puffs. A place or a velocity is north and east.
_PLACE_M, _VELOCITY_M_S, _CURRENT_M_S = slice(0, 2), slice(2, 4), slice(4, 6)
_BORN_S, _LIFE_S, _FIRST_RADIUS_M, _LAST_RADIUS_M, _STRENGTH = range(6, 11)


@lru_cache(maxsize=1024)
def _puff(radius_px: int, level: int) -> pygame.Surface:
    down, across = (np.mgrid[: 2 * radius_px, : 2 * radius_px] + 0.5) / radius_px - 1.0
    glow = np.clip(1.0 - down * down - across * across, 0.0, 1.0) ** 2
    return surface_of(packed(glow[..., None] * np.array((104, 84, 70)) * (level / _LEVELS) ** 1.7))


class Wake:
    def __init__(self, vessel: VesselSpec) -> None:
        self._length_m, self._beam_m = vessel.length_m, vessel.beam_m
        self._service_m_s = vessel.service_speed_kn * KNOT_M_S
        self._full_rpm = vessel.engine.max_rpm or 1.0
        self._outboard = vessel.propeller.drive == "outboard"
        self._thruster_l = vessel.thruster.position_l if vessel.thruster.force_n else None
        self.life_s = max(3.6 * vessel.length_m / self._service_m_s, 4.5)
        self._puffs = np.zeros((_PUFFS, _STRENGTH + 1))  # a row for each puff
        self._chance = random.Random(0)
        self._next = 0
        self.clear()

    def clear(self) -> None:
        self._puffs[:, [_BORN_S, _LIFE_S]] = (-1e9, 1.0)
        self._last: Sample | None = None

    def follow(self, sample: Sample) -> None:
        """Lay the foam that the vessel has made since the last call."""
        last = self._last
        if last is not None and not 0.0 <= sample.t_s - last.t_s < self.life_s:
            self.clear()
            last = None
        self._last = sample
        if last is None:
            return
        every_s = self.life_s / _BURSTS_A_LIFE
        for burst in range(int(last.t_s / every_s) + 1, int(sample.t_s / every_s) + 1):
            ago = (sample.t_s - burst * every_s) / (sample.t_s - last.t_s)
            north_m = sample.north_m + ago * (last.north_m - sample.north_m)
            east_m = sample.east_m + ago * (last.east_m - sample.east_m)
            self._burst(sample._replace(t_s=burst * every_s, north_m=north_m, east_m=east_m))

    def _burst(self, at: Sample) -> None:
        length_m, beam_m, spread = self._length_m, self._beam_m, self._chance.uniform
        pace = min(abs(at.surge_m_s) / self._service_m_s, 1.2)
        revs = at.shaft_rpm / self._full_rpm
        stern_m = -0.5 * length_m
        # The propeller's jet is turned by the rudder. Going astern, it runs up the hull's sides.
        if abs(revs) > 0.02:
            jet_m_s = math.copysign(0.2 + abs(revs), revs) * 1.3 * length_m / self.life_s
            turn = math.radians(at.rudder_deg) * (1.0 if self._outboard else 0.7 * (revs > 0))
            jet = rotate(
                -jet_m_s * spread(0.5, 1.2), 0.0, spread(-0.42, 0.42) * (1 + (revs < 0)) - turn
            )
            place = (stern_m, spread(-0.12, 0.12) * beam_m)
            power = min(0.3 + abs(revs), 1.0) * (0.5 + 0.5 * min(pace, 1.0))
            self._add_puff(
                at,
                place,
                jet,
                0.5 + 0.5 * pace,
                (0.2, spread(0.4, 1.0)),
                power * spread(0.45, 0.85),
            )
        if pace > 0.08:
            side = self._chance.choice((-1.0, 1.0))
            corner = (stern_m, side * spread(0.2, 0.42) * beam_m)
            self._add_puff(
                at,
                corner,
                (0.0, side * 0.02 * at.surge_m_s),
                0.7,
                (0.1, spread(0.12, 0.3)),
                pace * spread(0.6, 1.0),
            )
        if at.surge_m_s > 0.15 * self._service_m_s:
            for side in (-1.0, 1.0):
                bow = (spread(0.3, 0.42) * length_m, side * 0.24 * beam_m)
                out = (0.0, side * _KELVIN_SPREAD * at.surge_m_s * spread(0.93, 1.07))
                self._add_puff(
                    at, bow, out, 0.8, (0.15, spread(0.25, 0.5)), pace * spread(0.6, 1.0)
                )
        if at.thruster and self._thruster_l is not None:
            side = -math.copysign(1.0, at.thruster)
            out = (spread(-0.3, 0.3), side * 4.0 * beam_m / self.life_s * spread(0.6, 1.4))
            self._add_puff(
                at, (self._thruster_l * length_m, side * 0.25 * beam_m), out, 0.4, (0.12, 0.4), 0.6
            )

    def _add_puff(
        self,
        at: Sample,
        place_m: tuple[float, float],
        velocity_m_s: tuple[float, float],
        life: float,
        radii_b: tuple[float, float],
        strength: float,
    ) -> None:
        """Add a puff, in the vessel's axes. `life` is a share of `life_s`; radii are in beams."""
        heading_rad = math.radians(at.heading_deg)
        north_m, east_m = rotate(*place_m, heading_rad)
        self._puffs[self._next % _PUFFS] = (
            at.north_m + north_m,
            at.east_m + east_m,
            *rotate(*velocity_m_s, heading_rad),
            at.current_north_m_s,
            at.current_east_m_s,
            at.t_s,
            life * self.life_s,
            radii_b[0] * self._beam_m,
            radii_b[1] * self._beam_m,
            min(strength, 1.0),
        )
        self._next += 1

    def draw(self, surface: pygame.Surface, camera: Camera, t_s: float) -> None:
        puffs = self._puffs[t_s - self._puffs[:, _BORN_S] < self._puffs[:, _LIFE_S]]
        age_s = np.maximum(t_s - puffs[:, _BORN_S, None], 0.0)
        spent = age_s[:, 0] / puffs[:, _LIFE_S]
        coasted_s = age_s * (1.0 - 0.3 * spent[:, None])
        at_px = camera.project(
            puffs[:, _PLACE_M]
            + puffs[:, _VELOCITY_M_S] * coasted_s
            + puffs[:, _CURRENT_M_S] * age_s
        )
        radius_m = puffs[:, _FIRST_RADIUS_M] + (
            puffs[:, _LAST_RADIUS_M] - puffs[:, _FIRST_RADIUS_M]
        ) * np.sqrt(spent)
        radius_px = np.clip(np.rint(radius_m * camera.px_per_m), 1, _LARGEST_PX)
        level = np.rint(_LEVELS * puffs[:, _STRENGTH] * (1.0 - spent) ** 0.9)
        shown = camera.seen(at_px, _LARGEST_PX) & (level > 0)
        sprites = map(
            _puff, radius_px[shown].astype(int).tolist(), level[shown].astype(int).tolist()
        )
        lefts, tops = np.rint(at_px - radius_px[:, None])[shown].astype(int).T.tolist()
        corners = zip(lefts, tops, strict=True)
        surface.fblits(zip(sprites, corners, strict=True), pygame.BLEND_RGB_ADD)
