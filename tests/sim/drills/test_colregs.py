import math

import pytest
from support.puppet import Puppet

from sim.base.messages import english
from sim.drills.colregs import closest_approach, situation
from sim.plant.frames import Motion

FIVE_M_S = 5 * 3600 / 1852  # in knots
NORTHBOUND = Motion(0, 0, 0, 5, 0, 0)
# Each would meet the boat at north 300, after a minute.
FROM_STARBOARD = {"at_m": [300, 300], "heading_deg": 270, "speed_kn": FIVE_M_S}
FROM_PORT = {"at_m": [300, -300], "heading_deg": 90, "speed_kn": FIVE_M_S}
HEAD_ON = {"at_m": [600, 0], "heading_deg": 180, "speed_kn": FIVE_M_S}
SLOW_AHEAD = {"at_m": [180, 0], "heading_deg": 0, "speed_kn": 0.4 * FIVE_M_S}


def meeting(other, **rule):
    keep_clear = {"kind": "keep-clear", "distance_m": 30, "range_m": 400} | rule
    return Puppet(rules=[keep_clear], traffic=[other], start={"speed_kn": FIVE_M_S})


@pytest.mark.parametrize(
    ("bearing_deg", "expected", "hers"),
    [
        (0, "head-on", "head-on"),
        (45, "give-way", "stand-on"),
        (112, "give-way", "stand-on"),
        (113, "overtaken", "overtaking"),
        (247, "overtaken", "overtaking"),
        (248, "stand-on", "give-way"),
    ],
)
def test_the_sectors_of_rules_13_to_15_seen_from_both_vessels(bearing_deg, expected, hers):
    bearing_rad = math.radians(bearing_deg)
    place_m = 100 * math.cos(bearing_rad), 100 * math.sin(bearing_rad)
    # She steers for a point a little ahead of the boat.
    other = Motion(*place_m, math.atan2(-place_m[1], 20 - place_m[0]), 9, 0, 0)
    assert (situation(NORTHBOUND, other), situation(other, NORTHBOUND)) == (expected, hers)


def test_the_closest_approach_of_a_right_angled_crossing():
    other = Motion(300, 200, -math.pi / 2, 5, 0, 0)
    assert closest_approach(NORTHBOUND, other) == pytest.approx((100 / math.sqrt(2), 50))


def test_giving_way_by_a_bold_turn_to_starboard():
    boat = meeting(FROM_STARBOARD).go(20)
    assert english(boat.referee.tasks()[0].text) == "Give way to the vessel to starboard"
    boat.go(5, turn_deg=50).go(30).go(5, turn_deg=-50).go(40).finish()
    assert (boat.faults, boat.events("encounter")) == ([], ["give-way"])


def test_giving_way_by_slowing_down():
    assert meeting(FROM_STARBOARD).go(20).go(40, 4).go(60, FIVE_M_S).finish().faults == []


def test_crossing_ahead():
    [(points, text)] = meeting(FROM_STARBOARD, act_by_m=50).go(10).go(60, 18).finish().faults
    assert (points, text) == (
        15,
        "Crossed 115 m ahead of a vessel you were to give way to (rule 15)",
    )


def test_giving_way_late():
    boat = meeting(FROM_STARBOARD, act_by_m=150).go(42).go(40, 0).finish()
    assert boat.faults == [(15, "No clear alteration of course or speed by 150 m (rule 16)")]


def test_head_on_both_turn_to_starboard():
    def turning(turn_deg):
        boat = meeting(HEAD_ON).go(25).go(4, turn_deg=turn_deg).go(20)
        return boat.go(4, turn_deg=-turn_deg).go(40).finish().faults

    assert turning(30) == []
    assert turning(-30) == [(15, "Turned 20° to port, not starboard (rule 14)")]


def test_the_stand_on_vessel_holds_on_until_the_other_fails_to_act():
    assert meeting(FROM_PORT).go(48).go(30, 0).finish().faults == []
    [(_, text)] = meeting(FROM_PORT).go(20).go(60, 0).finish().faults
    assert text == "Altered speed at 282 m, when you were to stand on (rule 17)"


def test_an_overtaking_vessel_stays_one_as_she_draws_level():
    boat = meeting(SLOW_AHEAD).go(60, east_m=50)
    assert english(boat.referee.tasks()[0].text) == "Overtaking: keep clear until past"
    assert boat.go(60).finish().faults == []


def test_passing_too_near():
    boat = meeting(SLOW_AHEAD).go(120, east_m=23.6)  # less two half beams of 1.8 m
    assert boat.faults == [(15, "Passed 20 m from the other vessel; keep 30 m off")]
    assert boat.referee.deductions[0].t_s == pytest.approx(60, abs=3)


def test_passing_dangerously_near_fails():
    boat = meeting(SLOW_AHEAD, fail_m=10).go(120, east_m=12)
    assert boat.faults == [(50, "Came within 10 m of the other vessel")]
    assert boat.outcome == "failed"


def test_a_boat_that_lies_stopped_and_waits_has_given_way():
    waiting = Puppet(
        rules=[{"kind": "keep-clear", "distance_m": 30}],
        traffic=[FROM_STARBOARD],
        start={"north_m": 250, "east_m": 0, "speed_kn": 0},
    )
    assert (waiting.go(100).finish().faults, waiting.events("encounter")) == ([], ["give-way"])


@pytest.mark.parametrize("turns_at_s", [2, 10, 16])
def test_turning_to_starboard_before_a_head_on_vessel_is_in_range_is_acting_early(turns_at_s):
    boat = meeting(HEAD_ON).go(turns_at_s).go(3, turn_deg=25).go(18).go(3, turn_deg=-25)
    boat.go(60).finish()
    assert boat.faults == []
    assert set(boat.events("encounter")) <= {"head-on"}


def test_a_distance_just_too_near_is_not_rounded_up_to_the_safe_one():
    abreast = HEAD_ON | {"at_m": [600, -33.4]}  # 29.8 m between two hulls of 3.6 m beam
    assert meeting(abreast).go(90).finish().faults == [
        (15, "Passed 29 m from the other vessel; keep 30 m off")
    ]
