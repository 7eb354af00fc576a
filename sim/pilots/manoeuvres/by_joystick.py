"""The manoeuvre `joystick`: move to a place and a heading with the docking joystick."""

import math
from typing import Annotated

from sim.base.maths import clamp
from sim.files.spec import NUMERIC, Bearing, Place, Positive, between
from sim.pilots.controller import Intent, SkipperController
from sim.pilots.manoeuvre import Manoeuvre, ManoeuvreSpec

_FULL_STICK_L = 0.25  # the distance to go, in ship lengths, for which the stick is hard over
_FULL_TWIST_RAD = math.radians(25.0)
_LOOK_AHEAD = 1.5  # in the skipper's `correction_s`
_ON_HEADING_RAD = math.radians(3.0)
_STOPPED_M_S = 0.1


class JoystickMoveSpec(ManoeuvreSpec):
    at_m: Place
    """For midship. She goes straight there."""
    heading_deg: Bearing | None = None
    """Null keeps her heading."""
    within_m: Positive = 0.5
    push: Annotated[float, between(0.05, 1), NUMERIC] = 1.0
    """The furthest that the stick is pushed."""

    def begin(self, controller: SkipperController) -> "JoystickMove":
        return JoystickMove(self, controller)


class JoystickMove(Manoeuvre[JoystickMoveSpec]):
    """Points the stick from where she will soon be to the place, and holds her there."""

    def decide(self, controller: SkipperController) -> Intent:
        spec, motion = self.spec, controller.motion
        soon_s, full_m = _LOOK_AHEAD * controller.correction_s, _FULL_STICK_L * controller.length_m
        beyond_m, aside_m = controller.offset_from(spec.at_m, motion.heading_rad)
        ahead = -(beyond_m + soon_s * controller.ahead_m_s) / full_m
        starboard = -(aside_m + soon_s * controller.sideways_m_s) / full_m
        over = max(math.hypot(ahead, starboard) / spec.push, 1.0)
        turn_rad = twist = 0.0
        if spec.heading_deg is not None:
            turn_rad = controller.turn_to(math.radians(spec.heading_deg))
            twist = clamp((turn_rad - soon_s * motion.yaw_rate_rad_s) / _FULL_TWIST_RAD, 1.0)
        self.done = (
            math.hypot(beyond_m, aside_m) < spec.within_m
            and abs(turn_rad) < _ON_HEADING_RAD
            and math.hypot(*controller.ground_m_s) < _STOPPED_M_S
        )
        return Intent(0.0, 0.0, stick=(ahead / over, starboard / over, twist))
