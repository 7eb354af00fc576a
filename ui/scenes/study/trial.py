"""A trial: the game's own sailing screen, locked, after a countdown, with every frame logged."""

import math
from collections.abc import Callable

from sim.boat import STEP_S, Command
from sim.errors import InputError
from sim.files.scenario_spec import Scenario
from sim.study.frames import FrameLog
from sim.study.loading import Study
from sim.study.participant import Participant
from sim.study.schedule import Step
from ui.game import Game
from ui.input.actions import Action
from ui.input.hands import Hands
from ui.play.passage import Passage
from ui.play.plan import Plan
from ui.render.canvas import Canvas
from ui.scenes import widgets
from ui.scenes.sail import SailScene
from ui.scenes.scene import Go

COUNTDOWN_S = 3.0
_STATION_SETTINGS = {"wheel_range_deg", "text_scale", "colour_safe", "full_screen", "bindings"}


class HelmOnly(Hands):
    def command(self, pace: float) -> Command:
        return super().command(pace)._replace(throttle=self._simulation.start_throttle)


def _as_shown(study: Study, step: Step, title: str) -> Scenario:
    """Only its words differ: the helm's dial must not name the condition, nor a title coach."""
    scenario = study.scenario_of(step)
    steering = scenario.steering.model_copy(update={"title": study.spec.words.helm})
    words = {"name": f"{study.name}: {step.name}", "title": title, "subtitle": ""}
    return scenario.model_copy(
        update={**words, "steering": steering, "briefing": study.briefing(step)}
    )


class TrialScene(SailScene):
    def __init__(
        self,
        game: Game,
        study: Study,
        participant: Participant,
        step: Step,
        title: str,
        then: Callable[[], Go],
    ) -> None:
        spec = self._spec = study.spec
        folder, labels = participant.next_attempt(step)
        settings = game.settings.model_dump(include=_STATION_SETTINGS) | spec.settings.model_dump()
        plan = Plan(
            _as_shown(study, step, title),
            out=folder,
            labels=labels | {"settings": settings},
            locked=True,
            hide_score=not spec.show_scores,
            aids=frozenset(spec.aids),
            each_frame=self._log_frame,
            then=lambda _: then(),
        )
        super().__init__(game, plan)
        self._frames = FrameLog(folder)
        self.countdown_s = COUNTDOWN_S
        self._failure: InputError | None = None
        if spec.lock_throttle:
            self.passage.hands = HelmOnly(game.controls, game.settings, self.passage.simulation)

    @property
    def failure(self) -> InputError | None:
        """Why it could not be recorded, if it could not."""
        if self._failure is None and not self.passage.run.recorded:
            return InputError(
                f"{self.passage.run.folder}: the trial could not be recorded; "
                "is the disk full, or the share gone?"
            )
        return self._failure

    def _log_frame(self, passage: Passage, dt_s: float) -> None:
        if dt_s == 0.0:  # the countdown
            return
        simulation = passage.simulation
        t_s, raw = simulation.state.boat.step * STEP_S, self.game.controls.helm()[0]
        try:
            self._frames.add(t_s, dt_s, raw, simulation.command.helm_input)
        except InputError as error:
            self._failure = error

    def handle(self, action: Action) -> Go | None:
        waiting = self.countdown_s > 0.0 and action not in (Action.PAUSE, Action.BACK)
        return None if waiting else super().handle(action)

    def update(self, dt_s: float) -> Go | None:
        if self.failure is not None:  # a game plays on unrecorded, but a trial is wasted
            return self.finish("could not be recorded")
        if self.countdown_s > 0.0:
            self.countdown_s -= dt_s
            dt_s = 0.0
        return super().update(dt_s)

    def close(self, reason: str) -> None:
        self._frames.close()
        super().close(reason)

    def draw(self, canvas: Canvas) -> None:
        super().draw(canvas)
        if self.countdown_s > 0.0 and not canvas.covered:
            at = canvas.width / 2, 0.3 * canvas.height
            canvas.disc(at, 46, canvas.theme.sheet)
            canvas.figure(str(math.ceil(self.countdown_s)), at, 52, canvas.theme.accent, "center")

    def _prompts(self) -> list[widgets.Prompt]:
        words = self._spec.words
        own = {"Pause": words.pause, "Helm": words.helm, "Throttle": words.throttle}
        unused = ("Throttle", "Neutral") if self._spec.lock_throttle else ()
        return [(keys, own.get(t, t)) for keys, t in super()._prompts() if t not in unused]
