"""Pictures of a simulation, with no window."""

import numpy as np
import pygame
from numpy.typing import NDArray

from sim.simulation import Simulation
from ui.render.camera import Follower
from ui.render.canvas import USUAL_SIZE, Canvas
from ui.render.theme import STANDARD
from ui.render.world.view import Moment, WorldView


class OffscreenView:
    def __init__(self, simulation: Simulation, size_px: tuple[int, int]) -> None:
        pygame.font.init()
        self._simulation, self._view = simulation, WorldView(simulation)
        self._follower = Follower(simulation.scenario.vessel)
        scale = max(size_px[1] / USUAL_SIZE[1], 0.6)
        self._canvas = Canvas(pygame.Surface(size_px, 0, 32), STANDARD, scale)
        self._t_s = 0.0

    def frame(self) -> NDArray[np.uint8]:
        """The present moment as rows, columns and RGB."""
        sample, surface = self._simulation.observe(), self._canvas.surface
        dt_s, self._t_s = sample.t_s - self._t_s, sample.t_s
        self._follower.follow(sample, dt_s)
        self._view.follow(sample, dt_s)
        camera = self._follower.camera(surface.size)
        self._view.draw(self._canvas, camera, Moment.of(self._simulation, sample))
        return np.ascontiguousarray(pygame.surfarray.array3d(surface).swapaxes(0, 1))
