"""Runs the Lab's human model in real time, and moves its settings a step at a time."""

import math
from collections import deque

from sim.lab.helm_loop import HelmsmanDynamics, map_window
from sim.lab.tunable_run import MOST_DELAY_S, TunableRun
from sim.pilots.human import HumanSpec
from sim.sailing.snapshot import Snapshot
from sim.scenario.spec import Scenario
from sim.vessel.physics import STEP_S
from sim.vessel.step import Sample
from ui.play.pacer import Pacer

_RATIO = 2.0 ** (1 / 8)  # of one step in gain or gaze
_MOST_LEAD, _DELAY_STEP_S = 2.0, 0.05  # lead is in the vessel's response times
_SHOWN_RESPONSES = 20.0
_TRACE_POINTS = 400


class Experiment:
    """The Lab's run in real time, with the recent samples that its plots show."""

    def __init__(self, vessel: str, steering: str | None, pilot: HumanSpec | None = None) -> None:
        self.run = TunableRun(vessel, steering, pilot)
        self.response_s = self.run.response_s
        self.shown_s = _SHOWN_RESPONSES * self.response_s
        self.trace: deque[Sample] = deque(maxlen=_TRACE_POINTS)
        self._trace_every = max(round(self.shown_s / STEP_S / _TRACE_POINTS), 1)
        self._pacer = Pacer(self._step())

    @property
    def scenario(self) -> Scenario:
        return self.run.scenario

    @property
    def pilot(self) -> HumanSpec:
        return self.run.pilot

    @property
    def sample(self) -> Sample:
        return self._pacer.sample

    def snapshot(self) -> Snapshot:
        return self.run.snapshot(self.sample)

    @property
    def manner(self) -> HelmsmanDynamics:
        return HelmsmanDynamics(self.pilot.lead_s, self.pilot.integral_s, self.pilot.delay_s)

    def adjust(self, key: str, by: int) -> None:
        """Move `gain_rad_m`, `gaze_m`, `lead_s` or `delay_s` a step, as far as the map goes."""
        value = getattr(self.pilot, key)
        spans = dict(zip(("gaze_m", "gain_rad_m"), map_window(self.scenario.vessel), strict=True))
        if key in spans:
            least, most = spans[key]
            value = min(max(value * _RATIO**by, least), most)
        else:
            lead_step_s = 10.0 ** round(math.log10(self.response_s / 20.0))
            step_s, most_s = (
                (lead_step_s, _MOST_LEAD * self.response_s)
                if key == "lead_s"
                else (_DELAY_STEP_S, MOST_DELAY_S)
            )
            value = step_s * min(max(round(value / step_s) + by, 0), round(most_s / step_s))
        self.run.retune(self.pilot.model_copy(update={key: value}))

    def advance(self, dt_s: float) -> None:
        for _ in self._pacer.steps_due(dt_s):
            if not self.run.done:
                self._pacer.add(self._step())

    def _step(self) -> Sample:
        sample = self.run.step()
        if round(sample.t_s / STEP_S) % self._trace_every == 0:
            self.trace.append(sample)
        return sample
