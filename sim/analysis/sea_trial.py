"""A vessel on trials: straight and steady in calm deep water, stepped as the game steps her."""

import math

from sim.boat import STEP_S, Boat, Command, Rig, Surroundings, advance_boat, launch
from sim.errors import InputError
from sim.files.vessel_build import build_vessel
from sim.files.vessel_spec import VesselSpec
from sim.maths import KNOT_M_S, clamp
from sim.pilots.pilot import turn_wheel
from sim.plant.frames import Motion
from sim.plant.trim import steady_throttle, top_speed_m_s
from sim.steering.direct import direct
from sim.steering.mechanism import Mechanism
from sim.world.weather import calm

_PATIENCE_LENGTHS = 1000.0  # sailed at the approach speed, after which a trial is given up
_STEPS_A_LENGTH = 200


class TrialError(RuntimeError):
    """A manoeuvre never reached its end."""


class SeaTrial:
    """The rudder is worked through `gear`, or by a plain ramp where that is a rate in deg/s."""

    def __init__(
        self,
        spec: VesselSpec,
        gear: Mechanism | float,
        speed_m_s: float | None = None,
        step_s: float | None = None,
    ) -> None:
        vessel = build_vessel(spec)
        self.speed_m_s = vessel.service_speed_m_s if speed_m_s is None else speed_m_s
        self.throttle = steady_throttle(vessel, self.speed_m_s)
        if not 0.0 < self.throttle <= 1.0:
            top_kn = top_speed_m_s(vessel) / KNOT_M_S
            raise InputError(f"the approach speed must be above 0 and at most {top_kn:.1f} kn")
        self.length_s = spec.length_m / self.speed_m_s
        if isinstance(gear, Mechanism):
            self._gear, self._surroundings = gear, Surroundings()
            step_s = step_s or STEP_S  # a mechanism has quick parts, whatever the ship's size
        else:
            self._gear = direct(vessel.rudder.max_rad)
            self._surroundings = Surroundings(rudder_rate_limit_rad_s=math.radians(gear))
            step_s = step_s or max(STEP_S, self.length_s / _STEPS_A_LENGTH)
        self.rig = Rig(step_s, vessel, self._gear.wheel, self._gear.constants, calm())
        approach = Motion(0.0, 0.0, 0.0, self.speed_m_s, 0.0, 0.0)
        self.history = [launch(self.rig, approach, self.throttle, self._gear.at_rest)]
        self._felt_helm_rad = 0.0

    @property
    def boat(self) -> Boat:
        return self.history[-1]

    @property
    def t_s(self) -> float:
        return self.boat.step * self.rig.step_s

    def step(self, rudder_rad: float, waiting_for: str, throttle: float | None = None) -> Boat:
        """Order this rudder for one step. If time runs out, the error names `waiting_for`."""
        rig, boat = self.rig, self.boat
        if self.t_s > _PATIENCE_LENGTHS * self.length_s:
            raise TrialError(f"after {self.t_s:,.0f} s she had still not {waiting_for}")
        helm_input, self._felt_helm_rad = turn_wheel(
            rig.wheel,
            self._felt_helm_rad,
            clamp(rudder_rad, rig.wheel.max_rudder_rad),
            math.inf,
            boat.motion.surge_m_s,
            rig.step_s,
        )
        command = Command(helm_input, self.throttle if throttle is None else throttle)
        boat = advance_boat(rig, self._gear.steer, boat, command, self._surroundings)
        if not abs(sum(boat.motion)) < 1e12:
            raise TrialError(f"the simulation diverged after {self.t_s:,.1f} s")
        self.history.append(boat)
        return boat
