import hashlib
import json

import pytest
import shapely

from sim.base.errors import InputError
from sim.course.layout import lay_course, tightest_radius_m, trace
from sim.sailing.stepper import Stepper
from sim.scenario.loading import load_scenario, read_scenario
from sim.scenario.voyages.voyage import MAX_SEED, voyage_document
from sim.world.chart import Chart


@pytest.mark.parametrize("seed", [*range(12), MAX_SEED])
def test_every_voyage_has_a_clear_fairway_and_scenery_in_its_place(seed):
    scenario, warnings = read_scenario(f"voyage-{seed}")
    course = lay_course(scenario.course.waypoints_m, scenario.course.turn_radius_m)
    line = shapely.LineString([point[1:3] for point in trace(course)])
    land = shapely.union_all([each.shape for each in Chart(scenario).land])
    assert warnings == []
    assert 700 < course.length_m < 1200
    assert tightest_radius_m(course) > 8 * scenario.vessel.length_m
    assert 25 < land.distance(line) < 60
    assert all(line.distance(shapely.Point(buoy.at_m)) > 11 for buoy in scenario.buoys)
    assert not any(land.contains(shapely.Point(buoy.at_m)) for buoy in scenario.buoys)
    assert all(land.contains(shapely.Point(each.at_m)) for each in scenario.landmarks)
    for other in scenario.traffic:
        if other.route_m:
            route = shapely.LineString([other.at_m, *other.route_m])
            assert min(route.distance(line) - 15, route.distance(land)) > 3


@pytest.mark.parametrize(("pilot", "medal"), [("expert", "gold"), ("hands-off", None)])
def test_a_voyage_is_won_by_steering(pilot, medal):
    simulation = Stepper(load_scenario("voyage-1234", pilot=pilot))
    while not simulation.done:
        simulation.step()
    assert simulation.summary()["medal"] == medal


def test_a_shared_number_means_the_same_course_in_every_release():
    unworded = [voyage_document(seed) | {"briefing": None} for seed in range(10)]
    documents = json.dumps(unworded, sort_keys=True)
    assert hashlib.sha256(documents.encode()).hexdigest()[:12] == "7257cbc3ecf0"


def test_numbers_give_different_courses_however_they_are_typed():
    courses = {str(voyage_document(seed)["course"]) for seed in range(10)}
    assert len(courses) == 10
    assert load_scenario("Voyage_００７") == load_scenario("voyage-7")


def test_a_number_that_is_too_long_is_refused():
    with pytest.raises(InputError, match="runs from 0 to 999999999"):
        load_scenario("voyage-" + "1" * 5000)


def test_a_voyage_runs_and_verifies_from_the_command_line(cli, tmp_path):
    assert cli("run", "voyage-1234", "--duration", 2, "--out", tmp_path / "run")[0] == 0
    assert cli("replay", tmp_path / "run", "--verify")[0] == 0
