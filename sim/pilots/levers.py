"""Working the levers at walking pace, by clicks in and out of gear.

At each look the skipper tries every setting of the levers in her head, and takes the one that
brings speed and swing nearest to what she wants. Moving a lever, or opening it, must be worth it.
"""

import math
from itertools import product
from typing import NamedTuple

from sim.base.maths import clamp
from sim.pilots.controller import Intent, SkipperController
from sim.plant.dynamics import PlantResponse, respond
from sim.plant.engine import idle_throttle, ordered_rev_s, steady_shaft
from sim.plant.frames import NO_LOAD, BodyLoad

# A notch is neutral (0), tick-over (±1), or more. These are its shaft speed over tick-over's, and
# how loath the skipper is to use it.
_SPEEDS = (0.0, 1.0, 1.5, 2.1, 2.9)
_EFFORTS = (0.0, 0.15, 1.2, 3.0, 6.0)
_NOTCHES = range(-4, 5)
_BURST = 3
_MOVE_COST = 0.6
_LEAST_LEVER = 0.12  # for an engine that has no tick-over
_BOAT_M = 12.0  # the figures below are for this length, and are scaled to others by Froude's law
_CLICK_S = 1.2  # the least time between two moves of the levers
_AHEAD_S = 2.0  # how far ahead each setting is judged
_SPEED_SLACK_M_S = 0.07
_SWING_SLACK_RAD_S = math.radians(0.6)
_ONE_LEVER_SLACK = 2.5  # one lever is for the speed first: she must stop, even if that swings her
_FASTEST_SWING_RAD_S = math.radians(5.5)
_CHECK_RAD_S2 = math.radians(0.3)  # how gently a swing is stopped
_BRAKE_M_S2 = 0.035
_BRISKEST_M_S2, _BRISKEST_RAD_S2 = 0.15, math.radians(1.0)  # she asks for no more than these
_TRIAL_RUDDER_RAD = math.radians(20.0)


class _Setting(NamedTuple):
    """Where the levers and the rudder might be, and the accelerations that they would give."""

    port: int
    starboard: int
    rudder_rad: float
    surge_m_s2: float
    yaw_rad_s2: float


def has_two_engines(controller: SkipperController) -> bool:
    """Whether there are two screws, and both their engines run."""
    now = controller.view.surroundings
    return len(controller.vessel.drives) == 2 and (
        now.port_engine_running and now.starboard_engine_running
    )


def _closing_rate(to_go: float, braking: float, ease_s: float) -> float:
    """The rate from which steady braking, eased at the end, stops in `to_go`. It has that sign."""
    ease = braking * ease_s
    return math.copysign(math.sqrt(2.0 * braking * abs(to_go) + ease * ease) - ease, to_go)


class LeverWork:
    """One manoeuvre's hands on the levers.

    With two engines she steers by them, with the rudders amidships. With one, or if told to
    `use_wheel`, she keeps the levers together and steers by the wheel.
    """

    def __init__(self, controller: SkipperController, use_wheel: bool = False) -> None:
        self._use_wheel = use_wheel
        self.time_scale = math.sqrt(controller.length_m / _BOAT_M)
        """What a time or a speed in a 12 m boat is multiplied by in this one."""
        self._port = self._starboard = 0
        self._moved_s = -math.inf
        engine = controller.vessel.engine
        self._levers = {0: 0.0}
        for gear, notch in product((-1, 1), range(1, len(_SPEEDS))):
            idle = max(abs(idle_throttle(engine, gear)), _LEAST_LEVER)
            self._levers[gear * notch] = gear * min(idle * _SPEEDS[notch], 1.0)
        # What tick-over astern does; taken as something, even with no engine left.
        self._click_m_s2 = max(
            -self._respond(controller, -1, -1, 0.0, at_rest=True).surge_m_s2, 1e-3
        )
        self._brake_m_s2 = min(self._click_m_s2, _BRAKE_M_S2)
        self.check_rad_s2 = _CHECK_RAD_S2 / self.time_scale**2
        """How quickly she counts on starting or stopping a swing."""
        if has_two_engines(controller) and not use_wheel:
            twist = self._respond(controller, 2, -2, 0.0, at_rest=True)
            self.check_rad_s2 = min(self.check_rad_s2, max(0.4 * twist.yaw_rad_s2, 1e-5))

    def stopping_speed_m_s(self, to_go_m: float) -> float:
        """The speed from which a few clicks stop her in this distance. It has the same sign."""
        return _closing_rate(to_go_m, self._brake_m_s2, 3.0 * self.time_scale)

    def is_still(self, controller: SkipperController) -> bool:
        """Whether she has neither way nor swing worth another click."""
        return (
            abs(controller.ahead_m_s) < 1.8 * _SPEED_SLACK_M_S * self.time_scale
            and abs(controller.motion.yaw_rate_rad_s) < 1.5 * _SWING_SLACK_RAD_S / self.time_scale
        )

    def work(
        self,
        controller: SkipperController,
        turn_rad: float,
        speed_m_s: float,
        curve_rad_s: float = 0.0,
    ) -> Intent:
        """Turn by this much, on top of a steady `curve_rad_s`, and make this ground speed."""
        scale, swing_rad_s = self.time_scale, controller.motion.yaw_rate_rad_s
        # What is set now goes on acting until the hand and the gearbox have answered.
        late_s = 0.6 * controller.correction_s + controller.vessel.engine.shift_s
        acting = self._respond(controller, self._port, self._starboard, controller.rudder_rad)
        turn_rad -= late_s * (swing_rad_s - curve_rad_s)
        wanted_rad_s = curve_rad_s + clamp(
            _closing_rate(turn_rad, self.check_rad_s2, 2.5 * scale),
            _FASTEST_SWING_RAD_S / scale,
        )
        ahead_s = _AHEAD_S * scale
        surge_m_s2 = (speed_m_s - controller.ahead_m_s - late_s * acting.surge_m_s2) / ahead_s
        yaw_rad_s2 = (wanted_rad_s - swing_rad_s - late_s * acting.yaw_rad_s2) / ahead_s
        surge_m_s2 = clamp(surge_m_s2, _BRISKEST_M_S2)
        yaw_rad_s2 = clamp(yaw_rad_s2, _BRISKEST_RAD_S2 / scale**2)
        surge_slack = (_SPEED_SLACK_M_S * scale + 0.12 * abs(speed_m_s)) / ahead_s
        # With a weak engine one click does little, and must still be worth making.
        surge_slack = min(surge_slack, math.sqrt(surge_slack * self._click_m_s2))
        yaw_slack = _SWING_SLACK_RAD_S / scale / ahead_s

        def cost(each: _Setting) -> float:
            moves = (each.port != self._port) + (each.starboard != self._starboard)
            return (
                ((each.surge_m_s2 - surge_m_s2) / surge_slack) ** 2
                + ((each.yaw_rad_s2 - yaw_rad_s2) / yaw_slack) ** 2
                + _EFFORTS[abs(each.port)]
                + _EFFORTS[abs(each.starboard)]
                + _MOVE_COST * moves
            )

        may_move = self._may_move(controller)
        by_wheel = self._use_wheel or not has_two_engines(controller)
        if by_wheel:
            yaw_slack *= _ONE_LEVER_SLACK
            # The wheel answers sooner than a gearbox, so it goes by the swing that she has now.
            by_rudder = (wanted_rad_s - swing_rad_s) / ahead_s
            notches = [n for n in _NOTCHES if self._may_go(self._port, n, may_move)]
            settings = [self._with_wheel(controller, notch, by_rudder) for notch in notches]
        else:
            settings = self._with_two_levers(controller, may_move)
        best = min(settings, key=cost)
        self._move(controller, best.port, best.starboard)
        return self._intent(best.rudder_rad, exact_rudder=not by_wheel)  # her hands are off it

    def burst(self, gear: int) -> Intent:
        """A firm push ahead (1) or astern (−1), with the rudders amidships."""
        self._port = self._starboard = gear * _BURST
        return self._intent(0.0, exact_rudder=False)

    def rest(self, controller: SkipperController) -> Intent:
        """Both levers to neutral, and the rudders amidships."""
        if self._may_move(controller):
            self._move(controller, 0, 0)
        return self._intent(0.0, exact_rudder=True)

    def _may_move(self, controller: SkipperController) -> bool:
        return controller.t_s - self._moved_s >= _CLICK_S * self.time_scale

    def _move(self, controller: SkipperController, port: int, starboard: int) -> None:
        if (port, starboard) != (self._port, self._starboard):
            self._port, self._starboard, self._moved_s = port, starboard, controller.t_s

    def _intent(self, rudder_rad: float, exact_rudder: bool) -> Intent:
        port, starboard = self._levers[self._port], self._levers[self._starboard]
        throttle, split = 0.5 * (port + starboard), 0.5 * (port - starboard)
        return Intent(rudder_rad, throttle, exact_rudder=exact_rudder, split=split)

    @staticmethod
    def _may_go(notch: int, to: int, may_move: bool) -> bool:
        """A lever pauses in neutral between ahead and astern, which spares the gearbox."""
        return to == notch or (may_move and notch * to >= 0)

    def _with_two_levers(self, controller: SkipperController, may_move: bool) -> list[_Setting]:
        """Each screw's load adds to the other's, so each lever is tried alone."""
        neutral = self._respond(controller, 0, 0, 0.0)
        ports = {
            notch: self._respond(controller, notch, 0, 0.0)
            for notch in _NOTCHES
            if self._may_go(self._port, notch, may_move)
        }
        starboards = {
            notch: self._respond(controller, 0, notch, 0.0)
            for notch in _NOTCHES
            if self._may_go(self._starboard, notch, may_move)
        }
        return [
            _Setting(
                port,
                starboard,
                0.0,
                left.surge_m_s2 + right.surge_m_s2 - neutral.surge_m_s2,
                left.yaw_rad_s2 + right.yaw_rad_s2 - neutral.yaw_rad_s2,
            )
            for (port, left), (starboard, right) in product(ports.items(), starboards.items())
        ]

    def _with_wheel(self, controller: SkipperController, notch: int, yaw_rad_s2: float) -> _Setting:
        """The levers together, with the rudder that comes nearest to this yaw acceleration."""
        amidships = self._respond(controller, notch, notch, 0.0)
        tried = self._respond(controller, notch, notch, _TRIAL_RUDDER_RAD)
        power = (tried.yaw_rad_s2 - amidships.yaw_rad_s2) / _TRIAL_RUDDER_RAD
        least_power = 0.003 / self.time_scale**2  # a weaker rudder is left near the centre
        needed = (yaw_rad_s2 - amidships.yaw_rad_s2) * power / (power**2 + least_power**2)
        rudder_rad = clamp(needed, controller.max_rudder_rad)
        given = amidships.yaw_rad_s2 + power * rudder_rad
        return _Setting(notch, notch, rudder_rad, amidships.surge_m_s2, given)

    def _respond(
        self,
        controller: SkipperController,
        port: int,
        starboard: int,
        rudder_rad: float,
        at_rest: bool = False,
    ) -> PlantResponse:
        """The accelerations at these notches, once the shafts have answered. A dead one stops."""
        vessel, view, motion = controller.vessel, controller.view, controller.motion
        port *= view.surroundings.port_engine_running
        starboard *= view.surroundings.starboard_engine_running
        shafts = tuple(
            steady_shaft(
                vessel.engine,
                ordered_rev_s(vessel.engine, self._levers[port if each.side > 0.0 else starboard]),
                each.rudder.race_lag_s,
            )
            for each in vessel.drives
        )
        wind: BodyLoad = view.state.vessel.weather.wind_load
        u, v, r = motion.surge_m_s, motion.sway_m_s, motion.yaw_rate_rad_s
        if at_rest:
            u, v, r, wind = 0.0, 0.0, 0.0, NO_LOAD
        return respond(vessel, u, v, r, shafts, rudder_rad, 0.0, wind, 0.0)
