"""Draws a run's snapshots into arrays, with no window."""

import numpy as np
import pygame
from numpy.typing import NDArray

from sim.sailing.snapshot import Site, Snapshot
from ui.draw.canvas import USUAL_SIZE, Canvas
from ui.draw.theme import STANDARD
from ui.topview.camera import Follower
from ui.topview.view import WorldView


class OffscreenView:
    def __init__(self, site: Site, size_px: tuple[int, int]) -> None:
        pygame.font.init()
        self._view = WorldView(site)
        self._follower = Follower(site.scenario.vessel)
        scale = max(size_px[1] / USUAL_SIZE[1], 0.6)
        self._canvas = Canvas(pygame.Surface(size_px, 0, 32), STANDARD, scale)
        self._t_s = 0.0

    def frame(self, snapshot: Snapshot) -> NDArray[np.uint8]:
        """The snapshot as rows, columns and RGB."""
        sample, surface = snapshot.sample, self._canvas.surface
        dt_s, self._t_s = sample.t_s - self._t_s, sample.t_s
        self._follower.follow(sample, dt_s)
        self._view.follow(snapshot, self._follower, dt_s)
        camera = self._follower.camera(surface.size)
        self._view.draw(self._canvas, camera, snapshot)
        return np.ascontiguousarray(pygame.surfarray.array3d(surface).swapaxes(0, 1))
