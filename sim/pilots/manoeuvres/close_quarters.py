"""Low-speed manoeuvres: stopping, going astern, turning in a small space, and berthing."""

import math
from typing import Annotated

import shapely

from sim.base.maths import KNOT_M_S, clamp, rotate, smoothstep
from sim.drills.spec import Side
from sim.files.spec import NUMERIC, Bearing, NotNegative, Place, Positive, between
from sim.pilots.controller import Intent, SkipperController
from sim.pilots.manoeuvre import Manoeuvre, ManoeuvreSpec

SIDE_SIGNS = {"port": -1.0, "starboard": 1.0}
_ARRIVED_L = 0.12
_ALONGSIDE_L = 0.15  # how far out from the berth's place still counts as alongside
_GAP_L = 0.14  # between the hull and the face of a berth
_STUCK_CORRECTIONS = 5.0
_BACK_OFF_L = 4.5
_AIM_L = -0.3  # where the approach line meets the berth, from the place to stop at
_ALIGNED_RAD = math.radians(5.0)


def is_steady(controller: SkipperController, heading_rad: float) -> bool:
    """Whether the vessel is on a heading, and not about to turn off it."""
    turn_rad, swing_rad = (
        controller.turn_to(heading_rad),
        3.0 * controller.correction_s * controller.motion.yaw_rate_rad_s,
    )
    return max(abs(turn_rad), abs(turn_rad - swing_rad)) < _ALIGNED_RAD


def approach_and_stop(
    controller: SkipperController, place_m: Place, track_rad: float, top_m_s: float
) -> Intent:
    """Follow a line and stop at a place on it. A negative speed goes stern first."""
    beyond_m, off_m = controller.offset_from(place_m, track_rad)
    gear = math.copysign(1.0, top_m_s)
    speed_m_s = gear * clamp(controller.stopping_speed_m_s(-beyond_m), abs(top_m_s))
    # In the last length it is too late to return to the line, so only the heading is held.
    steering_share = smoothstep(-beyond_m, 0.0, 1.5 * controller.length_m)
    heading_rad = track_rad if gear > 0.0 else track_rad + math.pi
    rejoining_rad = controller.heading_for(track_rad + controller.rejoin_angle_rad(off_m), gear)
    heading_rad += steering_share * (rejoining_rad - heading_rad)
    if gear < 0.0:  # at a steady speed astern there is too little thrust to steer with
        return controller.steer_with_bursts(heading_rad, speed_m_s, -0.3 * top_m_s)
    return (controller.cruise if speed_m_s == top_m_s else controller.steer)(heading_rad, speed_m_s)


class ApproachRetry:
    """Backs the vessel down the approach line for another try, if it is stuck out of reach."""

    def __init__(self) -> None:
        self._stuck_s = math.inf
        self._backing = False

    def note_progress(self, controller: SkipperController, stuck: bool) -> None:
        self._stuck_s = min(self._stuck_s, controller.t_s) if stuck else math.inf
        if controller.t_s - self._stuck_s > _STUCK_CORRECTIONS * controller.correction_s:
            self._stuck_s, self._backing = math.inf, True

    def is_backing(self, controller: SkipperController, place_m: Place, track_rad: float) -> bool:
        beyond_m, _ = controller.offset_from(place_m, track_rad)
        self._backing &= -beyond_m < _BACK_OFF_L * controller.length_m
        return self._backing

    def decide(self, controller: SkipperController, place_m: Place, track_rad: float) -> Intent:
        slow_m_s = controller.stopping_speed_m_s(1.5 * controller.length_m)
        _, off_m = controller.offset_from(place_m, track_rad)
        back_rad = track_rad + math.pi - 0.5 * controller.rejoin_angle_rad(off_m)
        return controller.steer_with_bursts(
            controller.heading_for(back_rad, -slow_m_s), -slow_m_s, 0.5 * slow_m_s
        )


class StopManoeuvreSpec(ManoeuvreSpec):
    at_m: Place | None = None
    """Where midship is to stop. Null makes a gentle stop at once."""
    heading_deg: Bearing | None = None
    """The heading on the approach. Null goes straight there."""
    speed_kn: Positive | None = None
    """The top speed on the way. Null for the present speed."""

    def begin(self, controller: SkipperController) -> "StopManoeuvre":
        return StopManoeuvre(self, controller)


class GoAsternSpec(StopManoeuvreSpec):
    at_m: Place
    speed_kn: Positive = 2.0


class StopManoeuvre(Manoeuvre[StopManoeuvreSpec]):
    def prepare(self, controller: SkipperController) -> None:
        spec, astern = self.spec, isinstance(self.spec, GoAsternSpec)
        self._track_rad = controller.motion.heading_rad
        if spec.heading_deg is not None:
            self._track_rad = math.radians(spec.heading_deg + 180.0 * astern)
        elif spec.at_m is not None:
            north_m, east_m = controller.offset_from(spec.at_m, 0.0)
            self._track_rad = math.atan2(-east_m, -north_m)
        self._top_m_s = max(
            controller.ahead_m_s, controller.stopping_speed_m_s(2.0 * controller.length_m)
        )
        if spec.speed_kn is not None:
            self._top_m_s = spec.speed_kn * KNOT_M_S * (-1.0 if astern else 1.0)

    def decide(self, controller: SkipperController) -> Intent:
        place_m = self.spec.at_m
        heading_rad = self._track_rad if self._top_m_s > 0.0 else self._track_rad + math.pi
        if place_m is not None:
            beyond_m, _ = controller.offset_from(place_m, self._track_rad)
            if abs(beyond_m) > _ARRIVED_L * controller.length_m * (2.0 if self.done else 1.0):
                self.done = False
                return approach_and_stop(controller, place_m, self._track_rad, self._top_m_s)
        self.done = controller.is_stopped
        if self.spec.heading_deg is not None:
            return controller.keep_her_head(heading_rad)
        return controller.brake_to_stop(heading_rad)


class TurnShortSpec(ManoeuvreSpec):
    heading_deg: Bearing
    to: Side = "starboard"
    room_m: NotNegative | None = None
    """How far midship may go, ahead or astern, from where it began. Null for half a length."""

    def begin(self, controller: SkipperController) -> "TurnShort":
        return TurnShort(self, controller)


class TurnShort(Manoeuvre[TurnShortSpec]):
    """Turns in a small space: ahead with full rudder, astern with opposite rudder, and again."""

    def prepare(self, controller: SkipperController) -> None:
        self._sign = SIDE_SIGNS[self.spec.to]
        turn_rad = self._sign * controller.turn_to(math.radians(self.spec.heading_deg)) % math.tau
        self._heading_rad = controller.motion.heading_rad + self._sign * turn_rad
        self._room_m = 0.5 * controller.length_m if self.spec.room_m is None else self.spec.room_m
        self._gear, self._stopping_turn = 1.0, False

    def decide(self, controller: SkipperController) -> Intent:
        to_turn_rad = self._sign * (self._heading_rad - controller.motion.heading_rad)
        slow_m_s = controller.stopping_speed_m_s(0.8 * controller.length_m)
        turn_rate_rad_s = self._sign * controller.motion.yaw_rate_rad_s
        self._stopping_turn |= (
            to_turn_rad < 4.0 * controller.correction_s * turn_rate_rad_s + _ALIGNED_RAD
        )
        if self._stopping_turn:
            self.done = is_steady(controller, self._heading_rad)
            return controller.steer_with_bursts(self._heading_rad, 0.0, slow_m_s)
        ahead_m, _ = controller.offset_from(
            self.first_motion.place_m, controller.motion.heading_rad
        )
        # The distance covered while the rudder moves over and the vessel stops.
        coast_m = 3.0 * controller.correction_s * controller.ahead_m_s
        if (
            self._gear * (ahead_m + coast_m) > self._room_m
            and self._gear * controller.ahead_m_s > 0.0
        ):
            self._gear = -self._gear
        throttle = controller.throttle_in_gear(self._gear * slow_m_s)
        return Intent(
            self._sign * self._gear * controller.max_rudder_rad, throttle, rudder_first=True
        )


class ComeAlongsideSpec(ManoeuvreSpec):
    at_m: Place
    """The mark on the berth's face, as for the `berth` objective; or where midship is to stop."""
    heading_deg: Bearing
    side: Side
    """The side of the vessel that goes to the berth."""
    approach_deg: Annotated[float, between(5, 60), NUMERIC] = 25.0
    speed_kn: Positive = 2.5

    def begin(self, controller: SkipperController) -> "ComeAlongside":
        return ComeAlongside(self, controller)


class ComeAlongside(Manoeuvre[ComeAlongsideSpec]):
    """Berths: approaches at an angle, turns parallel, and goes astern to draw the stern in."""

    def prepare(self, controller: SkipperController) -> None:
        spec = self.spec
        self._sign, self._along_rad = SIDE_SIGNS[spec.side], math.radians(spec.heading_deg)
        self._slant_rad = self._along_rad + self._sign * math.radians(spec.approach_deg)
        self._place_m = self._berth_place_m(controller)
        north_m, east_m = rotate(_AIM_L * controller.length_m, 0.0, self._along_rad)
        self._aim_m = self._place_m[0] + north_m, self._place_m[1] + east_m
        self._retry = ApproachRetry()

    def _berth_place_m(self, controller: SkipperController) -> tuple[float, float]:
        """Where midship is to stop: moved out from `at_m`, if the hull would not fit there."""
        at_m, view = self.spec.at_m, controller.view
        room_m = view.chart.distance_m(shapely.Point(at_m))
        short_m = 0.5 * view.vessel.beam_m - room_m
        out_m = short_m + _GAP_L * controller.length_m if short_m > 0.0 else 0.0
        north_m, east_m = rotate(0.0, -self._sign * out_m, self._along_rad)
        return at_m[0] + north_m, at_m[1] + east_m

    def decide(self, controller: SkipperController) -> Intent:
        if self._retry.is_backing(controller, self._aim_m, self._slant_rad):
            return self._retry.decide(controller, self._aim_m, self._slant_rad)
        beyond_m, aside_m = controller.offset_from(self._place_m, self._along_rad)
        speed_m_s = min(controller.stopping_speed_m_s(-beyond_m), self.spec.speed_kn * KNOT_M_S)
        if -beyond_m < 1.5 * controller.length_m:
            return self._turn_parallel(controller, -beyond_m, -self._sign * aside_m, speed_m_s)
        # Join the line halfway to the berth: a steeper approach would overshoot it.
        past_m, wide_m = controller.offset_from(self._aim_m, self._slant_rad)
        track_rad = self._slant_rad - math.atan(
            wide_m / max(-0.5 * past_m, 2.0 * controller.length_m)
        )
        return controller.cruise(controller.heading_for(track_rad, speed_m_s), speed_m_s)

    def _turn_parallel(
        self, controller: SkipperController, to_go_m: float, off_m: float, speed_m_s: float
    ) -> Intent:
        length_m, along_rad = controller.length_m, self._along_rad
        arrived = abs(to_go_m) < _ARRIVED_L * length_m * (2.0 if self.done else 1.0)
        wide = off_m > _ALONGSIDE_L * length_m
        self._retry.note_progress(controller, wide and to_go_m < 0.5 * length_m)
        self.done = (
            arrived and not wide and controller.is_stopped and is_steady(controller, along_rad)
        )
        if self.done:
            return controller.glide()
        # The angle to the berth shrinks with the gap, so that the bow keeps its distance.
        _, starboard_m_s = rotate(*controller.ground_m_s, -along_rad)
        closing_m_s = self._sign * starboard_m_s
        gap_m = max(off_m - 2.0 * controller.correction_s * closing_m_s, 0.0)
        angle_rad = min(gap_m / (0.5 * length_m), math.radians(self.spec.approach_deg))
        angle_rad *= smoothstep(to_go_m, 0.1 * length_m, 0.6 * length_m)
        slack_m_s = 0.3 * controller.stopping_speed_m_s(length_m)
        heading_rad = along_rad + self._sign * angle_rad
        return controller.steer_with_bursts(heading_rad, 0.0 if arrived else speed_m_s, slack_m_s)
