"""The Gymnasium environment behind `make_env`."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import gymnasium
import numpy as np
from gymnasium.envs.registration import EnvSpec
from numpy.typing import NDArray

from sim.base.endings import Cause
from sim.base.errors import InputError, suggestion
from sim.base.maths import KNOT_M_S
from sim.course.course import locate, point_on
from sim.course.score import Score
from sim.records.run import Run
from sim.sailing.simulation import Simulation
from sim.scenario.loading import AnyScenario, as_scenario
from sim.vessel.command import Command
from sim.vessel.physics import STEP_S
from sim.vessel.step import Sample

if TYPE_CHECKING:
    from ui.topview.offscreen import OffscreenView

Vector = NDArray[np.float32]

_CONTROLS = ("helm_input", "throttle", "thruster", "split", "stern_thruster")
_LOOK_AHEAD_GAZES = (0.5, 1.0, 2.0, 4.0)
_OBSERVED = 10 + len(_LOOK_AHEAD_GAZES)
_OBSERVATION_LIMIT = 20.0
_FRAME_SIZE = (640, 360)


class SteeringEnv(gymnasium.Env[Vector, Vector]):
    """A scenario as a Gymnasium environment. `make_env` describes its arguments.

    Beyond Gymnasium's own members, `simulation` is public.
    """

    metadata = {"render_modes": ["rgb_array"], "render_fps": 10}
    simulation: Simulation

    def __init__(
        self,
        scenario: AnyScenario,
        controls: Sequence[str],
        action_s: float,
        fuel_weight: float,
        record: bool,
        render_mode: str | None,
    ) -> None:
        self._scenario = as_scenario(scenario)
        self._controls = [controls] if isinstance(controls, str) else list(controls)
        _check_options(self._controls, action_s, fuel_weight, render_mode)
        self._steps, self._fuel_weight, self._record = round(action_s / STEP_S), fuel_weight, record
        self._run: Run | None = None
        self._view: OffscreenView | None = None
        self.render_mode = render_mode
        self.metadata = {**self.metadata, "render_fps": 1.0 / action_s}
        self.action_space = gymnasium.spaces.Box(-1.0, 1.0, (len(self._controls),), np.float32)
        self.observation_space = gymnasium.spaces.Box(
            -_OBSERVATION_LIMIT, _OBSERVATION_LIMIT, (_OBSERVED,), np.float32
        )

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Vector, dict[str, Any]]:
        """Start an episode. `seed` is the scenario's, as `--seed` sets it; by default, random."""
        super().reset(seed=seed)
        self.close()
        seed = int(self.np_random.integers(2**63)) if seed is None else seed % 2**63
        scenario = self._scenario.model_copy(update={"seed": seed})
        self._run = Run(scenario, device="gym") if self._record else None
        self.simulation = self._run.simulation if self._run else Simulation(scenario)
        sample = self.simulation.observe()
        return self._observation(sample), sample._asdict()

    def step(self, action: Vector) -> tuple[Vector, float, bool, bool, dict[str, Any]]:
        simulation = self._started()
        if simulation.done:
            raise gymnasium.error.ResetNeeded("the episode has ended; call reset()")
        levers = np.ravel(action).tolist()
        if len(levers) != len(self._controls):
            raise InputError(f"an action needs one number for each of: {', '.join(self._controls)}")
        given: dict[str, Any] = dict(zip(self._controls, levers, strict=True))
        command = Command(0.0, simulation.start_throttle)._replace(**given)

        before = simulation.view().score
        for _ in range(self._steps):
            (self._run or simulation).step(command)
            if simulation.ending is not None:
                break
        sample, ending = simulation.observe(), simulation.ending
        reward = self._loss(before) - self._loss(simulation.view().score)
        info = sample._asdict()
        truncated = ending is not None and ending.why is Cause.TIME_LIMIT
        if ending is not None:
            info["summary"] = (self._run or simulation).summary()
            if ending.outcome in ("failed", "aborted"):
                # Charge for the time left, or failing early would earn more than going on.
                off = max(abs(sample.cross_track_m) / self._scenario.course.corridor_m, 1.0)
                reward -= off * off * (simulation.site.allowed_s - sample.t_s)
        return self._observation(sample), reward, simulation.done and not truncated, truncated, info

    def _started(self) -> Simulation:
        if not hasattr(self, "simulation"):
            raise gymnasium.error.ResetNeeded("call reset() first")
        return self.simulation

    def _loss(self, score: Score) -> float:
        """The loss so far. It uses the run's own score, so an agent is judged as a person is."""
        tracking = score.cross_track_squares_m2 / self._scenario.course.corridor_m**2
        return STEP_S * (tracking + self._fuel_weight * (score.path_loss + score.rudder_loss))

    def _observation(self, sample: Sample) -> Vector:
        """The observation, scaled by the vessel and the course to lie mostly between −1 and 1."""
        view, scenario = self.simulation.view(), self._scenario
        corridor_m, speed_m_s = (
            scenario.course.corridor_m,
            scenario.vessel.service_speed_kn * KNOT_M_S,
        )
        tracking, wheel, course = view.tracking, view.wheel, self.simulation.site.course

        def direction_rad(gazes: float) -> float:
            along_m = tracking.progress_m + gazes * scenario.pilot.gaze_m
            segment = course.segments[locate(course, tracking.segment, along_m)]
            _, _, course_rad = point_on(segment, along_m)
            return course_rad

        values = [
            sample.cross_track_m / corridor_m,
            sample.preview_error_m / corridor_m,
            tracking.heading_error_rad,
            tracking.course_error_rad,
            math.radians(sample.yaw_rate_deg_s) * self._scenario.vessel.length_m / speed_m_s,
            sample.surge_m_s / speed_m_s,
            sample.sway_m_s / speed_m_s,
            math.radians(sample.rudder_deg) / wheel.max_rudder_rad,
            math.radians(sample.helm_deg) / wheel.lock_rad,
            sample.throttle,
            *(direction_rad(gazes) - direction_rad(0.0) for gazes in _LOOK_AHEAD_GAZES),
        ]
        return np.array(values, np.float32).clip(-_OBSERVATION_LIMIT, _OBSERVATION_LIMIT)

    def render(self) -> Any:
        if self.render_mode is None:
            gymnasium.logger.warn('there is no frame: make it with render_mode="rgb_array"')
            return None
        if self._view is None:
            from ui.topview.offscreen import OffscreenView

            self._view = OffscreenView(self._started().site, _FRAME_SIZE)
        return self._view.frame(self.simulation.snapshot())

    def close(self) -> None:
        self._view = None
        if self._run is not None:
            self._run.close()


def _check_options(
    controls: list[str], action_s: float, fuel_weight: float, render_mode: str | None
) -> None:
    for name in controls:
        if name not in _CONTROLS:
            raise InputError(f"controls: `{name}` is not known; {suggestion(name, _CONTROLS)}")
    if not controls or len(set(controls)) < len(controls):
        raise InputError(f"controls: name one or more of {', '.join(_CONTROLS)}, each once")
    if not STEP_S <= action_s <= 3600.0 or abs(math.remainder(action_s, STEP_S)) > 1e-9:
        raise InputError(f"action_s: {action_s}: must be a whole number of {STEP_S} s steps")
    if not 0.0 <= fuel_weight < math.inf:
        raise InputError(f"fuel_weight: {fuel_weight}: must be 0 or more")
    if render_mode not in (None, "rgb_array"):
        raise InputError(f'render_mode: `{render_mode}` is not known; give "rgb_array" or None')


def env_with_spec(**options: Any) -> SteeringEnv:
    """An environment with the `spec` that Gymnasium's tools need to make copies of it."""
    env = SteeringEnv(**options)
    env.spec = EnvSpec("Helmsway-v0", f"{__name__}:SteeringEnv", kwargs=options)
    return env
