"""What the skipper sees, and how she turns a wanted heading and speed into rudder and throttle.

She asks the plant's own equations what a little rudder or throttle would do just now.
So one rule steers an outboard going astern and a tanker in shoal water.
"""

import math
from bisect import bisect_left

from sim.base.maths import GRAVITY_M_S2, clamp, rotate, wrap_rad
from sim.base.structs import per_step
from sim.pilots.view import PilotView
from sim.plant.dynamics import PlantResponse, accelerations
from sim.plant.engine import gear_for, ordered_rev_s
from sim.plant.frames import NO_LOAD, Motion
from sim.plant.vessel import VesselModel
from sim.plant.wind import wind_load
from sim.vessel.handling import Handling, response_s

# The lever has notches, and the first in either gear is idle speed.
_AHEAD = [notch / 50.0 for notch in range(3, 51)]
_NOTCHES = [*(-notch for notch in reversed(_AHEAD)), 0.0, *_AHEAD]
_NEUTRAL = len(_AHEAD)
_FASTEST_INTO_ASTERN = 0.27  # as a Froude number: 4 kn in a 6 m boat
_TRIAL_RUDDER_RAD = math.radians(20.0)
_MOST_HELM_GAIN = 3.0  # degrees of rudder for each degree off the heading
_SOME_HELM_RAD = math.radians(3.0)  # she allows for the time that failed gear takes to give this
# The swing, over a beat, that the helm alone cannot give her.
_BURST_BEGINS_RAD, _BURST_ENDS_RAD = 0.03, 0.012
_REAL_TURN_RAD = math.radians(10.0)
_MOST_CRAB_RAD = math.radians(30.0)
PIVOT_L = 0.4  # ahead of midship: the point of a turning hull that does not slide


@per_step
class Intent:
    """What the skipper means to do with each control, before her hand has done it."""

    rudder_rad: float
    throttle: float
    line_order: int = 0
    lookout: int = 0
    horn: int = 0
    helm_first: bool = False  # wait in neutral for the helm, so the first push goes the right way
    by_indicator: bool = False  # the wheel is set to a figure and left there, so it does not wander


class VesselKnowledge:
    """What the skipper knows of a vessel in advance. It changes only with the depth."""

    def __init__(self, vessel: VesselModel, handling: Handling, delay_s: float) -> None:
        self.vessel = vessel
        self.beat_s = 0.3 * response_s(handling) + 2.0 * delay_s + 0.2
        full_astern = ordered_rev_s(vessel.engine, -1.0)
        self.astern_m_s2 = -accelerations(
            vessel, 0.0, 0.0, 0.0, full_astern, 0.0, NO_LOAD, 0.0
        ).surge_m_s2
        drag_m_s2 = -accelerations(vessel, 1.0, 0.0, 0.0, 0.0, 0.0, NO_LOAD, 0.0).surge_m_s2
        self.carry_m = 0.9 / drag_m_s2  # drag goes as speed squared, and she counts on half of it


class Bridge:
    """The skipper's view at one decision. `motion` is misjudged; `orders` is her last intent."""

    def __init__(
        self, view: PilotView, knowledge: VesselKnowledge, motion: Motion, orders: Intent
    ) -> None:
        vessel_state, physics = view.state.vessel, view.model.physics
        self.view, self.motion, self.orders = view, motion, orders
        self.vessel, self.t_s = physics.vessel, vessel_state.step * physics.step_s
        self.length_m = physics.vessel.hull.length_m
        self.max_rudder_rad = physics.wheel.max_rudder_rad
        self.rudder_rad = vessel_state.steering.rudder_rad
        weather = vessel_state.weather
        self.ground_m_s = north_m_s, east_m_s = weather.ground_north_m_s, weather.ground_east_m_s
        self.way_m_s, self.leeway_m_s = rotate(north_m_s, east_m_s, -motion.heading_rad)
        self.wind_m_s = weather.wind_north_m_s, weather.wind_east_m_s
        air = rotate(
            weather.wind_north_m_s - north_m_s,
            weather.wind_east_m_s - east_m_s,
            -motion.heading_rad,
        )
        self._windage = wind_load(physics.vessel.windage, *air)
        self._carry_m = knowledge.carry_m
        self._responses: dict[tuple[float, float], PlantResponse] = {}
        self.beat_s = knowledge.beat_s
        """The time in which she means to correct a swing. All her other times follow from it."""
        failed_gear_rad_s = view.surroundings.rudder_rate_limit_rad_s
        if failed_gear_rad_s < math.inf:
            self.beat_s += min(_SOME_HELM_RAD / max(failed_gear_rad_s, 1e-9), 2.0 * self.beat_s)
        self.brake_m_s2 = min(0.025 * self.length_m / self.beat_s**2, 0.4 * knowledge.astern_m_s2)
        """An unhurried change of speed, well within what her engine can do astern."""

    def go_by_the_water(self) -> None:
        """Use the speed through the water, to steer for something that drifts with it."""
        self.way_m_s, self.leeway_m_s = self.motion.surge_m_s, self.motion.sway_m_s

    def seen_from(self, place_m: tuple[float, float], axis_rad: float) -> tuple[float, float]:
        """How far she lies beyond a place along an axis, and to starboard of that axis."""
        return rotate(self.motion.north_m - place_m[0], self.motion.east_m - place_m[1], -axis_rad)

    def turn_to(self, heading_rad: float) -> float:
        return wrap_rad(heading_rad - self.motion.heading_rad)

    def stopping_speed_m_s(self, to_go_m: float) -> float:
        """The speed from which drag and a touch astern stop her in this distance.

        It is negative past the place.
        """
        carry_m, ease_m_s = self._carry_m, 1.5 * self.brake_m_s2 * self.beat_s
        square = self.brake_m_s2 * carry_m * math.expm1(min(abs(to_go_m) / carry_m, 50.0))
        return math.copysign(math.sqrt(square + ease_m_s * ease_m_s) - ease_m_s, to_go_m)

    def steer(self, heading_rad: float, speed_m_s: float) -> Intent:
        """Make for a heading and a speed over the ground, with the engine ahead or astern."""
        throttle = self.throttle_for(speed_m_s)
        return Intent(self.rudder_for(self.turn_to(heading_rad), throttle), throttle)

    def cruise(
        self, heading_rad: float, speed_m_s: float | None, curve_rad_s: float = 0.0
    ) -> Intent:
        """As `steer`, but she eases down and never goes astern. None leaves the lever."""
        turn_rad, throttle = self.turn_to(heading_rad), self.orders.throttle
        if speed_m_s is not None:
            if abs(turn_rad) > _REAL_TURN_RAD and speed_m_s < self.way_m_s < 1.5 * speed_m_s:
                speed_m_s = self.way_m_s  # easing down now would leave her nothing to steer with
            throttle = max(self.throttle_for(speed_m_s), 0.0)
        return Intent(self.rudder_for(turn_rad, throttle, curve_rad_s), throttle)

    def work(self, heading_rad: float, speed_m_s: float, slack_m_s: float) -> Intent:
        """As `steer`, at so low a speed that the vessel answers only to bursts of the engine.

        The speed may be off by up to `slack_m_s`, either way, to get the bow round.
        """
        turn_rad, throttle = self.turn_to(heading_rad), self.throttle_for(speed_m_s)
        wanted = self._yaw_wanted(turn_rad, 0.0, self.beat_s)
        tolerated_rad = _BURST_ENDS_RAD if self.orders.throttle else _BURST_BEGINS_RAD
        if abs(self._yaw_shortfall(wanted, throttle)) * self.beat_s**2 > tolerated_rad:
            gear, over_m_s = gear_for(self.orders.throttle), self.way_m_s - speed_m_s
            if gear == 0.0 or gear * over_m_s > slack_m_s:
                gear = -math.copysign(1.0, over_m_s)
            throttle = self._burst(gear, wanted, throttle)
        rudder_rad = self._rudder_giving(wanted, *self._helm_power(throttle))
        return Intent(rudder_rad, throttle, helm_first=True)

    def heading_for(self, track_rad: float, speed_m_s: float) -> float:
        """The heading that gives this track, ahead or astern, in spite of sideways drift."""
        # At her pivot, sideways motion is the wind's and the tide's doing, and not the turn's.
        set_m_s = self.leeway_m_s + PIVOT_L * self.length_m * self.motion.yaw_rate_rad_s
        way_m_s = max(abs(self.way_m_s), 4.0 * self.brake_m_s2 * self.beat_s)
        crab_rad = clamp(math.atan(set_m_s / way_m_s), _MOST_CRAB_RAD)
        return track_rad - crab_rad if speed_m_s >= 0.0 else track_rad + math.pi + crab_rad

    def closing_rad(self, off_m: float) -> float:
        """The angle at which to come back to a line from this far to starboard of it."""
        return -math.atan(off_m / max(2.0 * self.length_m, 3.5 * self.beat_s * abs(self.way_m_s)))

    def throttle_for(self, speed_m_s: float) -> float:
        """The notch that brings her to a speed. She leaves the lever alone while it will do."""
        reach_m_s2 = 3.0 * self.brake_m_s2 + 0.1 * max(abs(speed_m_s), self.way_m_s) / self.beat_s
        wanted = clamp((speed_m_s - self.way_m_s) / (1.5 * self.beat_s), reach_m_s2)
        near_enough = (0.015 * abs(speed_m_s) + 0.1 * self.brake_m_s2 * self.beat_s) / self.beat_s
        for throttle in (0.0, self.orders.throttle):
            if abs(self._response(throttle, self.rudder_rad).surge_m_s2 - wanted) < near_enough:
                return throttle
        return self._throttle_giving(wanted)

    def burst_toward(self, speed_m_s: float) -> float:
        """As `throttle_for`, but always in gear, so that the helm has something to work with."""
        gear = math.copysign(1.0, speed_m_s)
        return gear * max(gear * self.throttle_for(speed_m_s), _AHEAD[0])

    def _throttle_giving(self, surge_m_s2: float) -> float:
        """The gentlest notch that gives this acceleration. At speed she never goes astern."""
        froude = self.motion.surge_m_s / math.sqrt(GRAVITY_M_S2 * self.length_m)
        index = bisect_left(
            _NOTCHES,
            surge_m_s2,
            _NEUTRAL if froude > _FASTEST_INTO_ASTERN else 0,
            len(_NOTCHES) - 1,
            key=lambda throttle: self._response(throttle, self.rudder_rad).surge_m_s2,
        )
        return _NOTCHES[index]

    def rudder_for(self, turn_rad: float, throttle: float, curve_rad_s: float = 0.0) -> float:
        """The helm for a change of heading, over and above a steady turn, with the lever there."""
        amidships, power = self._helm_power(throttle)
        # At low speed the rudder does little, so the skipper allows more time.
        patient_s = 1.0 / math.sqrt(2.5 * _MOST_HELM_GAIN * abs(power) + 1e-12)
        beat_s = min(max(0.7 * self.beat_s, patient_s), 3.0 * self.beat_s)
        return self._rudder_giving(
            self._yaw_wanted(turn_rad, curve_rad_s, beat_s), amidships, power
        )

    def _yaw_wanted(self, turn_rad: float, curve_rad_s: float, beat_s: float) -> float:
        """The yaw acceleration toward a swing that closes the gap and can still be met in time."""
        swing_rad_s = turn_rad / (2.5 * beat_s) / math.sqrt(1.0 + 2.0 * abs(turn_rad))
        return (curve_rad_s + swing_rad_s - self.motion.yaw_rate_rad_s) / beat_s

    def _rudder_giving(self, yaw_rad_s2: float, amidships: float, power: float) -> float:
        feeble = 0.004 / self.beat_s**2  # a helm that does less than this is left amidships
        rudder_rad = (yaw_rad_s2 - amidships) * power / (power * power + feeble * feeble)
        return clamp(rudder_rad, self.max_rudder_rad)

    def _burst(self, gear: float, yaw_rad_s2: float, throttle: float) -> float:
        """The least throttle in a gear, and no less than she needs anyway, that turns her so."""
        for notch in _AHEAD:
            if notch >= gear * throttle and (
                self._yaw_shortfall(yaw_rad_s2, gear * notch) == 0.0
                or abs(self._push(gear * notch)) > 2.0 * self.brake_m_s2
            ):
                return gear * notch
        return gear

    def _push(self, throttle: float) -> float:
        return self._response(throttle, 0.0).surge_m_s2 - self._response(0.0, 0.0).surge_m_s2

    def _yaw_shortfall(self, yaw_rad_s2: float, throttle: float) -> float:
        amidships, power = self._helm_power(throttle)
        needed = yaw_rad_s2 - amidships
        return needed - clamp(needed, abs(power) * self.max_rudder_rad)

    def _helm_power(self, throttle: float) -> tuple[float, float]:
        """Her yaw acceleration with the helm amidships, and what each radian of rudder adds."""
        amidships = self._response(throttle, 0.0).yaw_rad_s2
        with_helm = self._response(throttle, _TRIAL_RUDDER_RAD).yaw_rad_s2
        return amidships, (with_helm - amidships) / _TRIAL_RUDDER_RAD

    def _response(self, throttle: float, rudder_rad: float) -> PlantResponse:
        """The vessel's accelerations, once the shaft and the rudder have answered."""
        response = self._responses.get((throttle, rudder_rad))
        if response is None:
            vessel, motion = self.vessel, self.motion
            u, v, r = motion.surge_m_s, motion.sway_m_s, motion.yaw_rate_rad_s
            shaft_rev_s = ordered_rev_s(vessel.engine, throttle)
            response = accelerations(vessel, u, v, r, shaft_rev_s, rudder_rad, self._windage, 0.0)
            self._responses[throttle, rudder_rad] = response
        return response
