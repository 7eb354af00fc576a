"""The objectives and rules for planing boats and twin screws."""

import pytest
from support.puppet import Puppet

from sim.base.errors import InputError
from sim.base.maths import KNOT_M_S
from sim.drills.planing import hump_of
from sim.plant.running import running_at
from sim.scenario.loading import load_scenario


def without(control, vessel="twin-cruiser"):
    boat = Puppet(rules=[{"kind": "do-without", "control": control}], vessel=vessel)
    return boat.go(5, 2, throttle=0)


@pytest.mark.parametrize(
    ("control", "used", "text"),
    [
        ("wheel", {"rudder_deg": -6}, "Used the wheel for 3 s; leave it amidships"),
        ("engine", {"throttle": -0.01}, "In gear for 3 s; stay in neutral"),
        ("engine", {"split": 0.2}, "In gear for 3 s; stay in neutral"),
        *(
            ("thrusters", {column: 1}, "Used a thruster or the joystick for 3 s; do without")
            for column in ("thruster", "stern_thruster", "joystick")
        ),
    ],
)
def test_a_forbidden_control_costs_points_while_it_is_used(control, used, text):
    boat = without(control).go(3, **used).go(5, **dict.fromkeys(used, 0))
    assert boat.faults == [(6, text)]


def test_short_jabs_of_a_forbidden_control_add_up():
    boat = without("thrusters")
    for _ in range(4):
        boat.go(0.3, thruster=1).go(0.3, thruster=0)
    assert boat.referee.score == 96


def test_a_split_means_nothing_to_a_single_screw():
    assert without("engine", "yacht").go(5, split=1).finish().faults == []


def test_the_throttle_limit_looks_at_each_lever():
    boat = Puppet(rules=[{"kind": "throttle-limit", "most": 0.3}], vessel="twin-cruiser")
    assert boat.go(5, 2, throttle=0.1, split=0.2).referee.score == 100
    [(points, text)] = boat.go(3, throttle=-0.25, split=0.25).finish().faults
    assert (points, text) == (8, "Opened up to 50 % for 3 s; go slowly, and 30 % is enough")


@pytest.mark.parametrize(
    ("control", "throttle", "split", "is_used"),
    [
        ("split", 0, -0.1, True),
        ("split", 0.1, 0.1, False),
        ("split", 0.3, 0.1, False),
        ("neutral", 0, 0.1, False),
    ],
)
def test_a_split_is_one_lever_ahead_and_the_other_astern(control, throttle, split, is_used):
    boat = Puppet([{"kind": "use", "control": control}], vessel="catamaran")
    assert (boat.go(1, throttle=throttle, split=split).outcome == "passed") == is_used


@pytest.mark.parametrize("vessel", ["runabout", "twin-cruiser"])
def test_the_hump_holds_the_speed_at_which_her_bow_is_highest(vessel):
    boat = Puppet(vessel=vessel).simulation
    table, hump = boat.model.physics.vessel.running, hump_of(boat.scenario.vessel)
    speeds_m_s = [0.1 * n for n in range(200)]
    highest_m_s = max(speeds_m_s, key=lambda each: running_at(table, each).trim_rad)
    assert 5 * KNOT_M_S < hump.from_m_s < highest_m_s < hump.to_m_s < 25 * KNOT_M_S


def test_the_hump_is_free_to_cross_and_costs_to_stay_on():
    boat = Puppet(rules=["hump"], vessel="runabout").go(20, 5).go(5, 11)
    assert not any(task.broken for task in boat.referee.tasks())
    assert boat.go(20, 25).faults == []
    [(points, text)] = boat.go(16, 11).go(5, 5).faults
    assert points == 10
    assert text.startswith("On the hump for 16 s")


def test_she_is_on_the_plane_only_beyond_the_hump():
    boat = Puppet(["plane"], vessel="runabout", start={"speed_kn": 0}).go(20, 12)
    assert boat.outcome is None
    assert boat.go(3, 20).outcome == "passed"


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"objectives": ["plane"]}, "does not plane"),
        ({"rules": ["hump"]}, "does not plane"),
        ({"objectives": [{"kind": "use", "control": "split"}]}, "two screws"),
    ],
)
def test_a_task_that_the_vessel_cannot_do_is_refused(changes, words):
    with pytest.raises(InputError, match=words):
        load_scenario({"vessel": "yacht", "course": {"waypoints_m": [[0, 0], [99, 0]]}, **changes})
