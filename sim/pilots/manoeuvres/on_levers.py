"""Manoeuvres worked on the levers: turning on the spot, creeping to a place, and berthing."""

import math
from typing import Annotated, Any

from sim.base.maths import KNOT_M_S, clamp, rotate, smoothstep
from sim.base.roots import bisect
from sim.drills.spec import Side
from sim.files.spec import NUMERIC, Bearing, NotNegative, Place, Positive, between
from sim.pilots.controller import Intent, SkipperController
from sim.pilots.levers import LeverWork, has_two_engines
from sim.pilots.manoeuvre import Manoeuvre, ManoeuvreSpec
from sim.pilots.manoeuvres.close_quarters import SIDE_SIGNS, TurnShortSpec
from sim.world.outline import HullOutline

_ALIGNED_RAD = math.radians(4.0)
_ARRIVED_L = 0.07
_STEEPEST_RAD = math.radians(30.0)  # the largest angle at which to rejoin a line
_STUCK_S = 8.0
_BACK_OFF_L = 2.0


def _turn_for_line(
    controller: SkipperController, off_m: float, track_rad: float, to_go_m: float
) -> float:
    """The turn that takes her back to a line from this far to starboard of it."""
    rejoin_rad = clamp(
        math.atan(off_m / max(1.2 * controller.length_m, 0.5 * to_go_m)), _STEEPEST_RAD
    )
    return controller.turn_to(controller.heading_for(track_rad - rejoin_rad, 1.0))


class TwistSpec(ManoeuvreSpec):
    heading_deg: Bearing
    to: Side | None = None
    """The way to turn. Null for the shorter."""
    at_m: Place | None = None
    """The spot over which to keep midship. Null for where she begins."""

    def begin(self, controller: SkipperController) -> Manoeuvre[Any]:
        if has_two_engines(controller):
            return Twist(self, controller)
        shorter: Side = (
            "port" if controller.turn_to(math.radians(self.heading_deg)) < 0.0 else "starboard"
        )
        return TurnShortSpec(
            kind="turn-short", until=self.until, heading_deg=self.heading_deg, to=self.to or shorter
        ).begin(controller)


class Twist(Manoeuvre[TwistSpec]):
    """Turns on the spot: one lever ahead and the other astern, then the reverse to check her."""

    def prepare(self, controller: SkipperController) -> None:
        spec, self._levers = self.spec, LeverWork(controller)
        turn_rad = controller.turn_to(math.radians(spec.heading_deg))
        if spec.to is not None and abs(turn_rad) > _ALIGNED_RAD:
            turn_rad = SIDE_SIGNS[spec.to] * (SIDE_SIGNS[spec.to] * turn_rad % math.tau)
        self._heading_rad = controller.motion.heading_rad + turn_rad
        self._spot_m = spec.at_m or controller.motion.place_m

    def decide(self, controller: SkipperController) -> Intent:
        levers, heading_rad = self._levers, controller.motion.heading_rad
        turn_rad = self._heading_rad - heading_rad
        self.done = abs(turn_rad) < _ALIGNED_RAD and levers.is_still(controller)
        ahead_m, _ = controller.offset_from(self._spot_m, heading_rad)
        return levers.work(controller, turn_rad, 0.5 * levers.stopping_speed_m_s(-ahead_m))


class CreepSpec(ManoeuvreSpec):
    at_m: Place
    """Where midship is to stop."""
    heading_deg: Bearing
    """The line on which she comes up to it, bow first."""
    speed_kn: Positive = 2.0

    def begin(self, controller: SkipperController) -> "Creep":
        return Creep(self, controller)


class Creep(Manoeuvre[CreepSpec]):
    """Comes up a line in clicks of the levers, and stops at a place on it."""

    def prepare(self, controller: SkipperController) -> None:
        self._levers = LeverWork(controller)

    def decide(self, controller: SkipperController) -> Intent:
        spec, levers, length_m = self.spec, self._levers, controller.length_m
        line_rad = math.radians(spec.heading_deg)
        beyond_m, off_m = controller.offset_from(spec.at_m, line_rad)
        self.done = abs(beyond_m) < _ARRIVED_L * length_m and levers.is_still(controller)
        speed_m_s = clamp(levers.stopping_speed_m_s(-beyond_m), spec.speed_kn * KNOT_M_S)
        # In the last half length it is too late to return to the line, so only the heading is held.
        share = smoothstep(-beyond_m, 0.0, 0.5 * length_m)
        turn_rad = (1.0 - share) * controller.turn_to(line_rad)
        turn_rad += share * _turn_for_line(controller, off_m, line_rad, -beyond_m)
        return levers.work(controller, turn_rad, speed_m_s)


class BerthOnLeversSpec(ManoeuvreSpec):
    at_m: Place
    """The mark on the berth's face, as for the `berth` objective."""
    heading_deg: Bearing
    side: Side
    """The side of the vessel that goes to the berth."""
    approach_deg: Annotated[float, between(5, 60), NUMERIC] = 25.0
    speed_kn: Positive = 2.0
    gap_m: NotNegative = 0.6
    """What she means to leave between the hull and the face."""

    def begin(self, controller: SkipperController) -> "BerthOnLevers":
        return BerthOnLevers(self, controller)


class BerthOnLevers(Manoeuvre[BerthOnLeversSpec]):
    """Comes in on a slant. The outside engine, astern, then stops her and swings the stern in."""

    def prepare(self, controller: SkipperController) -> None:
        spec, self._levers = self.spec, LeverWork(controller)
        self._sign, self._along_rad = SIDE_SIGNS[spec.side], math.radians(spec.heading_deg)
        self._angle_rad = math.radians(spec.approach_deg)
        self._slant_rad = self._along_rad + self._sign * self._angle_rad
        self._outline_m = HullOutline(controller.view.vessel).outline_m
        # A broad bow must turn away sooner, so her line meets the berth further back.
        bow_m = self._reach_m(self._angle_rad) - self._reach_m(0.0)
        back_m = 0.15 * controller.length_m + bow_m / math.tan(self._angle_rad)
        out_m = self._reach_m(0.0) + spec.gap_m
        north_m, east_m = rotate(-back_m, -self._sign * out_m, self._along_rad)
        self._aim_m = spec.at_m[0] + north_m, spec.at_m[1] + east_m
        self._stuck_s, self._backing = math.inf, False

    def _reach_m(self, angle_rad: float) -> float:
        """How far the hull reaches toward the face from midship, when turned in by this much."""
        sin, cos = math.sin(angle_rad), math.cos(angle_rad)
        return max(ahead * sin + self._sign * aside * cos for ahead, aside in self._outline_m)

    def decide(self, controller: SkipperController) -> Intent:
        spec, levers, length_m = self.spec, self._levers, controller.length_m
        beyond_m, aside_m = controller.offset_from(spec.at_m, self._along_rad)
        past_m, wide_m = controller.offset_from(self._aim_m, self._slant_rad)
        top_m_s = spec.speed_kn * KNOT_M_S
        self._backing &= -past_m < _BACK_OFF_L * length_m
        if self._backing:
            return levers.work(controller, controller.turn_to(self._slant_rad), -0.5 * top_m_s)

        out_m = -self._sign * aside_m
        closing_m_s = self._sign * rotate(*controller.ground_m_s, -self._along_rad)[1]
        now_rad = -self._sign * controller.turn_to(self._along_rad)
        # The gap goes on closing for about half the time that she takes to round out.
        closing_s = math.sqrt(max(now_rad, self._angle_rad) / levers.check_rad_s2)
        room_m = out_m - closing_s * max(closing_m_s, 0.0) - spec.gap_m
        # Her angle to the face: that of her line, until her bow has no more room for it.
        line_rad = now_rad + self._sign * _turn_for_line(
            controller, wide_m, self._slant_rad, -past_m
        )
        share = smoothstep(-past_m, 0.0, 0.6 * length_m)
        angle_rad = share * line_rad + (1.0 - share) * self._angle_rad
        if angle_rad > 0.0 and self._reach_m(angle_rad) > room_m:
            angle_rad = bisect(lambda each: self._reach_m(each) < room_m, 0.0, angle_rad, 8)
        # On one engine she cannot twist once she has stopped, so she must be round sooner.
        round_l = 0.25 if has_two_engines(controller) else 0.45
        angle_rad *= smoothstep(-beyond_m, 0.05 * length_m, round_l * length_m)

        arrived = abs(beyond_m) < _ARRIVED_L * length_m * (2.0 if self.done else 1.0)
        wide = out_m - self._reach_m(now_rad) > spec.gap_m + 0.06 * length_m
        self._note_progress(controller, wide and -beyond_m < 0.2 * length_m and closing_m_s < 0.03)
        parallel = abs(now_rad) < _ALIGNED_RAD * (2.0 if self.done else 1.0)
        self.done = arrived and parallel and not wide and levers.is_still(controller)
        if self.done:
            return levers.rest(controller)
        speed_m_s = clamp(levers.stopping_speed_m_s(-beyond_m), top_m_s)
        return levers.work(controller, self._sign * (angle_rad - now_rad), speed_m_s)

    def _note_progress(self, controller: SkipperController, stuck: bool) -> None:
        """If she lies out of reach for long, she backs off for another try."""
        self._stuck_s = min(self._stuck_s, controller.t_s) if stuck else math.inf
        if controller.t_s - self._stuck_s > _STUCK_S * self._levers.time_scale:
            self._stuck_s, self._backing = math.inf, True
