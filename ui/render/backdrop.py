"""The boat that sails on behind the menus."""

from dataclasses import replace

from sim.boat import STEP_S
from sim.files.scenarios import read_scenario
from sim.simulation import Simulation
from ui.play.track import between
from ui.render.camera import Follower
from ui.render.canvas import Canvas
from ui.render.world.view import Moment, WorldView

_UNSCORED: list[tuple[str, list[str], str]] = [
    (key, [], "the title screen") for key in ("objectives", "rules", "hints")
]
_HEAD_START_STEPS = 250  # so that she already has a wake
_ASIDE = 0.16  # of the screen's width: the title's menu is on the left


class Backdrop:
    def __init__(self) -> None:
        self._scenario = read_scenario("winding-channel", _UNSCORED)[0]
        self._simulation = Simulation(self._scenario)
        self._view = WorldView(self._simulation)
        self._start()

    def _start(self) -> None:
        self._simulation = Simulation(self._scenario)
        self._follower = Follower(self._scenario.vessel)
        self._owed_s = 0.0
        for _ in range(_HEAD_START_STEPS):
            self._earlier = self._later = self._sample = self._simulation.step()
            self._view.follow(self._sample, STEP_S)
        self._follower.follow(self._sample, 0.0)

    def update(self, dt_s: float) -> None:
        self._owed_s += min(dt_s, 0.1)
        while self._owed_s >= STEP_S:
            if self._simulation.done:
                self._start()
                return
            self._owed_s -= STEP_S
            self._earlier, self._later = self._later, self._simulation.step()
        self._sample = between(self._earlier, self._later, self._owed_s / STEP_S)
        self._follower.follow(self._sample, dt_s)
        self._view.follow(self._sample, dt_s)

    def draw(self, canvas: Canvas) -> None:
        camera = self._follower.camera(canvas.surface.size)
        aside_m = _ASIDE * canvas.surface.width / camera.px_per_m
        self._view.draw(
            canvas, replace(camera, east_m=camera.east_m - aside_m), Moment(self._sample)
        )
