"""Runs a trial: the vessel starts straight and steady in calm water, with the game's physics."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sim.base.errors import InputError
from sim.base.maths import KNOT_M_S
from sim.plant.engine import idle_throttle
from sim.plant.frames import Motion
from sim.plant.trim import steady_throttle, top_speed_m_s
from sim.steering.direct import direct
from sim.steering.mechanism import Mechanism
from sim.steering.ship_gear import ShipGear
from sim.vessel.build import build_vessel
from sim.vessel.command import Command
from sim.vessel.helm import order_rudder
from sim.vessel.physics import STEP_S, PhysicsModel, Surroundings, advance_vessel, launch
from sim.vessel.spec import VesselSpec
from sim.weather.weather import calm

Series = NDArray[np.float64]
_GIVE_UP_LENGTHS = 500.0  # sailed at the approach speed, after which a stage is given up
_SLOWEST_SHARE = 0.1  # of service speed
_STEADY = 1e-4  # the change, in the time to sail a length, of speeds over the approach speed


class TrialError(InputError):
    """A manoeuvre never reached its end."""


class TrialConditions(NamedTuple):
    """How a trial is set up.

    `gear` is a steering mechanism, or a constant rudder rate in deg/s. A speed of None is the
    service speed.
    """

    vessel: VesselSpec
    gear: Mechanism | float
    speed_m_s: float | None = None
    depth_m: float = math.inf
    steps_per_length: float = 200.0  # at least; the step is never shorter than the game's


class TrialSamples(NamedTuple):
    """A trial's samples, by column. The vessel starts at the origin, heading north."""

    t_s: Series
    north_m: Series
    east_m: Series
    heading_rad: Series
    surge_m_s: Series
    sway_m_s: Series
    yaw_rate_rad_s: Series
    rudder_rad: Series

    @property
    def speed_m_s(self) -> Series:
        return np.asarray(np.hypot(self.surge_m_s, self.sway_m_s))

    @property
    def run_m(self) -> Series:
        """The distance sailed so far."""
        return np.cumsum(np.r_[0.0, np.hypot(np.diff(self.north_m), np.diff(self.east_m))])

    def part(self, start: int, stop: int | None) -> "TrialSamples":
        return TrialSamples(*(series[start:stop] for series in self))

    def at_heading_change(self, angle_deg: float, series: Series) -> float:
        """The value of `series` when the heading has first changed by this much."""
        turned_rad = np.maximum.accumulate(np.abs(self.heading_rad))
        return float(np.interp(math.radians(angle_deg), turned_rad, series))


class TrialResult(NamedTuple):
    figures: dict[str, Any]  # what `--json` prints
    track: TrialSamples


class SeaTrial:
    """One vessel in a trial, steered by rudder orders. `rows` holds its samples so far.

    `length_s` is the time to sail one ship length at the approach speed.
    """

    def __init__(self, conditions: TrialConditions) -> None:
        spec, gear, speed_m_s, depth_m, steps_per_length = conditions
        if not depth_m > spec.draught_m:
            raise InputError(f"the depth must be more than her draught of {spec.draught_m:g} m")
        vessel = build_vessel(spec, depth_m)
        self.length_m = spec.length_m
        self.speed_m_s = vessel.service_speed_m_s if speed_m_s is None else speed_m_s
        least_m_s, top_m_s = _SLOWEST_SHARE * vessel.service_speed_m_s, top_speed_m_s(vessel)
        if not least_m_s <= self.speed_m_s <= top_m_s * (1.0 + 1e-9):
            raise InputError(
                f"her approach speed must be from {math.ceil(10 * least_m_s / KNOT_M_S) / 10} "
                f"to {math.floor(10 * top_m_s / KNOT_M_S) / 10} kn"
            )
        self.throttle = steady_throttle(vessel, min(self.speed_m_s, top_m_s))
        if self.throttle < idle_throttle(vessel.engine, 1.0):
            # A slower shaft stands for clicking in and out of gear.
            vessel = replace(vessel, engine=replace(vessel.engine, idle_rev_s=0.0))
        self.length_s = spec.length_m / self.speed_m_s
        step_s = long_step_s = max(STEP_S, self.length_s / steps_per_length)
        self._surroundings = Surroundings()
        if isinstance(gear, Mechanism):
            self._gear = gear
            if not isinstance(gear.constants, ShipGear):
                step_s = STEP_S  # the others have quick parts, whatever the ship's size
        elif gear > 0.0:
            self._gear = direct(vessel.stock.max_rad)
            self._surroundings = Surroundings(rudder_rate_limit_rad_s=math.radians(gear))
        else:
            raise InputError("the rudder's rate must be more than 0 deg/s")
        self.physics = PhysicsModel(step_s, vessel, self._gear.wheel, self._gear.constants, calm())
        approach = Motion(0.0, 0.0, 0.0, self.speed_m_s, 0.0, 0.0)
        self.vessel = launch(self.physics, approach, self.throttle, self._gear.at_rest)
        self.rows = [(0.0, *approach, 0.0)]
        self._steps_per_row = int(long_step_s / step_s)
        self._felt_helm_rad = 0.0

    @property
    def t_s(self) -> float:
        return self.vessel.step * self.physics.step_s

    @property
    def track(self) -> TrialSamples:
        return TrialSamples(*np.array(self.rows).T)

    def checked_rudder_rad(self, rudder_deg: float, may_be_zero: bool = False) -> float:
        most_deg = math.degrees(self.physics.wheel.max_rudder_rad)
        if not abs(rudder_deg) <= most_deg + 1e-9:
            raise InputError(f"her rudder goes only to {most_deg:g}°, not to {rudder_deg:g}°")
        if rudder_deg == 0.0 and not may_be_zero:
            raise InputError("this trial needs a rudder angle other than 0°")
        return math.radians(rudder_deg)

    def step(self, rudder_rad: float) -> None:
        """Order this rudder for one step."""
        physics, vessel_state = self.physics, self.vessel
        helm_input, self._felt_helm_rad = order_rudder(
            physics, vessel_state, self._felt_helm_rad, rudder_rad
        )
        command = Command(helm_input, self.throttle)
        self.vessel = vessel_state = advance_vessel(
            physics, self._gear.steer, vessel_state, command, self._surroundings
        )
        if not abs(sum(vessel_state.motion)) < 1e12:
            raise TrialError(f"the trial diverged after {self.t_s:,.1f} s: check her derivatives")
        if vessel_state.step % self._steps_per_row == 0:
            self.rows.append(
                (
                    vessel_state.step * physics.step_s,
                    *vessel_state.motion,
                    vessel_state.steering.rudder_rad,
                )
            )

    def sail(
        self, rudder_rad: float | Callable[[], float], until: Callable[[Motion], bool], what: str
    ) -> None:
        """Hold a rudder angle, or steer by a function, until `until` is true.

        `what` names that goal in the `TrialError` that is raised if it is never reached.
        """
        give_up_s = self.t_s + _GIVE_UP_LENGTHS * self.length_s
        while not until(self.vessel.motion):
            if self.t_s > give_up_s:
                raise TrialError(
                    f"the trial did not complete: after {self.t_s:,.0f} s she had not {what}"
                )
            self.step(rudder_rad() if callable(rudder_rad) else rudder_rad)

    def finish_row(self, rudder_rad: float) -> None:
        """Step on to the next stored sample, so that `rows` ends at the present moment."""
        while self.vessel.step % self._steps_per_row:
            self.step(rudder_rad)

    def settle(self, rudder_rad: float | Callable[[], float]) -> None:
        """Sail until the speed, drift and rate of turn have stopped changing."""
        checked_s, checked, steady_checks = self.t_s, self.vessel.motion, 0

        def is_steady(motion: Motion) -> bool:
            nonlocal checked_s, checked, steady_checks
            if self.t_s - checked_s >= self.length_s:
                swing_m_s = (motion.yaw_rate_rad_s - checked.yaw_rate_rad_s) * self.length_m
                slide_m_s = math.hypot(
                    motion.surge_m_s - checked.surge_m_s, motion.sway_m_s - checked.sway_m_s
                )
                change_m_s = math.hypot(slide_m_s, swing_m_s)
                steady_checks = steady_checks + 1 if change_m_s < _STEADY * self.speed_m_s else 0
                checked_s, checked = self.t_s, motion
            return steady_checks >= 2

        self.sail(rudder_rad, is_steady, "settled into a steady turn")
