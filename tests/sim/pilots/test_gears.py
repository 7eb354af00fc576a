"""The skipper works a gear lever as a person does, and copes with the hump and the plane."""

import math
from itertools import groupby, pairwise

import pytest
from support.skipper import open_water, sail

from sim.base.maths import KNOT_M_S
from sim.plant.engine import gear_for
from sim.scenario.loading import load_scenario
from sim.vessel.physics import STEP_S

SMALL_BOATS = ["runabout", "cruiser", "twin-cruiser", "yacht", "catamaran"]


def spells(samples):
    """Each gear in turn, with the seconds for which the lever was in it."""
    gears = groupby(gear_for(sample.throttle) for sample in samples)
    return [(gear, len(list(steps)) * STEP_S) for gear, steps in gears]


def speeds_kn(samples):
    return [sample.surge_m_s / KNOT_M_S for sample in samples]


@pytest.mark.parametrize("vessel", SMALL_BOATS)
def test_a_speed_below_tick_over_is_kept_in_bursts_and_glides(vessel):
    samples = sail(
        open_water([{"kind": "follow-course", "speed_kn": 1.5}], 70, 1.5, vessel=vessel)
    )[1]
    _, *whole, _ = spells(samples)
    assert {gear for gear, _ in whole} == {0, 1}
    assert min(seconds for _, seconds in whole) > 1.5
    assert 1.1 < min(speeds_kn(samples)) < max(speeds_kn(samples)) < 2
    assert max(abs(sample.cross_track_m) for sample in samples) < 1


def test_with_no_tick_over_the_same_speed_is_kept_in_gear():
    creeps = {"based_on": "runabout", "engine": {"idle_rpm": 0}}
    samples = sail(
        open_water([{"kind": "follow-course", "speed_kn": 1.5}], 30, 1.5, vessel=creeps)
    )[1]
    assert [gear for gear, _ in spells(samples)] == [1]


@pytest.mark.parametrize("first", ["look-round", {"kind": "steer", "speed_kn": 1.5, "for_s": 4}])
def test_a_slow_speed_outlasts_the_manoeuvre_or_the_start_that_set_it(first):
    samples = sail(open_water([first, "look-round", "follow-course"], 40, 1.5))[1]
    assert 1.1 < min(speeds_kn(samples)) < max(speeds_kn(samples)) < 2


@pytest.mark.parametrize(
    "name", ["berthing", "turning-short", "stop-and-astern", "leaving-a-berth"]
)
def test_in_close_work_the_lever_rests_in_each_gear_and_in_neutral(name):
    samples = sail(load_scenario(name))[1]
    _, *whole, _ = spells(samples)
    assert min(seconds for _, seconds in whole) > 0.7
    assert all(0 in (one, other) for (one, _), (other, _) in pairwise(whole))
    assert len(whole) < samples[-1].t_s / 3


def test_an_outboard_is_steered_in_gear_and_centred_for_a_glide():
    turn = {"kind": "steer", "heading_deg": 60, "speed_kn": 1}
    samples = sail(open_water([turn], 40, 1, {"remnant_deg": 0}))[1]
    assert samples[-1].heading_deg == pytest.approx(60, abs=8)
    glides = [
        list(steps) for in_gear, steps in groupby(samples, lambda s: s.throttle != 0) if not in_gear
    ]
    middles = [glide[len(glide) // 2] for glide in glides if len(glide) * STEP_S > 2.5]
    assert middles
    assert max(abs(sample.rudder_deg) for sample in middles) < 1


@pytest.mark.parametrize("speed_kn", [7, 12, 17, 28])
def test_below_on_and_over_the_hump_the_skipper_holds_her_speed_and_her_line(speed_kn):
    radius_m = 5 * speed_kn
    bend = {
        "waypoints_m": [[0, 0], [3 * radius_m, 0], [3 * radius_m, 900]],
        "turn_radius_m": radius_m,
    }
    samples = sail(open_water([{"kind": "follow-course", "speed_kn": speed_kn}], 50, course=bend))[
        1
    ]
    assert samples[-1].heading_deg == pytest.approx(90, abs=3)
    assert speeds_kn(samples)[-1] == pytest.approx(speed_kn, rel=0.06)
    assert max(abs(sample.cross_track_m) for sample in samples) < 2


@pytest.mark.parametrize("vessel", ["runabout", "twin-cruiser"])
def test_from_the_plane_the_skipper_stops_at_a_place(vessel):
    samples = sail(open_water([{"kind": "stop", "at_m": [250, 0]}], 45, 29, vessel=vessel))[1]
    assert max(sample.north_m for sample in samples) == pytest.approx(250, abs=1.5)
    assert samples[-1].ground_speed_m_s < 0.2


def test_stopped_with_her_screw_s_walk_the_cruiser_is_brought_back_to_her_heading():
    stop = {"kind": "stop", "at_m": [60, 0], "heading_deg": 0}
    last = sail(open_water([stop], 90, 4, vessel="cruiser"))[1][-1]
    assert abs(math.remainder(last.heading_deg, 360)) < 15


def test_the_lever_does_not_wait_for_ever_for_a_jammed_rudder():
    jam = [{"what": "steering", "at_s": 0}]
    turn = {"kind": "hold-rudder", "rudder_deg": 35, "throttle": 0.2, "for_s": 4}
    samples = sail(open_water([turn], 4, faults=jam))[1]
    assert 1 < next(sample.t_s for sample in samples if sample.throttle) < 3


def test_a_buoy_is_picked_up_stemming_a_tide_though_the_wind_is_astern():
    sea = {
        "current": {"speed_kn": 1.5, "toward_deg": 180},
        "wind": {"speed_kn": 5, "from_deg": 180},
    }
    buoy = {"kind": "pick-up", "what": "buoy", "at_m": [40, 2]}
    scenario = open_water(["pick-up"], 90, 3, environment=sea, objectives=[buoy], endless=False)
    simulation, samples = sail(scenario)
    assert simulation.summary()["outcome"] == "passed"
    assert abs(math.remainder(samples[-1].heading_deg, 360)) < 15
