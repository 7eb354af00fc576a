"""The manoeuvres that are worked on the levers, in boats and on headings that no drill uses."""

import math
from itertools import groupby, pairwise

import pytest
from support.skipper import open_water, sail

from sim.base.maths import KNOT_M_S, rotate

OUTBOARDS = {
    "type": "planing",
    "length_m": 8.5,
    "beam_m": 2.8,
    "draught_m": 0.5,
    "mass_kg": 3000,
    "power_kw": 300,
    "screws": 2,
    "service_speed_kn": 25,
    "propeller": {"drive": "outboard"},
}
TRAWLER = {
    "type": "displacement",
    "length_m": 18,
    "beam_m": 5.2,
    "draught_m": 1.5,
    "mass_kg": 45000,
    "power_kw": 300,
    "screws": 2,
    "service_speed_kn": 9,
}
TWINS = {"shafts": "twin-cruiser", "cat": "catamaran", "outboards": OUTBOARDS, "trawler": TRAWLER}


def off_deg(sample, heading_deg):
    return abs(math.remainder(sample.heading_deg - heading_deg, 360))


def berthing(vessel, side, heading_deg, start_l=(-3.5, 1.8), **keys):
    """A pontoon through the origin. She starts so many lengths along it, and out from it."""
    length_m = open_water(["stop"], 1, vessel=vessel).vessel.length_m
    seaward = 1 if side == "port" else -1

    def place(along_l, out_l):
        return rotate(along_l * length_m, seaward * out_l * length_m, math.radians(heading_deg))

    berth = {"at_m": [0, 0], "heading_deg": heading_deg, "side": side}
    north_m, east_m = place(*start_l)
    pontoon = [place(-3, 0), place(3, 0), place(3, -0.2), place(-3, -0.2)]
    return open_water(
        [{"kind": "berth-on-levers", **berth}],
        400,
        vessel=vessel,
        start={"north_m": north_m, "east_m": east_m, "heading_deg": heading_deg, "speed_kn": 0},
        course={"waypoints_m": [[north_m, east_m], place(0, 0.5)]},
        land=[{"kind": "pontoon", "outline_m": pontoon}],
        objectives=[{"kind": "berth", **berth}],
        **keys,
    )


@pytest.mark.parametrize("boat", TWINS)
def test_a_twist_turns_the_way_asked_on_the_spot_with_the_rudders_amidships(boat):
    twist = {"kind": "twist", "heading_deg": 150, "to": "port"}
    held = {"kind": "heading", "heading_deg": 150, "turn": "port", "overshoot_deg": 8}
    simulation, samples = sail(open_water([twist], 200, vessel=TWINS[boat], objectives=[held]))
    assert simulation.summary()["score"] == 100
    length_m = simulation.scenario.vessel.length_m
    # The screw that goes astern walks her sideways, which no lever can undo.
    assert max(math.hypot(*each.place_m) for each in samples) < 0.5 * length_m
    assert max(abs(each.rudder_deg) for each in samples) < 1


@pytest.mark.parametrize(
    ("boat", "side", "heading_deg"),
    [
        ("shafts", "port", 200),
        ("cat", "port", 45),
        ("outboards", "starboard", 110),
        ("trawler", "starboard", 330),
    ],
)
def test_she_berths_on_two_levers_in_clicks_that_a_hand_could_make(boat, side, heading_deg):
    simulation, samples = sail(berthing(TWINS[boat], side, heading_deg))
    assert simulation.summary()["score"] == 100
    assert max(abs(each.rudder_deg) for each in samples) < 1
    for sign in (1, -1):
        levers = (round(each.throttle + sign * each.split, 6) for each in samples)
        clicks = [(lever, len(list(steps))) for lever, steps in groupby(levers)]
        assert min(steps for _, steps in clicks[1:-1]) >= 50  # a second
        assert all(first * then >= 0 for (first, _), (then, _) in pairwise(clicks))


def test_with_one_screw_a_twist_is_a_short_turn():
    _, samples = sail(open_water([{"kind": "twist", "heading_deg": 250}], 50))
    assert off_deg(samples[-1], 250) < 15
    assert not any(30 < each.heading_deg < 220 for each in samples)


def test_left_wide_of_the_berth_she_backs_off_and_comes_in_again():
    simulation, samples = sail(berthing("twin-cruiser", "port", 0, start_l=(0, 0.6)))
    assert simulation.summary()["score"] == 100
    assert min(each.north_m for each in samples) < -15


@pytest.mark.parametrize("side", ["port", "starboard"])
def test_on_one_engine_she_berths_with_the_wheel(side):
    dead = [{"what": "engine", "side": side, "at_s": 0}]
    simulation, samples = sail(berthing("twin-cruiser", side, 70, (-5, 2), faults=dead))
    assert simulation.summary()["score"] == 100
    assert not any(each.split for each in samples[100:])
    assert [row.detail for row in simulation.events if row.event == "fault"] == [f"{side}_engine"]


def test_she_creeps_up_a_line_below_the_speed_of_tick_over():
    creep = {"kind": "creep", "at_m": [40, 12], "heading_deg": 20, "speed_kn": 1.5}
    _, samples = sail(open_water([creep], 100, vessel="twin-cruiser"))
    assert math.dist(samples[-1].place_m, (40, 12)) < 1.2
    assert off_deg(samples[-1], 20) < 6
    assert max(each.surge_m_s for each in samples) < 2 * KNOT_M_S


@pytest.mark.parametrize("vessel", ["yacht", "catamaran", "runabout"])
def test_she_backs_round_a_bend_and_stops_at_its_end(vessel):
    line = {"waypoints_m": [[0, 0], [-30, 0], [-60, -20]], "turn_radius_m": 45}
    _, samples = sail(open_water([{"kind": "back-along", **line}], 120, vessel=vessel))
    assert math.dist(samples[-1].place_m, (-60, -20)) < 1.5
    assert off_deg(samples[-1], math.degrees(math.atan2(20, 30))) < 10
    assert samples[-1].ground_speed_m_s < 0.3 * KNOT_M_S


def test_a_yacht_glides_round_a_bend_in_neutral():
    glide = {"kind": "glide", "waypoints_m": [[0, 0], [30, 0], [30, -200]], "turn_radius_m": 25}
    _, samples = sail(open_water([glide], 60, speed_kn=4, vessel="yacht"))
    assert not any(each.throttle for each in samples[25:])
    assert abs(samples[-1].north_m - 30) < 2
    assert off_deg(samples[-1], 270) < 8
