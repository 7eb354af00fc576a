"""The skipper's controller for an engine with a tick-over: slow speeds by clicking in and out.

The gear is chosen first, and is left alone while the speed stays within a band. So bursts and
glides each last some seconds, as a seaman's do. The throttle and the rudder then suit that gear.
"""

import math
from bisect import bisect_left
from dataclasses import replace

from sim.pilots.controller import BURST_BEGINS_RAD, BURST_ENDS_RAD, Intent, SkipperController
from sim.plant.engine import gear_for

_LEAST_BURST_S = 0.6  # once the gear has engaged
_LEAST_NEUTRAL_S = 1.0
# As shares of the wanted speed: how far it may be off before a click, before braking, and to steer.
_BAND, _BRAKING_BAND, _STEERING_BAND = 0.12, 0.2, 0.3
_TICK_OVER_WILL_DO = 0.5  # if it gives this share of the acceleration that is wanted
_HEAD_MAY_WANDER_RAD = math.radians(10.0)
_EASED_TO = 0.8  # of the present speed: the most that is taken off at a time, under way
_GLIDE_PATIENCE = 3.0  # with way on, a heading may wander this much more than in close work


class GearedController(SkipperController):
    """As its base, for a lever that gives tick-over as soon as it leaves neutral."""

    def steer(self, heading_rad: float, speed_m_s: float) -> Intent:
        return self._under_way(self.turn_to(heading_rad), speed_m_s, 0.0, may_go_astern=True)

    def cruise(
        self, heading_rad: float, speed_m_s: float | None, curve_rad_s: float = 0.0
    ) -> Intent:
        if speed_m_s is None:
            speed_m_s = self.last_intent.clicking_m_s
        if speed_m_s is None:
            return super().cruise(heading_rad, None, curve_rad_s)
        turn_rad = self.turn_to(heading_rad)
        eased_m_s = speed_m_s
        if self._too_fast_for_astern():  # a throttle that is shut all at once leaves no steering
            eased_m_s = max(self._speed_to_turn_at(turn_rad, speed_m_s), _EASED_TO * self.ahead_m_s)
        intent = self._under_way(turn_rad, eased_m_s, curve_rad_s, may_go_astern=False)
        is_slow = speed_m_s - self.ahead_m_s + self.motion.surge_m_s < self.knowledge.tick_over_m_s
        needs_keeping = is_slow or intent.throttle <= self._tick_over(1.0)
        return replace(intent, clicking_m_s=speed_m_s) if needs_keeping else intent

    def steer_with_bursts(self, heading_rad: float, speed_m_s: float, slack_m_s: float) -> Intent:
        yaw_rad_s2 = self._yaw_wanted(self.turn_to(heading_rad), 0.0, self.correction_s)
        steering = self._needs_a_burst(yaw_rad_s2, 1.0)
        gear = self._gear_for(speed_m_s, slack_m_s if steering else None, may_go_astern=True)
        throttle = self._throttle_in(gear, speed_m_s)
        if gear == 0.0 and self._steers_by_thrust:
            return Intent(0.0, 0.0)
        if gear != 0.0 and steering:
            throttle = self._burst_throttle(gear, yaw_rad_s2, throttle)
        rudder_rad = self._rudder_giving(yaw_rad_s2, *self._rudder_effect(throttle))
        return Intent(rudder_rad, throttle, rudder_first=True)

    def throttle_for(self, speed_m_s: float) -> float:
        return self._throttle_in(self._gear_for(speed_m_s, None, may_go_astern=True), speed_m_s)

    def throttle_in_gear(self, speed_m_s: float) -> float:
        return self._throttle_in(self._shifted_toward(math.copysign(1.0, speed_m_s)), speed_m_s)

    def rudder_for(self, turn_rad: float, throttle: float, curve_rad_s: float = 0.0) -> float:
        if throttle == 0.0 and self._steers_by_thrust:
            return 0.0  # centred, and ready for a burst either way
        return super().rudder_for(turn_rad, throttle, curve_rad_s)

    def glide(self, heading_rad: float | None = None) -> Intent:
        if self._shifted_toward(0.0) == 0.0:
            return super().glide(heading_rad)
        return Intent(self.last_intent.rudder_rad, self._tick_over(self._gear))

    def keep_her_head(self, heading_rad: float) -> Intent:
        # Nothing in neutral stops a swing, so it is met with bursts once it has gone some way.
        swing_rad = 3.0 * self.correction_s * self.motion.yaw_rate_rad_s
        if abs(self.turn_to(heading_rad) - swing_rad) < _HEAD_MAY_WANDER_RAD:
            return self.brake_to_stop(heading_rad)
        return self.steer_with_bursts(heading_rad, 0.0, 4.0 * self._least_band_m_s)

    @property
    def _gear(self) -> float:
        return gear_for(self.last_intent.throttle)

    @property
    def _steers_by_thrust(self) -> bool:
        return self.vessel.drives[0].propeller.steerable

    @property
    def _least_band_m_s(self) -> float:
        return 0.5 * self.brake_m_s2 * self.correction_s

    def _tick_over(self, gear: float) -> float:
        return gear * self.knowledge.notches[gear][0]

    def _under_way(
        self, turn_rad: float, speed_m_s: float, curve_rad_s: float, may_go_astern: bool
    ) -> Intent:
        yaw_rad_s2 = self._yaw_wanted(turn_rad, curve_rad_s, self.correction_s)
        steering = self._needs_a_burst(yaw_rad_s2, _GLIDE_PATIENCE)
        slack_m_s = _STEERING_BAND * abs(speed_m_s) if steering and speed_m_s else None
        throttle = self._throttle_in(self._gear_for(speed_m_s, slack_m_s, may_go_astern), speed_m_s)
        return Intent(self.rudder_for(turn_rad, throttle, curve_rad_s), throttle, rudder_first=True)

    def _needs_a_burst(self, yaw_rad_s2: float, patience: float) -> bool:
        """Whether the vessel, left in neutral, would turn too far from what is wanted."""
        if self._steers_by_thrust:
            shortfall = yaw_rad_s2 - self._response(0.0, 0.0).yaw_rad_s2
        else:
            shortfall = self._yaw_shortfall(yaw_rad_s2, 0.0)
        tolerated_rad = BURST_ENDS_RAD if self._gear else patience * BURST_BEGINS_RAD
        return abs(shortfall) * self.correction_s**2 > tolerated_rad

    def _gear_for(self, speed_m_s: float, slack_m_s: float | None, may_go_astern: bool) -> float:
        """The gear that keeps near a speed. To steer, it may be off by up to `slack_m_s`."""
        if self._gear != 0.0:
            gear = self._gear if self._stays_in_gear(speed_m_s, slack_m_s or 0.0) else 0.0
        else:
            gear = self._gear_to_engage(speed_m_s, slack_m_s)
        if gear < 0.0 and (self._too_fast_for_astern() or not may_go_astern):
            gear = 0.0
        return self._shifted_toward(gear)

    def _stays_in_gear(self, speed_m_s: float, slack_m_s: float) -> bool:
        gear = self._gear
        ticking_m_s2 = self._response(self._tick_over(gear), self.rudder_rad).surge_m_s2
        if gear * (self._surge_wanted(speed_m_s) - ticking_m_s2) > 0.0:
            return True
        if ticking_m_s2 < self._response(0.0, self.rudder_rad).surge_m_s2 and gear > 0.0:
            return self._too_fast_for_astern()  # at speed, a screw at tick-over brakes and steers
        band_m_s = _BRAKING_BAND * abs(speed_m_s)
        if self._drives_her(gear, speed_m_s):
            band_m_s = max(_BAND * abs(speed_m_s), self._least_band_m_s)
        return -gear * self._short_of_m_s(speed_m_s) < max(band_m_s, slack_m_s)

    def _gear_to_engage(self, speed_m_s: float, slack_m_s: float | None) -> float:
        short_m_s = self._short_of_m_s(speed_m_s)
        gear = math.copysign(1.0, short_m_s)
        band_m_s = _BRAKING_BAND * abs(speed_m_s) + self._least_band_m_s
        if self._drives_her(gear, speed_m_s):
            band_m_s = max(_BAND * abs(speed_m_s), self._least_band_m_s)
            band_m_s = min(band_m_s, 3.0 * self._least_band_m_s)
        gliding_m_s2 = self._response(0.0, self.rudder_rad).surge_m_s2
        if abs(short_m_s) > band_m_s and gear * (self._surge_wanted(speed_m_s) - gliding_m_s2) > 0:
            return gear
        if slack_m_s is None:
            return 0.0
        # For steering alone, the gear that drives her is the natural one, while it has room.
        has_room = abs(short_m_s) < 0.4 * slack_m_s and self._drives_her(-gear, speed_m_s)
        return -gear if has_room else gear

    def _drives_her(self, gear: float, speed_m_s: float) -> bool:
        """Whether this gear keeps up a speed, and is not a brake. A tide may need it at rest."""
        through_water_m_s = speed_m_s - self.ahead_m_s + self.motion.surge_m_s
        return gear * through_water_m_s > self._least_band_m_s

    def _short_of_m_s(self, speed_m_s: float) -> float:
        """How far short of a speed she will be, once the hand has moved and the shaft answered."""
        answer_s = self.knowledge.delay_s + 0.5 * self.vessel.engine.lag_s
        surge_m_s2 = self._response(self.last_intent.throttle, self.rudder_rad).surge_m_s2
        return speed_m_s - self.ahead_m_s - answer_s * surge_m_s2

    def _shifted_toward(self, gear: float) -> float:
        """The gear that the lever may be in now: it rests in each, and goes through neutral."""
        least_s = _LEAST_BURST_S + self.vessel.engine.shift_s if self._gear else _LEAST_NEUTRAL_S
        if gear == self._gear or self.gear_held_s < least_s:
            return self._gear
        return 0.0 if self._gear else gear

    def _throttle_in(self, gear: float, speed_m_s: float) -> float:
        """The throttle in this gear that best gives a speed. The least is tick-over."""
        if gear == 0.0:
            return 0.0
        wanted_m_s2, notches = self._surge_wanted(speed_m_s), self.knowledge.notches[gear]
        last, tick_over = self.last_intent.throttle, self._tick_over(gear)
        ticking_m_s2 = self._response(tick_over, self.rudder_rad).surge_m_s2
        if gear * ticking_m_s2 > _TICK_OVER_WILL_DO * gear * wanted_m_s2 > 0.0:
            return tick_over
        if gear * last >= notches[0] and self._is_near_enough(last, speed_m_s):
            return last
        index = bisect_left(
            notches,
            gear * wanted_m_s2,
            hi=len(notches) - 1,
            key=lambda notch: gear * self._response(gear * notch, self.rudder_rad).surge_m_s2,
        )
        return gear * notches[index]
