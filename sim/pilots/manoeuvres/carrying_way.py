"""Manoeuvres for a boat whose rudder steers with no help from the screw: gliding, and backing."""

import math

from pydantic import field_validator

from sim.base.maths import KNOT_M_S, clamp, smoothstep
from sim.files.spec import Positive
from sim.pilots.controller import Intent, SkipperController
from sim.pilots.levers import LeverWork
from sim.pilots.manoeuvres.under_way import FollowCourse, FollowCourseSpec

_STEEPEST_RAD = math.radians(25.0)
_ARRIVED_L = 0.07
_LOOK_AHEAD_S, _STEERAGE_M_S = 3.0, 0.95  # in a 12 m boat


class GlideSpec(FollowCourseSpec):
    @field_validator("speed_kn")
    @classmethod
    def _has_no_speed(cls, speed_kn: float | None) -> None:
        if speed_kn is not None:
            raise ValueError("cannot be kept in neutral; leave it out, or use `follow-course`")

    def steer(
        self, controller: SkipperController, heading_rad: float, curve_rad_s: float = 0.0
    ) -> Intent:
        rudder_rad = controller.rudder_for(controller.turn_to(heading_rad), 0.0, curve_rad_s)
        return Intent(clamp(rudder_rad, math.radians(self.max_rudder_deg)), 0.0)


class BackAlongSpec(FollowCourseSpec):
    speed_kn: Positive = 1.7
    """Astern."""

    def begin(self, controller: SkipperController) -> "BackAlong":
        return BackAlong(self, controller)


class BackAlong(FollowCourse):
    """Follows a line stern first, and stops at its end.

    A firm burst gets water flowing past the rudder. From then on she is mostly in neutral, where
    the screw does not walk the stern aside.
    """

    spec: BackAlongSpec

    def prepare(self, controller: SkipperController) -> None:
        super().prepare(controller)
        self._levers = LeverWork(controller, use_wheel=True)
        self._has_steerage = False

    def decide(self, controller: SkipperController) -> Intent:
        spec, levers, length_m = self.spec, self._levers, controller.length_m
        off_m = self._find_place(controller)
        to_go_m = (self._course.length_m if spec.to_m is None else spec.to_m) - self._along_m
        self.done = abs(to_go_m) < _ARRIVED_L * length_m and levers.is_still(controller)
        wanted_m_s = clamp(levers.stopping_speed_m_s(to_go_m), spec.speed_kn * KNOT_M_S)
        astern_m_s = -controller.ahead_m_s
        if not self._has_steerage:
            enough_m_s = min(wanted_m_s, _STEERAGE_M_S * levers.time_scale)
            self._has_steerage = -controller.motion.surge_m_s > enough_m_s
            return levers.rest(controller) if self._has_steerage else levers.burst(-1)

        ahead_s = _LOOK_AHEAD_S * levers.time_scale
        line_rad = self._direction_rad(0.0)
        bend_rad = self._direction_rad(ahead_s * astern_m_s) - line_rad
        crab_rad = math.atan(controller.sideways_m_s / max(astern_m_s, 0.5 * levers.time_scale))
        rejoin_rad = clamp(crab_rad - math.atan(off_m / length_m), _STEEPEST_RAD)
        # In the last half length it is too late to return to the line, so only the heading is held.
        track_rad = line_rad + rejoin_rad * smoothstep(to_go_m, 0.0, 0.5 * length_m)
        turn_rad = controller.turn_to(track_rad + math.pi)
        intent = levers.work(controller, turn_rad, -wanted_m_s, bend_rad / ahead_s)
        return Intent(clamp(intent.rudder_rad, math.radians(spec.max_rudder_deg)), intent.throttle)
