"""Manoeuvres at a walking pace: stopping, going astern, turning short and berthing."""

import math
from typing import Annotated

import shapely

from sim.base.maths import KNOT_M_S, clamp, rotate, smoothstep
from sim.drills.spec import Side
from sim.files.spec import NUMERIC, Bearing, NotNegative, Place, Positive, between
from sim.pilots.bridge import Bridge, Intent
from sim.pilots.manoeuvre import Manoeuvre, ManoeuvreSpec

SIGNS = {"port": -1.0, "starboard": 1.0}
_THERE_L = 0.12
_ALONGSIDE_L = 0.15  # how much wide of her place will do
_GAP_L = 0.14  # between her side and the face of a berth
_PATIENCE_BEATS = 5.0
_RETREAT_L = 4.5
_AIM_L = -0.3  # where the slanting line meets the berth, from the place where she is to lie
_SQUARE_RAD = math.radians(5.0)


def is_stopped(bridge: Bridge) -> bool:
    return abs(bridge.way_m_s) < 0.6 * bridge.brake_m_s2 * bridge.beat_s


def is_steady(bridge: Bridge, heading_rad: float) -> bool:
    """On a heading, and not about to swing off it."""
    turn_rad, swing_rad = (
        bridge.turn_to(heading_rad),
        3.0 * bridge.beat_s * bridge.motion.yaw_rate_rad_s,
    )
    return max(abs(turn_rad), abs(turn_rad - swing_rad)) < _SQUARE_RAD


def take_way_off(bridge: Bridge, heading_rad: float) -> Intent:
    """Astern until she has all but stopped, then neutral."""
    return Intent(0.0, 0.0) if is_stopped(bridge) else bridge.steer(heading_rad, 0.0)


def run_up_to(bridge: Bridge, place_m: Place, track_rad: float, top_m_s: float) -> Intent:
    """Along a line to stop at a place. A negative speed goes stern first."""
    beyond_m, off_m = bridge.seen_from(place_m, track_rad)
    gear = math.copysign(1.0, top_m_s)
    speed_m_s = gear * clamp(bridge.stopping_speed_m_s(-beyond_m), abs(top_m_s))
    # In the last length it is too late to mend her place, and she only straightens up.
    mending = smoothstep(-beyond_m, 0.0, 1.5 * bridge.length_m)
    heading_rad = track_rad if gear > 0.0 else track_rad + math.pi
    making_good_rad = bridge.heading_for(track_rad + bridge.closing_rad(off_m), gear)
    heading_rad += mending * (making_good_rad - heading_rad)
    if gear < 0.0:  # at a steady pace astern there is too little thrust to steer with
        return bridge.work(heading_rad, speed_m_s, -0.3 * top_m_s)
    return (bridge.cruise if speed_m_s == top_m_s else bridge.steer)(heading_rad, speed_m_s)


class Retreat:
    """After an approach that ends out of reach, she backs down its line to try again."""

    def __init__(self) -> None:
        self._stuck_s = math.inf
        self._backing = False

    def watch(self, bridge: Bridge, stuck: bool) -> None:
        self._stuck_s = min(self._stuck_s, bridge.t_s) if stuck else math.inf
        if bridge.t_s - self._stuck_s > _PATIENCE_BEATS * bridge.beat_s:
            self._stuck_s, self._backing = math.inf, True

    def is_on(self, bridge: Bridge, place_m: Place, track_rad: float) -> bool:
        beyond_m, _ = bridge.seen_from(place_m, track_rad)
        self._backing &= -beyond_m < _RETREAT_L * bridge.length_m
        return self._backing

    def orders(self, bridge: Bridge, place_m: Place, track_rad: float) -> Intent:
        pace_m_s = bridge.stopping_speed_m_s(1.5 * bridge.length_m)
        _, off_m = bridge.seen_from(place_m, track_rad)
        back_rad = track_rad + math.pi - 0.5 * bridge.closing_rad(off_m)
        return bridge.work(bridge.heading_for(back_rad, -pace_m_s), -pace_m_s, 0.5 * pace_m_s)


class StopManoeuvreSpec(ManoeuvreSpec):
    at_m: Place | None = None
    """Where midship is to lie. Null stops her as soon as she gently can."""
    heading_deg: Bearing | None = None
    """Of the line along which she comes. Null goes straight there."""
    speed_kn: Positive | None = None
    """The most that she makes on the way. Null for the speed that she has."""

    def begin(self, bridge: Bridge) -> "StopManoeuvre":
        return StopManoeuvre(self, bridge)


class GoAsternSpec(StopManoeuvreSpec):
    at_m: Place
    speed_kn: Positive = 2.0


class StopManoeuvre(Manoeuvre[StopManoeuvreSpec]):
    def prepare(self, bridge: Bridge) -> None:
        spec, astern = self.spec, isinstance(self.spec, GoAsternSpec)
        self._track_rad = bridge.motion.heading_rad
        if spec.heading_deg is not None:
            self._track_rad = math.radians(spec.heading_deg + 180.0 * astern)
        elif spec.at_m is not None:
            north_m, east_m = bridge.seen_from(spec.at_m, 0.0)
            self._track_rad = math.atan2(-east_m, -north_m)
        self._top_m_s = max(bridge.way_m_s, bridge.stopping_speed_m_s(2.0 * bridge.length_m))
        if spec.speed_kn is not None:
            self._top_m_s = spec.speed_kn * KNOT_M_S * (-1.0 if astern else 1.0)

    def orders(self, bridge: Bridge) -> Intent:
        place_m = self.spec.at_m
        heading_rad = self._track_rad if self._top_m_s > 0.0 else self._track_rad + math.pi
        if place_m is not None:
            beyond_m, _ = bridge.seen_from(place_m, self._track_rad)
            if abs(beyond_m) > _THERE_L * bridge.length_m * (2.0 if self.done else 1.0):
                self.done = False
                return run_up_to(bridge, place_m, self._track_rad, self._top_m_s)
        self.done = is_stopped(bridge)
        return take_way_off(bridge, heading_rad)


class TurnShortSpec(ManoeuvreSpec):
    heading_deg: Bearing
    to: Side = "starboard"
    room_m: NotNegative | None = None
    """How far midship may go, ahead or astern, from where she began. Null for half a length."""

    def begin(self, bridge: Bridge) -> "TurnShort":
        return TurnShort(self, bridge)


class TurnShort(Manoeuvre[TurnShortSpec]):
    """Ahead with the helm hard over, astern with it hard the other way, and again."""

    def prepare(self, bridge: Bridge) -> None:
        self._sign = SIGNS[self.spec.to]
        turn_rad = self._sign * bridge.turn_to(math.radians(self.spec.heading_deg)) % math.tau
        self._heading_rad = bridge.motion.heading_rad + self._sign * turn_rad
        self._room_m = 0.5 * bridge.length_m if self.spec.room_m is None else self.spec.room_m
        self._gear, self._meeting = 1.0, False

    def orders(self, bridge: Bridge) -> Intent:
        to_turn_rad = self._sign * (self._heading_rad - bridge.motion.heading_rad)
        pace_m_s = bridge.stopping_speed_m_s(0.8 * bridge.length_m)
        swing_rad_s = self._sign * bridge.motion.yaw_rate_rad_s
        self._meeting |= to_turn_rad < 4.0 * bridge.beat_s * swing_rad_s + _SQUARE_RAD
        if self._meeting:
            self.done = is_steady(bridge, self._heading_rad)
            return bridge.work(self._heading_rad, 0.0, pace_m_s)
        ahead_m, _ = bridge.seen_from(self.first_motion.place_m, bridge.motion.heading_rad)
        carry_m = 3.0 * bridge.beat_s * bridge.way_m_s  # while the helm goes over and she stops
        if self._gear * (ahead_m + carry_m) > self._room_m and self._gear * bridge.way_m_s > 0.0:
            self._gear = -self._gear
        throttle = bridge.burst_toward(self._gear * pace_m_s)
        return Intent(self._sign * self._gear * bridge.max_rudder_rad, throttle, helm_first=True)


class ComeAlongsideSpec(ManoeuvreSpec):
    at_m: Place
    """The mark on the berth's face, as for the `berth` objective; or where midship is to lie."""
    heading_deg: Bearing
    side: Side
    """Her side that goes to the berth."""
    approach_deg: Annotated[float, between(5, 60), NUMERIC] = 25.0
    speed_kn: Positive = 2.5

    def begin(self, bridge: Bridge) -> "ComeAlongside":
        return ComeAlongside(self, bridge)


class ComeAlongside(Manoeuvre[ComeAlongsideSpec]):
    """In along a slanting line, round out a length off, and astern to draw the stern in."""

    def prepare(self, bridge: Bridge) -> None:
        spec = self.spec
        self._sign, self._along_rad = SIGNS[spec.side], math.radians(spec.heading_deg)
        self._slant_rad = self._along_rad + self._sign * math.radians(spec.approach_deg)
        self._place_m = self._stood_off_m(bridge)
        north_m, east_m = rotate(_AIM_L * bridge.length_m, 0.0, self._along_rad)
        self._aim_m = self._place_m[0] + north_m, self._place_m[1] + east_m
        self._retreat = Retreat()

    def _stood_off_m(self, bridge: Bridge) -> tuple[float, float]:
        """Where midship is to lie: off `at_m`, if her hull would not fit there."""
        at_m, view = self.spec.at_m, bridge.view
        room_m = view.chart.distance_m(shapely.Point(at_m))
        short_m = 0.5 * view.vessel.beam_m - room_m
        out_m = short_m + _GAP_L * bridge.length_m if short_m > 0.0 else 0.0
        north_m, east_m = rotate(0.0, -self._sign * out_m, self._along_rad)
        return at_m[0] + north_m, at_m[1] + east_m

    def orders(self, bridge: Bridge) -> Intent:
        if self._retreat.is_on(bridge, self._aim_m, self._slant_rad):
            return self._retreat.orders(bridge, self._aim_m, self._slant_rad)
        beyond_m, aside_m = bridge.seen_from(self._place_m, self._along_rad)
        speed_m_s = min(bridge.stopping_speed_m_s(-beyond_m), self.spec.speed_kn * KNOT_M_S)
        if -beyond_m < 1.5 * bridge.length_m:
            return self._round_out(bridge, -beyond_m, -self._sign * aside_m, speed_m_s)
        # She joins the line halfway to the berth: steeper, she would be carried through it.
        past_m, wide_m = bridge.seen_from(self._aim_m, self._slant_rad)
        track_rad = self._slant_rad - math.atan(wide_m / max(-0.5 * past_m, 2.0 * bridge.length_m))
        return bridge.cruise(bridge.heading_for(track_rad, speed_m_s), speed_m_s)

    def _round_out(self, bridge: Bridge, to_go_m: float, off_m: float, speed_m_s: float) -> Intent:
        length_m, along_rad = bridge.length_m, self._along_rad
        there = abs(to_go_m) < _THERE_L * length_m * (2.0 if self.done else 1.0)
        wide = off_m > _ALONGSIDE_L * length_m
        self._retreat.watch(bridge, wide and to_go_m < 0.5 * length_m)
        self.done = there and not wide and is_stopped(bridge) and is_steady(bridge, along_rad)
        if self.done:
            return Intent(0.0, 0.0)
        # Her angle to the berth shrinks with the gap, so that the bow keeps its distance.
        _, starboard_m_s = rotate(*bridge.ground_m_s, -along_rad)
        closing_m_s = self._sign * starboard_m_s
        gap_m = max(off_m - 2.0 * bridge.beat_s * closing_m_s, 0.0)
        angle_rad = min(gap_m / (0.5 * length_m), math.radians(self.spec.approach_deg))
        angle_rad *= smoothstep(to_go_m, 0.1 * length_m, 0.6 * length_m)
        slack_m_s = 0.3 * bridge.stopping_speed_m_s(length_m)
        heading_rad = along_rad + self._sign * angle_rad
        return bridge.work(heading_rad, 0.0 if there else speed_m_s, slack_m_s)
