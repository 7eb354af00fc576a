import math
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import helmsway
from sim.course.course import point_on
from sim.course.layout import distinct, join_course, lay_course, tightest_radius_m, trace


def radii_m(course):
    return [1 / abs(s.curvature_rad_m) for s in course.segments if s.curvature_rad_m]


def miss_m(course, place):
    return min(math.dist(point[1:3], place) for point in trace(course))


@pytest.mark.parametrize("side", [1, -1])
def test_a_right_angle_becomes_a_quarter_circle(side):
    course = lay_course([(0, 0), (500, 0), (500, side * 500)], 100)
    assert course.length_m == pytest.approx(800 + 50 * math.pi)
    assert course.segments[1].curvature_rad_m == pytest.approx(side / 100)
    for along_m, north_m, east_m, _ in trace(course):
        if 400 <= along_m <= 400 + 50 * math.pi:
            assert math.dist((north_m, east_m), (400, side * 100)) == pytest.approx(100)


def test_corners_that_would_overlap_share_their_leg():
    course = lay_course([(0, 0), (500, 0), (500, 60), (0, 60)], 100)
    assert radii_m(course) == pytest.approx([30, 30])
    assert tightest_radius_m(course) == pytest.approx(30)


def test_each_waypoint_can_have_its_own_radius_even_after_a_repeated_one():
    waypoints = [(0, 0), (0, 0), (2000, 0), (2000, 1000), (0, 1000)]
    assert radii_m(lay_course(waypoints, [1, 2, 100, 800, 3])) == pytest.approx([100, 800])


def test_doubling_back_loops_through_the_waypoint_at_the_full_radius():
    course = lay_course([(0, 0), (1000, 0), (0, 0)], 100)
    assert radii_m(course) == pytest.approx([100] * 3)
    assert miss_m(course, (1000, 0)) < 100 * math.radians(1.5)  # half the spacing of the points


def test_a_straight_course_has_no_corner():
    course = lay_course([(0, 0), (30, 40), (60, 80)], 100)
    assert (course.length_m, tightest_radius_m(course)) == (pytest.approx(100), math.inf)


places = st.tuples(st.integers(-9, 9), st.integers(-9, 9)).map(lambda p: (70.0 * p[0], 70.0 * p[1]))


@settings(max_examples=100, deadline=None, derandomize=True)
@given(st.lists(places, min_size=2, max_size=8).filter(lambda p: len(distinct(p)) > 1), st.data())
def test_any_course_runs_from_its_first_waypoint_to_its_last_with_no_jump_or_kink(waypoints, data):
    wanted_m = [data.draw(st.floats(1, 500)) for _ in waypoints]
    course = lay_course(waypoints, wanted_m)
    for before, after in pairwise(course.segments):
        assert after.start_m >= before.start_m
        start = (after.north_m, after.east_m, after.direction_rad)
        assert point_on(before, after.start_m) == pytest.approx(start, abs=1e-6)
    assert trace(course)[0][1:3] == pytest.approx(waypoints[0], abs=1e-6)
    assert trace(course)[-1][1:3] == pytest.approx(waypoints[-1], abs=1e-6)


def test_a_vessel_joins_a_circuit_at_its_start_and_any_other_course_nearby():
    circuit = lay_course([(0, 0), (500, 0), (500, 500), (0, 500), (0, 0)], 100)
    assert join_course(circuit, (0, 10), 30)[1] == pytest.approx(0)
    assert join_course(circuit, (-50, 0), 30)[1] == pytest.approx(-50)
    assert join_course(circuit, (505, 250), 30)[1] == pytest.approx(400 + 50 * math.pi + 150)


@pytest.mark.parametrize(
    ("key", "value", "message"),
    [
        ("turn_radius_m", [50, 50], "has 2 entries for 3 waypoints"),
        ("turn_radius_m", [50, -1, 50], r"turn_radius_m\[1\]: -1: must be at least 0.1$"),
        ("turn_radius_m", "50 m", r"\A[^\n]*50 m: is not a number[^\n]*$"),
        ("names", ["A"], "has 1 entries for 3 waypoints"),
        ("waypoints_m", [[1, 1], [1, 1]], "not the same place"),
    ],
)
def test_a_mistake_in_a_course_is_reported_once(key, value, message):
    course = {"waypoints_m": [[0, 0], [500, 0], [500, 500]], key: value}
    with pytest.raises(helmsway.InputError, match=message):
        helmsway.load_scenario({"course": course})


@pytest.mark.parametrize(
    ("waypoints_m", "start", "along_m"),
    [
        ([[0, 0], [600, 0], [600, 100], [0, 100]], {"east_m": 80}, 0),
        ([[0, 0], [400, 0], [400, 400], [0, 400], [0, 0]], {"east_m": 90}, 0),
        ([[0, 0], [600, 0], [600, 100], [0, 100]], {"north_m": 50, "heading_deg": 180}, 50),
        # Heading down the return leg, she means to start there: 550, a half circle, and 250.
        (
            [[0, 0], [600, 0], [600, 100], [0, 100]],
            {"north_m": 300, "east_m": 90, "heading_deg": 180},
            800 + 50 * math.pi,
        ),
    ],
)
def test_a_start_wide_of_the_first_leg_does_not_skip_to_the_last(waypoints_m, start, along_m):
    scenario = {"course": {"waypoints_m": waypoints_m}, "start": start}
    assert helmsway.Simulation(scenario).observe().progress_m == pytest.approx(along_m)


def test_a_start_past_the_end_draws_a_warning():
    with pytest.warns(helmsway.ScenarioWarning, match="start: this is past the course's end"):
        helmsway.load_scenario(
            {"course": {"waypoints_m": [[0, 0], [99, 0]]}, "start": {"north_m": 120}}
        )
