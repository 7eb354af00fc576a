import math
from itertools import pairwise

import pytest

import helmsway
from sim.course.course import locate, point_on
from sim.course.layout import lay_course
from sim.course.tracking import MAX_PROGRESS_RATIO, track, tracking_from
from sim.plant.frames import Motion

FIGURE_OF_EIGHT = [(0, 0), (600, 600), (600, 0), (0, 600), (0, 0), (300, 300)]
OUT_AND_BACK = [(0, 0), (800, 0), (0, 0)]
HAIRPIN = [(0, 0), (500, 0), (500, 12), (0, 12)]


def measured(course, last, north_m, east_m, heading_rad, travel_rad=None, gaze_m=30.0):
    """One second on, at 5 m/s."""
    travel_rad = heading_rad if travel_rad is None else travel_rad
    ground_m_s = (5 * math.cos(travel_rad), 5 * math.sin(travel_rad))
    motion = Motion(north_m, east_m, heading_rad, 5.0, 0.0, 0.0)
    return track(course, last, motion, *ground_m_s, gaze_m, 1.0)


def test_the_errors_have_their_stated_signs():
    eastward = lay_course([(0, 0), (0, 1000)], 100)
    seen = measured(eastward, tracking_from(0, 95), -10, 100, math.radians(100), math.radians(85))
    assert seen.progress_m == pytest.approx(100)
    assert seen.cross_track_m == pytest.approx(10)  # south is to starboard
    assert math.degrees(seen.heading_error_rad) == pytest.approx(10)
    assert math.degrees(seen.course_error_rad) == pytest.approx(-5)
    assert seen.preview_error_m == pytest.approx(-10 - 30 * math.sin(math.radians(10)))


def test_on_an_arc_the_gaze_point_lies_outside_it_by_pythagoras():
    course = lay_course([(0, 0), (500, 0), (500, 500)], 100)
    seen = measured(course, tracking_from(1, 420), *point_on(course.segments[1], 425))
    assert seen.cross_track_m == pytest.approx(0, abs=1e-9)
    assert seen.preview_error_m == pytest.approx(math.hypot(100, 30) - 100)


@pytest.mark.parametrize(
    ("course_deg", "heading_deg", "error_deg"),
    [(0, 359, -1), (359, 1, 2), (1, -721, -2), (179, 181, 2), (181, 179, -2)],
)
def test_headings_work_through_north_and_south(course_deg, heading_deg, error_deg):
    end = (math.cos(math.radians(course_deg)), math.sin(math.radians(course_deg)))
    seen = measured(
        lay_course([(0, 0), end], 100), tracking_from(0, 0), 0, 0, math.radians(heading_deg)
    )
    assert math.degrees(seen.heading_error_rad) == pytest.approx(error_deg)
    assert math.degrees(seen.course_error_rad) == pytest.approx(error_deg)


@pytest.mark.parametrize("waypoints", [FIGURE_OF_EIGHT, OUT_AND_BACK, HAIRPIN])
@pytest.mark.parametrize("off_m", [-8, 4])
def test_another_stretch_never_captures_her_however_near_it_is(waypoints, off_m):
    course, seen = lay_course(waypoints, 60), tracking_from(0, 0)
    for along_m in range(int(course.length_m)):
        north_m, east_m, direction_rad = point_on(
            course.segments[locate(course, 0, along_m)], along_m
        )
        north_m -= off_m * math.sin(direction_rad)
        east_m += off_m * math.cos(direction_rad)
        seen = measured(course, seen, north_m, east_m, direction_rad)
        # 4 m inside a 6 m arc progress runs three times as fast, which shows for the step off it.
        assert seen.progress_m == pytest.approx(along_m, abs=2.0)
        assert seen.cross_track_m == pytest.approx(off_m, abs=0.3)


def test_cutting_through_the_centre_of_a_bend_does_not_make_progress_leap():
    course = lay_course([(0, 0), (500, 0), (500, 500)], 100)
    trail = [tracking_from(0, 300)]
    for step in range(80):
        north_m, east_m = 300 + 5 * min(step, 20), 100 + 5 * max(step - 20, 0)
        trail.append(measured(course, trail[-1], north_m, east_m, 0.0))
    gains_m = [b.progress_m - a.progress_m for a, b in pairwise(trail)]
    assert max(map(abs, gains_m)) <= MAX_PROGRESS_RATIO * 5 + 1e-9
    assert trail[-1].progress_m == pytest.approx(400 + 50 * math.pi + 295)


def test_going_astern_loses_progress():
    course = lay_course([(0, 0), (500, 0)], 100)
    assert measured(course, tracking_from(0, 100), 95, 0, 0.0, math.pi).progress_m == pytest.approx(
        95
    )


@pytest.mark.parametrize(
    "waypoints",
    [[(0, 0), (350, 0), (350, 200), (150, 200), (150, -100)], [(0, 0), (300, 0), (0, 0)]],
    ids=["crossing itself", "doubling back"],
)
def test_the_autopilot_sails_all_of_a_course(waypoints):
    course = {"waypoints_m": waypoints, "turn_radius_m": 70}
    simulation = helmsway.Simulation(helmsway.load_scenario({"course": course}, pilot="autopilot"))
    samples = []
    while not simulation.done:
        samples.append(simulation.step())
    assert simulation.summary()["reason"] == "end of course"
    assert simulation.summary()["max_cross_track_m"] < 7.5
    for before, after in pairwise(samples):
        sailed_m = math.dist(before[1:3], after[1:3])
        # 7.5 m inside a bend of 70 m, the course goes by 12 % faster than she does.
        assert after.progress_m - before.progress_m == pytest.approx(sailed_m, rel=0.15)
        assert abs(after.heading_error_deg - before.heading_error_deg) < 1
        assert 0 <= after.heading_deg < 360
