"""The human model on an endless straight course, with settings that can change as he steers."""

import math
from collections import deque
from dataclasses import replace

from sim.analysis.helm_loop import Manner, map_window
from sim.boat import STEP_S, Command
from sim.files.scenarios import read_scenario
from sim.files.vessel_build import handling_of
from sim.maths import clamp
from sim.pilots.human import HumanSpec
from sim.pilots.pilot import response_s
from sim.simulation import Simulation
from sim.step import Sample
from ui.play.track import between

_RATIO = 2.0 ** (1 / 8)  # of one step in gain or gaze
_MOST_LEAD, _MOST_DELAY_S, _DELAY_STEP_S = 2.0, 2.0, 0.05  # lead is in her response times
_SHOWN_RESPONSES = 20.0
_TRACE_POINTS = 400
_SHOVE_RAD = math.radians(6.0)  # in a response time
_START_OFF_L = 0.15


class Experiment:
    def __init__(self, vessel: str, steering: str | None, pilot: HumanSpec | None = None) -> None:
        """With no `pilot`, the expert steers; with no `steering`, through her own gear."""
        document = {
            "vessel": vessel,
            "steering": steering,
            "course": {"waypoints_m": [[0, 0], [2_000_000, 0]]},
            "duration_s": 24 * 3600,
        }
        scenario = read_scenario(document)[0]
        start = scenario.start.model_copy(
            update={"east_m": _START_OFF_L * scenario.vessel.length_m}
        )
        self.scenario = scenario.model_copy(
            update={"start": start, "pilot": pilot or scenario.pilot}
        )
        self.simulation = Simulation(self.scenario)
        self._handling = handling_of(scenario.vessel)
        self.response_s = response_s(self._handling)
        self.shown_s = _SHOWN_RESPONSES * self.response_s
        self.trace: deque[Sample] = deque(maxlen=_TRACE_POINTS)
        self._trace_every = max(round(self.shown_s / STEP_S / _TRACE_POINTS), 1)
        self._helmsman = self.simulation.helmsman
        # A delay line long enough for any setting, so that what he has seen outlives a change.
        slowest = self.pilot.model_copy(update={"delay_s": _MOST_DELAY_S})
        self._memory = slowest.board(self._handling, STEP_S, scenario.seed).memory
        self._owed_s = 0.0
        self.sample = self._earlier = self._later = self._step()

    @property
    def pilot(self) -> HumanSpec:
        assert isinstance(self.scenario.pilot, HumanSpec)
        return self.scenario.pilot

    @property
    def manner(self) -> Manner:
        return Manner(self.pilot.lead_s, self.pilot.integral_s, self.pilot.delay_s)

    def adjust(self, key: str, by: int) -> None:
        """Move `gain_rad_m`, `gaze_m`, `lead_s` or `delay_s` a step, as far as the map goes."""
        value = getattr(self.pilot, key)
        spans = dict(zip(("gaze_m", "gain_rad_m"), map_window(self.scenario.vessel), strict=True))
        if key in spans:
            value = min(max(value * _RATIO**by, spans[key][0]), spans[key][1])
        else:
            lead_step_s = 10.0 ** round(math.log10(self.response_s / 20.0))
            step_s, most_s = (
                (lead_step_s, _MOST_LEAD * self.response_s)
                if key == "lead_s"
                else (_DELAY_STEP_S, _MOST_DELAY_S)
            )
            value = step_s * min(max(round(value / step_s) + by, 0), round(most_s / step_s))
        pilot = self.pilot.model_copy(update={key: value})
        self.scenario = self.scenario.model_copy(update={"pilot": pilot})
        self._helmsman = pilot.board(self._handling, STEP_S, self.scenario.seed)
        model = self.simulation.model
        self.simulation.model = replace(model, scoring=replace(model.scoring, gaze_m=pilot.gaze_m))

    def shove(self, share: float = 1.0) -> None:
        """As if a wave had slapped her bow."""
        state = self.simulation.state
        motion, fastest_rad_s = state.boat.motion, 5.0 * _SHOVE_RAD / self.response_s
        turn_rad_s = clamp(
            motion.yaw_rate_rad_s + share * _SHOVE_RAD / self.response_s, fastest_rad_s
        )
        boat = replace(state.boat, motion=motion._replace(yaw_rate_rad_s=turn_rad_s))
        self.simulation.state = replace(state, boat=boat)

    def advance(self, dt_s: float) -> None:
        self._owed_s += dt_s
        while self._owed_s >= STEP_S and not self.simulation.done:
            self._owed_s -= STEP_S
            self._earlier, self._later = self._later, self._step()
        self.sample = between(self._earlier, self._later, min(self._owed_s / STEP_S, 1.0))

    def _step(self) -> Sample:
        simulation, (decide, constants, _) = self.simulation, self._helmsman
        due = simulation.state.boat.step % self._trace_every == 0
        helm_input, self._memory = decide(
            constants, self._memory, simulation.model, simulation.state
        )
        sample = simulation.step(Command(helm_input, simulation.start_throttle))
        if due:
            self.trace.append(sample)
        return sample
