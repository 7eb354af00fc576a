"""From a scenario to the constants and the first state of its run."""

import math

from sim.boat import STEP_S, Rig, launch
from sim.files.environment_spec import DisturbanceSpec, EnvironmentSpec, StreamSpec
from sim.files.scenario_spec import MAX_DURATION_S, Scenario
from sim.files.vessel_build import build_vessel
from sim.maths import KNOT_M_S, rotate
from sim.noise import stream_key, uniform
from sim.plant.dynamics import accelerations
from sim.plant.frames import Motion
from sim.plant.trim import steady_rev_s, steady_throttle
from sim.plant.vessel import Vessel
from sim.plant.waves import irregular_sea
from sim.scoring.score import UNDER_WAY_SHARE, Score, Scoring
from sim.scoring.tracking import joining
from sim.steering.mechanism import Mechanism
from sim.step import Model, State, measure
from sim.world.course import Course
from sim.world.course_layout import join_course, lay_course
from sim.world.disturbance import Disturbance, Sine, undisturbed
from sim.world.weather import Stream, Weather, seeded_gusts


def start_motion(scenario: Scenario) -> Motion:
    start = scenario.start
    heading_rad, speed_m_s = math.radians(start.heading_deg), start.speed_kn * KNOT_M_S
    return Motion(start.north_m, start.east_m, heading_rad, speed_m_s, 0.0, 0.0)


def build_model(scenario: Scenario, mechanism: Mechanism, depth_m: float) -> Model:
    vessel = build_vessel(scenario.vessel, depth_m)
    weather = build_weather(scenario.environment, scenario.seed, vessel)
    return Model(
        Rig(STEP_S, vessel, mechanism.wheel, mechanism.constants, weather),
        lay_course(scenario.course.waypoints_m, scenario.course.turn_radius_m),
        build_scoring(scenario),
    )


def build_scoring(scenario: Scenario) -> Scoring:
    return Scoring(
        scenario.pilot.gaze_m,
        scenario.course.corridor_m,
        scenario.scoring.rudder_weight,
        UNDER_WAY_SHARE * scenario.vessel.service_speed_kn * KNOT_M_S,
    )


def first_state(scenario: Scenario, model: Model, mechanism: Mechanism) -> tuple[State, float]:
    """The state at step 0, and the throttle that holds its speed."""
    motion = start_motion(scenario)
    throttle = steady_throttle(model.rig.vessel, motion.surge_m_s)
    boat = launch(model.rig, motion, throttle, mechanism.at_rest)
    return measure(model, boat, joining(*first_place(scenario, model.course)), Score()), throttle


def first_place(scenario: Scenario, course: Course) -> tuple[int, float]:
    """The segment and the distance along at which she picks up the course."""
    motion = start_motion(scenario)
    # A circuit's end is as near to its start as its beginning is, so be generous.
    tolerance_m = 2.0 * scenario.course.corridor_m + 2.0 * scenario.vessel.length_m
    return join_course(course, motion[:2], tolerance_m, motion.heading_rad)


def last_step(scenario: Scenario, model: Model) -> int:
    """By default she has a minute plus three times as long as the course should take."""
    duration_s = scenario.duration_s
    if duration_s is None:
        slowest_m_s = model.scoring.under_way_m_s
        service_m_s = model.rig.vessel.service_speed_m_s
        speed_m_s = min(max(scenario.start.speed_kn * KNOT_M_S, slowest_m_s), service_m_s)
        duration_s = min(60.0 + 3.0 * model.course.length_m / speed_m_s, MAX_DURATION_S)
    return max(round(duration_s / STEP_S), 1)


def build_weather(environment: EnvironmentSpec, seed: int, vessel: Vessel) -> Weather:
    current_m_s = wind_m_s = (0.0, 0.0)
    gusts, waves = [], []
    if current := environment.current:
        current_m_s = rotate(current.speed_kn * KNOT_M_S, 0.0, math.radians(current.toward_deg))
    if wind := environment.wind:
        toward_rad = math.radians(wind.from_deg) + math.pi
        wind_m_s = rotate(wind.speed_kn * KNOT_M_S, 0.0, toward_rad)
        excess_m_s = ((wind.gust_kn or wind.speed_kn) - wind.speed_kn) * KNOT_M_S
        gusts = seeded_gusts(excess_m_s, toward_rad, stream_key(seed, "gusts"))
    if sea := environment.waves:
        from_rad, key = math.radians(sea.from_deg), stream_key(seed, "waves")
        draught_m = vessel.seakeeping.draught_m
        waves = irregular_sea(sea.height_m, sea.period_s, from_rad, key, draught_m)
    streams = [_stream(spec) for spec in environment.streams]
    disturbance = _disturbance(environment.disturbance, stream_key(seed, "disturbance"), vessel)
    return Weather(*current_m_s, *wind_m_s, streams, gusts, waves, disturbance)


def _disturbance(spec: DisturbanceSpec | None, key: int, vessel: Vessel) -> Disturbance:
    if spec is None:
        return undisturbed()
    sines = []
    for counts, yaw_rad, drift_m_s in (
        (spec.yaw_cycles, math.radians(spec.yaw_deg), 0.0),
        (spec.drift_cycles, 0.0, spec.drift_m_s),
    ):
        for cycles in counts:
            share = min(spec.roll_off_cycles / cycles, 1.0)
            frequency_rad_s = math.tau * cycles / spec.window_s
            phase_rad = math.tau * uniform(key, cycles)
            sines.append(Sine(share * yaw_rad, share * drift_m_s, frequency_rad_s, phase_rad))
    return Disturbance(sines, 0.5 * spec.run_in_s, *_rudder_slopes(vessel))


def _rudder_slopes(vessel: Vessel) -> tuple[float, float]:
    """The side force and moment of a small rudder angle, a radian, over her speed squared."""
    speed_m_s, small_rad, inertia = vessel.service_speed_m_s, 1e-4, vessel.inertia
    shaft_rev_s = steady_rev_s(vessel, speed_m_s)
    _, dv, dr, *_ = accelerations(
        vessel, speed_m_s, 0.0, 0.0, shaft_rev_s, small_rad, (0.0, 0.0, 0.0), 0.0
    )
    scale = small_rad * speed_m_s * speed_m_s
    return (
        (inertia.sway_kg * dv + inertia.coupling_kg_m * dr) / scale,
        (inertia.coupling_kg_m * dv + inertia.yaw_kg_m2 * dr) / scale,
    )


def _stream(spec: StreamSpec) -> Stream:
    length_m = math.dist(spec.from_m, spec.to_m)
    north, east = (
        (end - start) / length_m for start, end in zip(spec.from_m, spec.to_m, strict=True)
    )
    return Stream(*spec.from_m, north, east, length_m, 0.5 * spec.width_m, spec.speed_kn * KNOT_M_S)
