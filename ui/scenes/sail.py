"""The run itself."""

import math
from dataclasses import replace

from pygame import FRect

from sim.errors import InputError
from sim.files.scenario_spec import Scenario
from sim.maths import rotate
from sim.predictor import predict
from sim.step import Sample
from sim.world.body import to_body
from ui.game import Game
from ui.input.actions import LINES, SAILING, Action
from ui.play.drills import heading_of
from ui.play.passage import TOUCH, Passage
from ui.play.plan import Plan
from ui.play.result import Result
from ui.render.canvas import Canvas
from ui.render.hud.hud import Status
from ui.render.world.vessels import Pose
from ui.render.world.view import Moment
from ui.scenes import widgets
from ui.scenes.dialog import Dialog
from ui.scenes.pause import PauseScene
from ui.scenes.scene import STOPPED_EARLY, Go, Scene, push, swap
from ui.scenes.stage import Stage

_LINGER_S = 1.1  # on the last moment, before the debrief
_PREDICT_EVERY_S = 0.05
_WATCH_EVERY_S = 0.5
_FULL_RUMBLE_N_M = 9.0
_JOLT_S = 0.25


class SailScene(Scene):
    heard = SAILING
    takes_files = scrolls = False

    def __init__(self, game: Game, plan: Plan, briefed: bool = True) -> None:
        super().__init__(game)
        self.passage = Passage(game, plan)
        self.stage = Stage(game, self.passage.simulation)
        self._moment = Moment.of(self.passage.simulation, self.passage.sample)
        self._paused = False
        self._waiting = plan.take_over is not None  # for the person to be ready
        self._least_held = math.inf
        self._ended_s = self._predicted_s = self._watched_s = self._jolt_s = 0.0
        self._ahead: list[Pose] = []  # in her own axes, so that it keeps up between predictions
        self._ghosts: list[tuple[str, Pose]] = []
        self._saved_ns, self._file_error = plan.read_ns, ""
        if not briefed and plan.scenario.briefing:
            self.stage.messages.hint(plan.scenario.briefing)

    def handle(self, action: Action) -> Go | None:
        passage = self.passage
        if action is Action.RETRY and not passage.plan.locked:
            return self.retry()
        if passage.run.done:
            return None
        if action in (Action.PAUSE, Action.BACK):  # the mouse's right button goes back
            return self._pause("")
        if action in (Action.FASTER, Action.SLOWER):
            passage.change_pace(1 if action is Action.FASTER else -1)
        elif action in (Action.ZOOM_IN, Action.ZOOM_OUT, Action.VIEW):
            if not passage.plan.locked:
                self.stage.handle(action)
        elif not passage.catching_up:
            self._waiting = False
            passage.hands.press(action)
        return None

    def retry(self) -> Go:
        if self.passage.run.done:  # logged first, so that a new best is the next go's ghost
            self.passage.close(STOPPED_EARLY)
        return another_go(self.game, self.passage.plan)

    def finish(self, reason: str = STOPPED_EARLY) -> Go:
        """Close the run, and go on to whatever follows it."""
        from ui.scenes.debrief import DebriefScene

        self.passage.close(reason)
        if self.passage.plan.then is not None:
            return self.passage.plan.then(self.passage)
        return swap(DebriefScene(self.game, Result.of_passage(self.passage), fresh=True))

    def _pause(self, why: str) -> Go:
        self._paused = True
        self.passage.run.log("pause", why)
        self._quieten()
        return push(PauseScene(self, why))

    def _quieten(self) -> None:
        self.game.sounds.hush()
        self.game.controls.rumble(0.0, 0.0)

    def uncovered(self) -> None:
        if self._paused:
            self._paused = False
            self.passage.run.log("resume")
        self.passage.follow_settings()

    def notice(self, event: str, detail: str, interrupts: bool) -> Go | None:
        if self.passage.run.done:
            return None
        self.passage.run.log(event, detail)
        # Someone who watches the boat on a plotter has to click on its window.
        watching = event == "focus_lost" and self.game.plotter is not None
        if interrupts and self.passage.plan.person_steers and not (self._paused or watching):
            return self._pause(detail.capitalize() or "The window lost the focus")
        return None

    def close(self, reason: str) -> None:
        self.passage.close(reason)
        self._quieten()

    def update(self, dt_s: float) -> Go | None:
        passage = self.passage
        if self._waiting and not passage.catching_up:
            self._waiting = not self._touched()
        if passage.run.done:
            self._ended_s += dt_s
            if self._ended_s > _LINGER_S:
                return self.finish()
        elif passage.catching_up or not self._waiting:
            try:
                passage.advance(dt_s)
            except InputError as error:
                passage.close("the pilot failed")
                return swap(Dialog(self.game, "The pilot failed", str(error)))
        sample = passage.sample
        for event in () if passage.catching_up else passage.take_events():
            if event.event not in ("deduction", "task_done") or not passage.plan.hide_score:
                self.stage.announce(event)
            self._jolt_s = _JOLT_S if event.event == "contact" else self._jolt_s
        self._moment = Moment.of(passage.simulation, sample)
        self.stage.follow(self._moment, dt_s, not self._waiting)
        self._update_aids(sample, dt_s)
        self._rumble(sample, dt_s)
        self.publish()
        return self._watch_file(dt_s)

    def _touched(self) -> bool:
        """A push too gentle to be a press counts, but not one held over from the replay."""
        controls = self.game.controls
        held = abs(controls.helm()[1]) + abs(controls.axis(Action.ASTERN, Action.AHEAD))
        self._least_held = min(self._least_held, held)
        return held > self._least_held + TOUCH

    def publish(self) -> None:
        if self.game.plotter is not None:
            self.game.plotter.publish(self.passage.plan.scenario, self.passage.sample)

    def _update_aids(self, sample: Sample, dt_s: float) -> None:
        passage = self.passage
        poses = ((ghost.name, ghost.pose(sample.t_s)) for ghost in passage.ghosts.values())
        self._ghosts = [(name, pose) for name, pose in poses if pose is not None]
        self._predicted_s -= dt_s
        if "predictor" not in passage.aids:
            self._ahead = []
        elif self._predicted_s <= 0.0:
            self._predicted_s, now = _PREDICT_EVERY_S, passage.simulation.state.boat.motion
            self._ahead = [
                (*to_body(now, then[:2]), then.heading_rad - now.heading_rad)
                for then in predict(passage.simulation)
            ]

    def _rumble(self, sample: Sample, dt_s: float) -> None:
        self._jolt_s = max(self._jolt_s - dt_s, 0.0)
        if self.passage.plan.person_steers and not (self.passage.run.done or self._waiting):
            torque = abs(sample.reaction_torque_n_m) / _FULL_RUMBLE_N_M
            self.game.controls.rumble(self._jolt_s / _JOLT_S, torque if torque > 0.03 else 0.0)

    def _watch_file(self, dt_s: float) -> Go | None:
        """An author's scenario starts again when its file is saved."""
        plan, self._watched_s = self.passage.plan, self._watched_s + dt_s
        if self._watched_s < _WATCH_EVERY_S or plan.locked or plan.source is None:
            return None
        self._watched_s = 0.0
        if (saved_ns := plan.saved_ns) == self._saved_ns:
            return None
        self._saved_ns = saved_ns
        try:
            plan = replace(plan.again().reloaded(), take_over=None)
        except InputError as error:
            self._file_error = str(error)
            return None
        self.passage.close("the scenario was edited")
        self.game.say("The scenario was saved, and has started again.")
        return swap(SailScene(self.game, plan))

    def _badge(self) -> str:
        plan, plotter = self.passage.plan, self.game.plotter
        if not self.passage.run.recorded:
            return "Not recorded"
        if not plan.person_steers:
            name = plan.user_pilot or plan.scenario.pilot.title
            return f"{name} steering" if name else "Demonstration"
        if plotter is not None and plotter.steering:
            return "Plotter steering"
        return "Practice" if plan.is_practice and self.passage.simulation.referee.scored else ""

    def draw(self, canvas: Canvas) -> None:
        passage, sample = self.passage, self.passage.sample
        simulation, scenario = passage.simulation, passage.plan.scenario
        heading_rad = math.radians(sample.heading_deg)
        predicted = [
            (sample.north_m + north_m, sample.east_m + east_m, heading_rad + turn_rad)
            for ahead_m, abeam_m, turn_rad in self._ahead
            for north_m, east_m in [rotate(ahead_m, abeam_m, heading_rad)]
        ]
        moment = replace(self._moment, aids=passage.aids, ghosts=self._ghosts, predicted=predicted)
        status = Status(
            heading_of(scenario.name) or scenario.vessel.title,
            passage.track.places_m(120),
            simulation.harbour.surroundings.depth_m,
            self.game.settings.units,
            simulation.referee.tasks(),
            simulation.referee.score if simulation.referee.scored else None,
            passage.plan.hide_score,
            passage.pace,
            self._badge(),
        )
        self.stage.draw(canvas, moment, status, canvas.height - widgets.PROMPTS_HEIGHT - 2)
        if not canvas.covered:
            self._draw_banner(canvas)
            widgets.prompts(canvas, self.game, self._prompts())

    def _draw_banner(self, canvas: Canvas) -> None:
        theme, ending, middle = canvas.theme, self.passage.simulation.ending, canvas.width / 2
        if self._file_error:
            card = FRect(middle - 230, 98, 460, 150)
            canvas.panel(card, theme.sheet)
            canvas.label(
                "The file has a mistake: the last good version plays on",
                (card.x + 16, 118),
                colour=theme.bad,
            )
            canvas.paragraph(self._file_error, FRect(card.x + 16, 132, 428, 108), 13)
        if ending is not None and not self.passage.plan.hide_score:
            words, colour = (
                ending.outcome.title(),
                theme.bad if ending.outcome == "failed" else theme.good,
            )
        elif self._waiting:
            words = (
                "Winding on…"
                if self.passage.catching_up
                else "Touch the helm or throttle to take over"
            )
            colour = theme.accent
        else:
            return
        size = 40 if ending else 22
        card = FRect(0, 0, canvas.text_width(words, size, True) + 56, size + 30)
        canvas.panel(card.move_to(center=(middle, 0.36 * canvas.height)), theme.sheet, 16)
        canvas.text(words, (middle, 0.36 * canvas.height), size, colour, "center", bold=True)

    def _prompts(self) -> list[widgets.Prompt]:
        plan, wanted = self.passage.plan, list[widgets.Prompt]([(Action.PAUSE, "Pause")])
        if plan.person_steers:
            wanted += _controls_needed(plan.scenario)
        if not plan.locked:
            wanted += [
                (Action.RETRY, "Retry"),
                ((Action.SLOWER, Action.FASTER), "Time"),
                ((Action.ZOOM_IN, Action.ZOOM_OUT), "Zoom"),
                (Action.VIEW, "North up" if self.game.settings.head_up else "Head up"),
            ]
        return wanted


def _controls_needed(scenario: Scenario) -> list[widgets.Prompt]:
    clauses = [*scenario.objectives, *scenario.rules]
    asked = {getattr(clause, "control", clause.kind) for clause in clauses}
    manoeuvres = scenario.endless or bool(asked & {"thruster", "berth"})
    offers: list[tuple[bool, widgets.Prompt]] = [
        (True, ((Action.PORT, Action.STARBOARD), "Helm")),
        (True, ((Action.AHEAD, Action.ASTERN), "Throttle")),
        (True, (Action.NEUTRAL, "Neutral")),
        (scenario.steering.feel == "stays" or "midships" in asked, (Action.MIDSHIPS, "Midships")),
        ("lookout" in asked, (Action.LOOKOUT, "Look round")),
        ("horn" in asked, (Action.HORN, "Horn")),
        (
            manoeuvres and scenario.vessel.thruster.force_n > 0.0,
            ((Action.THRUST_PORT, Action.THRUST_STARBOARD), "Thruster"),
        ),
        (bool(scenario.bollards_m), (LINES, "Lines")),
    ]
    return [prompt for needed, prompt in offers if needed]


def another_go(game: Game, plan: Plan) -> Go:
    """With the scenario as its file now stands."""
    again = plan.again()
    return swap(SailScene(game, again if again.saved_ns == again.read_ns else again.reloaded()))
