"""All that a boat can touch or be held by. This part of a step is never compiled."""

import math
from dataclasses import replace

from sim.boat import STEP_S, Boat, Surroundings
from sim.events import Ending, Event
from sim.files.scenario_spec import Scenario
from sim.maths import rotate
from sim.plant.contact import Velocity, closing_m_s, resolve
from sim.plant.frames import Motion
from sim.plant.vessel import Inertia
from sim.world.body import Body
from sim.world.buoys import Buoys
from sim.world.chart import Chart, PlacingError
from sim.world.faults import Faults
from sim.world.mooring import LINE_NAMES, Mooring
from sim.world.obstacles import Obstacles, Thing

_LEAST_SURVEY_STEPS, _MOST_SURVEY_STEPS = 5, 50
_SPARE_M_S = 2.0  # more than she can gain between surveys
_SOUNDING_LENGTHS = 0.05  # how far she may go between soundings over a shoal's slope
_SAME_CONTACT_S = 1.0
_FASTEST_MADE_FAST_M_S = 1.0


class Harbour:
    def __init__(self, scenario: Scenario) -> None:
        self.chart = Chart(scenario)
        self.buoys = Buoys(scenario.buoys)
        self.mooring = Mooring(scenario.vessel, scenario.bollards_m)
        self.faults = Faults(scenario.faults)
        self.body = Body(scenario.vessel)
        self.surroundings = Surroundings(depth_m=self.chart.open_depth_m)
        self.events: list[Event] = []
        self.ending: Ending | None = None
        self._scenario = scenario
        self._obstacles = Obstacles(scenario, self.chart, self.buoys, self.body)
        self._empty = not (scenario.land or scenario.buoys or scenario.traffic)
        self._next_survey_step = self._next_sounding_step = 0
        self._close = self._may_touch = False
        self._touched_s: dict[Thing, float] = {}

    def start(self, motion: Motion) -> None:
        """Make fast the scenario's lines. Raises `PlacingError` if she cannot start here."""
        hull = self.body.placed(motion)
        if (index := self.chart.land_under(hull)) is not None:
            raise PlacingError(f"she would start on top of `land[{index}]`", "start")
        if (index := self._obstacles.vessel_under(hull)) is not None:
            raise PlacingError(f"she would start on top of `traffic[{index}]`", "start")
        depth_m = self.chart.depth_m(hull)
        if depth_m <= self._scenario.vessel.draught_m:
            raise PlacingError(f"she would start aground, in {depth_m:.2g} m of water", "start")
        self.surroundings = Surroundings(depth_m=depth_m)
        for index, name in enumerate(self._scenario.start.lines):
            if (line := self.mooring.within_reach(name, motion)) is None:
                problem = (
                    f"has no bollard within {self.mooring.reach_m:.3g} m in the way that it leads"
                )
                raise PlacingError(problem, "start", "lines", index)
            self.mooring.lines[name] = line

    def act(self, boat: Boat, inertia: Inertia, line_order: int) -> Boat:
        """The boat with the velocity that contact and lines leave her for the coming step."""
        motion, t_s = boat.motion, boat.step * STEP_S
        if self.faults.waiting or self.faults.active:
            self._update_faults(motion, t_s)
        if not self._empty and boat.step >= self._next_survey_step:
            self._survey(boat)
        if self.chart.shoals and boat.step >= self._next_sounding_step:
            self._sound(boat)
        if not (self._may_touch or line_order or self.mooring.lines):
            return boat

        current = boat.elements.current
        set_u, set_v = rotate(current.north_m_s, current.east_m_s, -motion.heading_rad)
        before = velocity = (
            motion.surge_m_s + set_u,
            motion.sway_m_s + set_v,
            motion.yaw_rate_rad_s,
        )
        if line_order:
            self._work_line(line_order, motion, math.hypot(*velocity[:2]), t_s)
        if self.mooring.lines:
            velocity, parted = self.mooring.pull(inertia, motion, velocity, STEP_S)
            for name in parted:
                self.events.append(Event(t_s, "line_parted", name))
        if self._may_touch:
            velocity = self._fend_off(inertia, boat, velocity)
        if velocity == before:
            return boat
        u, v, r = velocity
        motion = Motion(*motion[:3], u - set_u, v - set_v, r)
        return Boat(
            boat.step,
            motion,
            boat.drive,
            boat.steering,
            boat.stern,
            boat.elements,
            boat.acceleration,
        )

    def _update_faults(self, motion: Motion, t_s: float) -> None:
        if events := self.faults.update(motion, t_s):
            self.events += events
            self.surroundings = replace(
                self.surroundings,
                rudder_rate_limit_rad_s=self.faults.rudder_rate_limit_rad_s,
                engine_running=self.faults.engine_running,
            )

    def _survey(self, boat: Boat) -> None:
        """Look round now and then, so that open water costs a step almost nothing."""
        motion, t_s, obstacles = boat.motion, boat.step * STEP_S, self._obstacles
        closing = self._fastest_m_s(boat) + obstacles.fastest_m_s
        reach_m, step_m = obstacles.reach_m(closing), closing * STEP_S
        far_m, gap_m = reach_m + _MOST_SURVEY_STEPS * step_m, 0.0
        if self._scenario.steering.heeds_clearance:
            gap_m = obstacles.clearance_m(motion, t_s)
            self.surroundings = replace(self.surroundings, clearance_m=gap_m)
        elif not self._close:
            gap_m = obstacles.clearance_m(motion, t_s)
        if gap_m < far_m:
            hull, near_m = self.body.placed(motion), reach_m + _LEAST_SURVEY_STEPS * step_m
            # Once she is alongside, finding something near is enough: its distance is not needed.
            if self._may_touch and obstacles.gather(hull, motion, t_s, near_m):
                gap_m = 0.0
            elif (gap_m := obstacles.gap_m(hull, motion, t_s)) < near_m:
                obstacles.gather(hull, motion, t_s, near_m)
        clear_steps = (gap_m - reach_m) / step_m
        self._close, self._may_touch = gap_m < far_m, clear_steps < _LEAST_SURVEY_STEPS
        self._next_survey_step = boat.step + _survey_steps(clear_steps)

    def _sound(self, boat: Boat) -> None:
        vessel, hull = self._scenario.vessel, self.body.placed(boat.motion)
        depth_m = self.chart.depth_m(hull)
        self.surroundings = replace(self.surroundings, depth_m=depth_m)
        if depth_m <= vessel.draught_m:
            speed_m_s = math.hypot(*boat.elements.ground_m_s)
            self.events.append(Event(boat.step * STEP_S, "grounding", "shoal", speed_m_s))
            self.ending = Ending("failed", "aground")
        free_m = _SOUNDING_LENGTHS * vessel.length_m
        if depth_m == self.chart.open_depth_m:
            free_m = max(free_m, self.chart.shoal_distance_m(hull))
        clear_steps = free_m / (self._fastest_m_s(boat) * STEP_S)
        self._next_sounding_step = boat.step + _survey_steps(clear_steps)

    def _fastest_m_s(self, boat: Boat) -> float:
        """A bound on how fast any part of her will move before the next survey."""
        swing_m_s = abs(boat.motion.yaw_rate_rad_s) * self.body.radius_m
        return math.hypot(*boat.elements.ground_m_s) + swing_m_s + _SPARE_M_S

    def _work_line(self, order: int, motion: Motion, speed_m_s: float, t_s: float) -> None:
        name, lines = LINE_NAMES[abs(order) - 1], self.mooring.lines
        if order < 0 and name in lines:
            del lines[name]
            self.events.append(Event(t_s, "line_cast_off", name))
        elif order > 0 and name not in lines:
            if (line := self.mooring.within_reach(name, motion)) is None:
                self.events.append(Event(t_s, "line_missed", f"{name}: no bollard within reach"))
            elif speed_m_s > _FASTEST_MADE_FAST_M_S:
                self.events.append(Event(t_s, "line_missed", f"{name}: going too fast"))
            else:
                lines[name] = line
                self.events.append(Event(t_s, "line_made_fast", name))

    def _fend_off(self, inertia: Inertia, boat: Boat, velocity: Velocity) -> Velocity:
        motion, t_s, (u, v, r) = boat.motion, boat.step * STEP_S, velocity
        closing = math.hypot(u, v) + abs(r) * self.body.radius_m + self._obstacles.fastest_m_s
        found = self._obstacles.touches(motion, t_s, self._obstacles.reach_m(closing))
        if not found:
            return velocity
        # It is her mean velocity over the step that must keep her out, or thrust would creep in.
        rates, half_s = boat.acceleration, 0.5 * STEP_S
        du, dv, dr = half_s * rates[0], half_s * rates[1], half_s * rates[2]
        mean = (u + du, v + dv, r + dr)
        after, impulses = resolve(inertia, mean, [touch for _, touch in found], STEP_S)
        hardest_m_s: dict[Thing, float] = {}
        for (thing, touch), impulse_n_s in zip(found, impulses, strict=True):
            if impulse_n_s > 0.0:
                hardest_m_s[thing] = max(hardest_m_s.get(thing, 0.0), closing_m_s(velocity, touch))
                if thing[0] == "buoy":
                    x, y = (-impulse_n_s * part for part in touch.normal)
                    self.buoys.push(thing[1], rotate(x, y, motion.heading_rad))
        self.buoys.advance(STEP_S)
        for thing, speed_m_s in hardest_m_s.items():
            self._log_contact(thing, speed_m_s, t_s)
        if len(hardest_m_s) > 1 and self._obstacles.crushes(found, impulses):
            self.ending = Ending("failed", "crushed")
            return 0.0, 0.0, 0.0  # no velocity keeps her out of both
        return velocity if after == mean else (after[0] - du, after[1] - dv, after[2] - dr)

    def _log_contact(self, thing: Thing, speed_m_s: float, t_s: float) -> None:
        kind, rules = thing[0], self._scenario.scoring
        fresh = t_s - self._touched_s.get(thing, -math.inf) > _SAME_CONTACT_S
        self._touched_s[thing] = t_s
        if kind in ("shore", "rock"):
            if speed_m_s > rules.grounding_speed_m_s:
                self.events.append(Event(t_s, "grounding", kind, speed_m_s))
                self.ending, fresh = Ending("failed", "aground"), True
        elif kind != "buoy" and speed_m_s > rules.collision_speed_m_s:
            self.ending, fresh = Ending("failed", "collision"), True
        if fresh:
            self.events.append(Event(t_s, "contact", f"{kind} {thing[1]}", speed_m_s))


def _survey_steps(clear_steps: float) -> int:
    return int(max(min(clear_steps, _MOST_SURVEY_STEPS), _LEAST_SURVEY_STEPS))
