"""All that a boat can touch or be held by. This part of a step is never compiled."""

import math
from dataclasses import replace

import shapely
from shapely import Polygon

from sim.boat import STEP_S, Boat, Surroundings
from sim.events import Ending, Event
from sim.files.scenario_spec import Scenario
from sim.maths import rotate
from sim.plant.contact import Touch, Velocity, closing_m_s, edge_touches, nearest_on_hull, resolve
from sim.plant.frames import Motion
from sim.plant.vessel import Inertia
from sim.world import buoys
from sim.world.body import Body, to_body, traffic_motion
from sim.world.chart import Chart, Edge, PlacingError, edges_of
from sim.world.faults import Faults
from sim.world.mooring import LINE_NAMES, Mooring

Thing = tuple[str, int]  # its kind, and its place in the scenario's list
_LEAST_SURVEY_STEPS, _MOST_SURVEY_STEPS = 5, 50
_SPARE_M_S = 2.0  # more than she can gain between surveys
_SAME_CONTACT_S = 1.0
_FASTEST_MADE_FAST_M_S = 1.0


class Harbour:
    def __init__(self, scenario: Scenario) -> None:
        self.chart = Chart(scenario)
        self.buoys = buoys.Buoys(scenario.buoys)
        self.mooring = Mooring(scenario.vessel, scenario.bollards_m)
        self.faults = Faults(scenario.faults)
        self.body = Body(scenario.vessel)
        self.surroundings = Surroundings(depth_m=self.chart.open_depth_m)
        self.events: list[Event] = []
        self.ending: Ending | None = None
        self._scenario = scenario
        self._traffic = [(other, Body(other.vessel)) for other in scenario.traffic]
        self._fastest_traffic_m_s = max(
            (traffic_motion(other, 0.0).surge_m_s for other in scenario.traffic), default=0.0
        )
        self._fender_m = max(0.05, 0.004 * scenario.vessel.length_m)
        self._empty = not (scenario.land or scenario.buoys or scenario.traffic or self.chart.shoals)
        self._next_survey_step = 0
        self._may_touch = False
        self._touched_s: dict[Thing, float] = {}

    def start(self, motion: Motion) -> None:
        """Make fast the scenario's lines. Raises `PlacingError` if she cannot start here."""
        hull = self.body.placed(motion)
        if (index := self.chart.land_under(hull)) is not None:
            raise PlacingError(f"she would start on top of `land[{index}]`", "start")
        for index, (other, body) in enumerate(self._traffic):
            if body.placed(traffic_motion(other, 0.0)).intersects(hull):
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
        velocity, parted = self.mooring.pull(inertia, motion, velocity, STEP_S)
        self.events += [Event(t_s, "line_parted", name) for name in parted]
        if self._may_touch:
            velocity = self._fend_off(inertia, motion, velocity, t_s)
        if velocity == before:
            return boat
        u, v, r = velocity
        return replace(boat, motion=Motion(*motion[:3], u - set_u, v - set_v, r))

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
        motion, t_s = boat.motion, boat.step * STEP_S
        speed_m_s = math.hypot(*boat.elements.ground_m_s)
        midship = shapely.points(motion[:2])
        clearance_m = min(self.chart.distance_m(midship), self.buoys.distance_m(midship))
        for other, body in self._traffic:
            apart_m = math.dist(motion[:2], traffic_motion(other, t_s)[:2])
            clearance_m = min(clearance_m, apart_m - body.radius_m)
        clearance_m -= self.body.radius_m

        depth_m = self.chart.open_depth_m
        if self.chart.shoals:
            depth_m = self.chart.depth_m(self.body.placed(motion))
        if depth_m <= self._scenario.vessel.draught_m:
            self.events.append(Event(t_s, "grounding", "shoal", speed_m_s))
            self.ending = Ending("failed", "aground")
        self.surroundings = replace(self.surroundings, clearance_m=clearance_m, depth_m=depth_m)

        closing = speed_m_s + self._fastest_traffic_m_s + _SPARE_M_S
        clear_steps = (clearance_m - 2.0 * self._fender_m) / (closing * STEP_S)
        self._may_touch = clear_steps < _LEAST_SURVEY_STEPS
        most_steps = (
            _MOST_SURVEY_STEPS if depth_m == self.chart.open_depth_m else _LEAST_SURVEY_STEPS
        )
        self._next_survey_step = boat.step + int(
            max(min(clear_steps, most_steps), _LEAST_SURVEY_STEPS)
        )

    def _fastest_m_s(self, velocity: Velocity) -> float:
        """A bound on how fast any part of her can close with anything."""
        u, v, r = velocity
        return math.hypot(u, v) + abs(r) * self.body.radius_m + self._fastest_traffic_m_s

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

    def _fend_off(
        self, inertia: Inertia, motion: Motion, velocity: Velocity, t_s: float
    ) -> Velocity:
        # Twice a step's travel, because one touch can throw her toward another.
        reach_m = 2.0 * (self._fender_m + self._fastest_m_s(velocity) * STEP_S)
        found = self._touches(motion, reach_m, t_s)
        after, impulses = resolve(inertia, velocity, [touch for _, touch in found], STEP_S)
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
        return after

    def _touches(self, motion: Motion, reach_m: float, t_s: float) -> list[tuple[Thing, Touch]]:
        hull, outline_m = self.body.placed(motion), self.body.outline_m

        def against(edge: Edge) -> list[Touch]:
            ends_m = to_body(motion, edge.start), to_body(motion, edge.end)
            return edge_touches(outline_m, *ends_m, self._fender_m, reach_m)

        found = [
            ((self.chart.land[edge.owner].kind, edge.owner), touch)
            for edge in self.chart.edges_near(hull, reach_m)
            for touch in against(edge)
        ]
        for index, (other, body) in enumerate(self._traffic):
            theirs = traffic_motion(other, t_s)
            if math.dist(motion[:2], theirs[:2]) > body.radius_m + self.body.radius_m + reach_m:
                continue
            shape: Polygon = body.placed(theirs)
            if shape.dwithin(hull, reach_m):
                moving_m_s = rotate(theirs.surge_m_s, 0.0, theirs.heading_rad - motion.heading_rad)
                found += [
                    (("vessel", index), touch._replace(other_m_s=moving_m_s))
                    for edge in edges_of(shape, index)
                    for touch in against(edge)
                ]
        for index in self.buoys.near(hull, reach_m) if self.buoys.stations_m else ():
            place_m, moving_m_s = self.buoys.state(index)
            foot_m, normal, distance_m = nearest_on_hull(outline_m, to_body(motion, place_m))
            moving_m_s = rotate(*moving_m_s, -motion.heading_rad)
            touch = Touch(
                foot_m, normal, distance_m - buoys.RADIUS_M, moving_m_s, 1.0 / buoys.MASS_KG
            )
            found.append((("buoy", index), touch))
        return found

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
