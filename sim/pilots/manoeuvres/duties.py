"""Manoeuvres that answer to someone else: a person in the water, another vessel, a pilot."""

import math

from sim.base.maths import KNOT_M_S, clamp, rotate
from sim.course.layout import Point
from sim.drills import orders, rescue
from sim.drills.colregs import closest_approach
from sim.drills.spec import Side
from sim.files.spec import Degrees, Positive
from sim.pilots.bridge import Bridge, Intent
from sim.pilots.manoeuvre import Manoeuvre, ManoeuvreSpec
from sim.pilots.manoeuvres.close_quarters import SIGNS, Retreat, run_up_to
from sim.pilots.manoeuvres.under_way import UnderWaySpec
from sim.plant.frames import Motion
from sim.world.outline import to_body, traffic_motion

_CALM_M_S = 0.5
_LANE_L = 4.5  # how wide of the person she runs downwind
_RUN_UP_L = 5.5
_RUN_UP_SHARE = 0.4  # of her speed on the way round
_COASTING_M = 10.0
_SIDE_GAP_M = 0.7


class PickUpManoeuvreSpec(ManoeuvreSpec):
    side: Side = "starboard"
    """Her side on which to take them in."""
    speed_kn: Positive = 7.0
    """While she goes round to get downwind."""

    def begin(self, bridge: Bridge) -> "PickUpManoeuvre":
        return PickUpManoeuvre(self, bridge)


class PickUpManoeuvre(Manoeuvre[PickUpManoeuvreSpec]):
    """Down to leeward, round up into the wind, and carry her way to them in neutral."""

    def prepare(self, bridge: Bridge) -> None:
        self._upwind_rad: float | None = None
        self._retreat, self._braking = Retreat(), False
        self._lane = 0.0  # the side of the approach on which she runs downwind, while she does

    def orders(self, bridge: Bridge) -> Intent:
        brief = bridge.view.brief
        if not isinstance(brief, rescue.PickUpBrief):
            self.done = self._upwind_rad is not None
            return Intent(0.0, 0.0) if self.done else bridge.orders
        if brief.what == "person":
            bridge.go_by_the_water()
        if self._upwind_rad is None:
            self._upwind_rad = self._plan(bridge, brief.place_m)
        upwind_rad, length_m = self._upwind_rad, bridge.length_m
        out_m = 0.5 * bridge.view.vessel.beam_m + _SIDE_GAP_M
        north_m, east_m = rotate(-0.1 * length_m, -SIGNS[self.spec.side] * out_m, upwind_rad)
        place_m = brief.place_m[0] + north_m, brief.place_m[1] + east_m
        beyond_m, off_m = bridge.seen_from(place_m, upwind_rad)
        top_m_s = self.spec.speed_kn * KNOT_M_S
        if self._lane and beyond_m > -_RUN_UP_L * length_m:
            wide_m = self._lane * _LANE_L * length_m - off_m
            return bridge.cruise(upwind_rad + math.pi + bridge.closing_rad(wide_m), top_m_s)
        self._lane = 0.0
        if self._retreat.is_on(bridge, place_m, upwind_rad):
            return self._retreat.orders(bridge, place_m, upwind_rad)
        alongside = -beyond_m < 0.4 * length_m
        lying_by = alongside and bridge.way_m_s < 1.1 * brief.under_kn * KNOT_M_S
        self._retreat.watch(bridge, lying_by)
        if lying_by:
            return Intent(0.0, 0.0)
        given = run_up_to(bridge, place_m, upwind_rad, _RUN_UP_SHARE * top_m_s)
        if -beyond_m > _COASTING_M + 0.4 * length_m:
            self._braking = False
            return given
        # In neutral from here, but for a nudge if she would stall, and one touch astern.
        self._braking |= bridge.way_m_s > 1.4 * bridge.stopping_speed_m_s(0.2 * length_m - beyond_m)
        stalling = bridge.way_m_s < 0.6 * bridge.stopping_speed_m_s(-beyond_m - 0.3 * length_m)
        if self._braking if given.throttle < 0.0 else stalling and not alongside:
            return given
        return Intent(bridge.rudder_for(bridge.turn_to(upwind_rad), 0.0), 0.0)

    def _plan(self, bridge: Bridge, person_m: Point) -> float:
        """The direction of her approach: into the wind, or in a calm the way that she is going."""
        north_m_s, east_m_s = bridge.wind_m_s
        upwind_rad = bridge.motion.heading_rad
        if math.hypot(north_m_s, east_m_s) > _CALM_M_S:
            upwind_rad = math.atan2(-east_m_s, -north_m_s)
        beyond_m, off_m = bridge.seen_from(person_m, upwind_rad)
        if -beyond_m < 0.7 * _RUN_UP_L * bridge.length_m + abs(off_m):
            across = math.sin(bridge.motion.heading_rad - upwind_rad)
            self._lane = math.copysign(1.0, off_m + 2.0 * bridge.length_m * across)
        return upwind_rad


class GiveWaySpec(UnderWaySpec):
    range_m: Positive
    """She stands on until a vessel that would pass too near is this close."""
    distance_m: Positive
    """The least at which she means to pass, between midships."""
    alter_deg: Degrees = 45.0
    """Her least alteration: one that the other can see."""

    def begin(self, bridge: Bridge) -> "GiveWay":
        return GiveWay(self, bridge)


class GiveWay(Manoeuvre[GiveWaySpec]):
    """One bold turn to starboard, then round behind the other's stern as she draws ahead."""

    _other: int | None = None
    _shown = False  # her alteration has been made, for the other to see

    def orders(self, bridge: Bridge) -> Intent:
        spec, first_rad = self.spec, self.first_motion.heading_rad
        own = Motion(*bridge.motion.place_m, first_rad, bridge.way_m_s, 0.0, 0.0)
        traffic = bridge.view.traffic
        if self._other is None:
            risks = (
                index
                for index, other in enumerate(traffic)
                if other.speed_kn and self._is_a_risk(own, traffic_motion(other, bridge.t_s))
            )
            self._other = next(risks, None)
        if self._other is None or self.done:
            return spec.steer(bridge, first_rad)
        other = traffic_motion(traffic[self._other], bridge.t_s)
        ahead_m, aside_m = to_body(own, other.place_m)
        berth_rad = math.asin(spec.distance_m / max(math.hypot(ahead_m, aside_m), spec.distance_m))
        alter_rad, bold_rad = math.atan2(aside_m, ahead_m) + berth_rad, math.radians(spec.alter_deg)
        self._shown |= -bridge.turn_to(first_rad) > 0.9 * bold_rad
        _, closest_in_s = closest_approach(own, other)
        self.done = self._shown and alter_rad < 0.0 and closest_in_s <= 0.0
        return spec.steer(bridge, first_rad + max(alter_rad, 0.0 if self._shown else bold_rad))

    def _is_a_risk(self, own: Motion, other: Motion) -> bool:
        miss_m, in_s = closest_approach(own, other)
        near = math.dist(own.place_m, other.place_m) < self.spec.range_m
        return near and in_s > 0.0 and miss_m < self.spec.distance_m


class ObeyOrdersSpec(ManoeuvreSpec):
    max_rudder_deg: Positive = 20.0
    """When it is left to her to steady the ship."""

    def begin(self, bridge: Bridge) -> "ObeyOrders":
        return ObeyOrders(self, bridge)


class ObeyOrders(Manoeuvre[ObeyOrdersSpec]):
    _heard = False

    def orders(self, bridge: Bridge) -> Intent:
        brief, throttle = bridge.view.brief, bridge.orders.throttle
        kind, value_deg = "steady", 0.0
        if isinstance(brief, orders.Order):
            self._heard, (kind, value_deg) = True, brief
        else:
            self.done = self._heard
        if kind == "rudder":
            return Intent(math.radians(value_deg), throttle, by_indicator=True)
        turn_rad = bridge.turn_to(math.radians(value_deg)) if kind == "heading" else 0.0
        rudder_rad = bridge.rudder_for(turn_rad, throttle)
        return Intent(clamp(rudder_rad, math.radians(self.spec.max_rudder_deg)), throttle)
