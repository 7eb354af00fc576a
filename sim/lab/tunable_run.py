"""The human model on an endless straight course, with settings that can change while it steers."""

import math
from dataclasses import replace

from sim.base.maths import clamp
from sim.pilots.human import HumanSpec
from sim.sailing.snapshot import Snapshot
from sim.sailing.stepper import Stepper
from sim.scenario.loading import read_scenario
from sim.vessel.build import handling_of
from sim.vessel.command import Command
from sim.vessel.handling import response_s
from sim.vessel.physics import STEP_S
from sim.vessel.step import Sample

MOST_DELAY_S = 2.0
_SHOVE_RAD = math.radians(6.0)  # a shove adds the yaw rate that turns this far in a response time
_START_OFF_L = 0.15


class TunableRun:
    """A run whose helmsman can be retuned, and whose vessel can be pushed, between steps.

    It is not recorded, because a recording could not repeat those changes.
    """

    def __init__(self, vessel: str, steering: str | None, pilot: HumanSpec | None = None) -> None:
        """The default `pilot` is the expert, and the default `steering` is the vessel's own."""
        document = {
            "vessel": vessel,
            "steering": steering,
            "course": {"waypoints_m": [[0, 0], [2_000_000, 0]]},
            "duration_s": 24 * 3600,
        }
        scenario = read_scenario(document).scenario
        start = scenario.start.model_copy(
            update={"east_m": _START_OFF_L * scenario.vessel.length_m}
        )
        self.scenario = scenario.model_copy(
            update={"start": start, "pilot": pilot or scenario.pilot}
        )
        self._stepper = Stepper(self.scenario)
        self._handling = handling_of(scenario.vessel)
        self.response_s = response_s(self._handling)
        self._helmsman = self._stepper.helmsman
        # A delay line long enough for any setting, so that what was seen outlives a change.
        slowest = self.pilot.model_copy(update={"delay_s": MOST_DELAY_S})
        self._memory = slowest.build_helmsman(self._handling, STEP_S, scenario.seed).memory

    @property
    def pilot(self) -> HumanSpec:
        assert isinstance(self.scenario.pilot, HumanSpec)
        return self.scenario.pilot

    @property
    def done(self) -> bool:
        return self._stepper.done

    def retune(self, pilot: HumanSpec) -> None:
        """Steer with these settings from the next step."""
        stepper, model = self._stepper, self._stepper.model
        self.scenario = self.scenario.model_copy(update={"pilot": pilot})
        self._helmsman = pilot.build_helmsman(self._handling, STEP_S, self.scenario.seed)
        stepper.model = replace(model, scoring=replace(model.scoring, gaze_m=pilot.gaze_m))
        stepper.site = replace(stepper.site, scenario=self.scenario)

    def shove(self, share: float = 1.0) -> None:
        """Add to the vessel's rate of turn, as if a wave had hit her bow."""
        state, shove_rad_s = self._stepper.state, _SHOVE_RAD / self.response_s
        motion = state.vessel.motion
        turn_rad_s = clamp(motion.yaw_rate_rad_s + share * shove_rad_s, 5.0 * shove_rad_s)
        shoved = replace(state.vessel, motion=motion._replace(yaw_rate_rad_s=turn_rad_s))
        self._stepper.state = replace(state, vessel=shoved)

    def step(self) -> Sample:
        stepper, (decide, constants, _) = self._stepper, self._helmsman
        helm_input, self._memory = decide(constants, self._memory, stepper.model, stepper.state)
        return stepper.step(Command(helm_input, stepper.start_throttle))

    def snapshot(self, sample: Sample) -> Snapshot:
        return self._stepper.snapshot(sample)
