"""The sea, the camera, the instruments and their sounds: what a run and a replay have in common."""

from dataclasses import replace

from sim.events import Event
from sim.scoring.judge import Shape
from sim.simulation import Simulation
from ui.game import Game
from ui.input.actions import Action
from ui.render.camera import Follower
from ui.render.canvas import Canvas
from ui.render.hud.gauges import judged_on_course
from ui.render.hud.hud import Hud, Status, room_for_words
from ui.render.hud.messages import Messages
from ui.render.sprites import Point
from ui.render.world.goals import present_goal_m
from ui.render.world.textures import make_ripples
from ui.render.world.view import Moment, WorldView
from ui.units import restated

_SOUNDS = {
    "gate": "gate",
    "task_done": "gate",
    "hint": "hint",
    "order": "order",
    "deduction": "deduction",
    "fault": "alarm",
    "line_made_fast": "line",
    "line_cast_off": "line",
    "line_parted": "contact",
}


class Stage:
    def __init__(self, game: Game, simulation: Simulation) -> None:
        self._game, self._scenario = game, simulation.scenario
        make_ripples()
        self.view = WorldView(simulation)
        self.follower = Follower(simulation.scenario.vessel)
        self.messages = Messages()
        self._hud = Hud(simulation, self.view)
        self.follower.head_up = game.settings.head_up
        surprises_m = [other.appears_within_m for other in self._scenario.traffic]
        surprises_m += [buoy.appears_within_m for buoy in self._scenario.buoys]
        self.follower.sight_m = max(filter(None, surprises_m), default=0.0)
        first = simulation.referee.in_hand  # it has not begun yet, but she must open on it
        shapes = [each._replace(state="active") for each in first.shapes()] if first else []
        self.follower.follow(simulation.observe(), 0.0, self._goal_m(shapes))

    def _goal_m(self, shapes: list[Shape]) -> Point | None:
        """Where there is a line to follow, it leads to the next gate well enough."""
        return None if judged_on_course(self._scenario) else present_goal_m(shapes)

    def handle(self, action: Action) -> None:
        if action in (Action.ZOOM_IN, Action.ZOOM_OUT):
            self.follower.zoom_by(1 if action is Action.ZOOM_IN else -1)
        elif action is Action.VIEW:
            self._game.settings.head_up = not self._game.settings.head_up
            self._game.settings_changed()

    def announce(self, event: Event) -> None:
        self.messages.take(event, self._game.settings.units)
        if event.event == "contact":
            self._game.sounds.play("contact", min(0.25 + 0.5 * (event.value or 0.0), 1.0))
        elif event.event in _SOUNDS:
            self._game.sounds.play(_SOUNDS[event.event])

    def follow(self, moment: Moment, dt_s: float, under_way: bool) -> None:
        game, sample = self._game, moment.sample
        self.follower.head_up = game.settings.head_up
        goal_m = self._goal_m(moment.shapes)
        self.follower.follow(sample, dt_s, goal_m, self.view.closing_vessel_m(moment))
        self.view.follow(sample, dt_s)
        self.messages.heading_up = self.follower.head_up or not 100.0 < sample.heading_deg < 260.0
        if under_way:
            game.sounds.follow(self._scenario, sample, dt_s)
            self.messages.update(dt_s)
        for caption in game.sounds.take_captions():
            if game.settings.captions:
                self.messages.caption(caption)

    def draw(self, canvas: Canvas, moment: Moment, status: Status, foot: float) -> None:
        camera = self.follower.camera(canvas.surface.size)
        shapes = [
            shape._replace(label=restated(shape.label, status.unit)) if shape.label else shape
            for shape in moment.shapes
        ]
        self.view.draw(canvas, camera, replace(moment, shapes=shapes))
        self._hud.draw(canvas, camera, moment, status, foot)
        if not canvas.covered:
            self.messages.draw(canvas, room_for_words(canvas, foot), self._game.spelt_out)
