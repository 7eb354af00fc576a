"""The moving picture behind the menus: a boat that steers itself along a channel."""

from dataclasses import replace

from sim.sailing.simulation import Simulation
from sim.scenario.loading import read_scenario
from sim.vessel.physics import STEP_S
from ui.draw.canvas import Canvas
from ui.play.pacer import Pacer
from ui.topview.camera import Follower
from ui.topview.view import WorldView

_UNSCORED: list[tuple[str, list[str], str]] = [
    (key, [], "the title screen") for key in ("objectives", "rules", "hints")
]
_HEAD_START_STEPS = 250  # so that the boat already has a wake
_ASIDE = 0.16  # of the screen's width: the title's menu is on the left


class Backdrop:
    def __init__(self) -> None:
        self._scenario = read_scenario("winding-channel", _UNSCORED).scenario
        self._view = WorldView(Simulation(self._scenario).site)
        self._start()

    def _start(self) -> None:
        self._simulation = simulation = Simulation(self._scenario)
        self._follower = Follower(self._scenario.vessel)
        for _ in range(_HEAD_START_STEPS):
            self._snapshot = simulation.snapshot(simulation.step())
            self._view.follow(self._snapshot, self._follower, STEP_S)
        self._pacer = Pacer(self._snapshot.sample)
        self._follower.follow(self._snapshot.sample, 0.0)

    def update(self, dt_s: float) -> None:
        for _ in self._pacer.steps_due(min(dt_s, 0.1)):
            if self._simulation.done:
                self._start()
                return
            self._pacer.add(self._simulation.step())
        self._snapshot = self._simulation.snapshot(self._pacer.sample)
        self._follower.follow(self._snapshot.sample, dt_s)
        self._view.follow(self._snapshot, self._follower, dt_s)

    def draw(self, canvas: Canvas) -> None:
        camera = self._follower.camera(canvas.surface.size)
        aside_m = _ASIDE * canvas.surface.width / camera.px_per_m
        self._view.draw(canvas, replace(camera, east_m=camera.east_m - aside_m), self._snapshot)
