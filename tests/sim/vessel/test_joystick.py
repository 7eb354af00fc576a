"""Boats of each layout, sailed by the joystick."""

import math
from functools import cache

import numpy as np
import pytest
from support.fleet import sailed, scenario

import helmsway
from sim.base.errors import InputError
from sim.base.maths import KNOT_M_S
from sim.records.recording import open_recording
from sim.sailing.simulation import Simulation
from sim.vessel.command import Command

OUTBOARDS = {"type": "planing", "screws": 2, "power_kw": 330, "mass_kg": 3000}
OUTBOARDS |= {"length_m": 8.5, "beam_m": 2.8, "draught_m": 0.8}
LAYOUTS = {
    "shafts, two thrusters": {"based_on": "twin-cruiser"},
    "shafts, bow thruster": {"based_on": "twin-cruiser", "stern_thruster": None},
    "outboards": OUTBOARDS,
    "sterndrives, bow thruster": OUTBOARDS
    | {"propeller": {"drive": "sterndrive"}, "thruster": {"force_n": 500}},
    "one screw, two thrusters": {"based_on": "cruiser", "stern_thruster": {"force_n": 750}},
}
TWINS = list(LAYOUTS)[:4]
BREEZE = {"wind": {"speed_kn": 10, "gust_kn": 13, "from_deg": 60}}
CENTRED = Command(0.0, 0.0, joystick=1)


@cache
def vessel_of(layout):
    return scenario(vessel=LAYOUTS[layout]).vessel.model_dump(mode="json")


def afloat(layout=TWINS[0], speed_kn=0, steering="joystick", **keys):
    start = {"speed_kn": speed_kn}
    return Simulation(scenario(vessel=vessel_of(layout), steering=steering, start=start, **keys))


def stick(ahead=0.0, starboard=0.0, turn=0.0):
    return Command(0.0, 0.0, stick_ahead=ahead, stick_starboard=starboard, stick_turn=turn)


def heading_deg(run):
    return np.degrees(np.unwrap(np.radians((run.heading_deg + 180) % 360 - 180)))


def gear_changes(run):
    """Of the busier engine."""
    levers = (np.round(run.throttle + side * run.split, 9) for side in (1, -1))
    return max(np.count_nonzero(np.diff(np.sign(lever))) for lever in levers)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("environment", [{}, BREEZE], ids=["calm", "breeze"])
def test_she_goes_sideways_on_her_heading_and_stops_when_the_stick_is_let_go(layout, environment):
    simulation = afloat(layout, environment=environment)
    run = sailed(simulation, stick(starboard=1), 20)
    assert run.east_m[-1] > 4
    assert np.abs(run.north_m).max() < 0.5
    assert np.abs(heading_deg(run)).max() < 3
    assert run.ground_speed_m_s.max() < 1.05 * KNOT_M_S
    assert sailed(simulation, CENTRED, 12).ground_speed_m_s[-1] < 0.04


@pytest.mark.parametrize("layout", LAYOUTS)
def test_she_moves_as_the_stick_points_though_her_thrusters_are_at_their_limit(layout):
    run = sailed(afloat(layout), stick(-0.8, 0.6), 12)
    for row in (250, -1):  # while gathering way, and after
        track_deg = math.degrees(math.atan2(run.east_m[row], -run.north_m[row]))
        assert track_deg == pytest.approx(math.degrees(math.atan2(0.6, 0.8)), abs=7)


@pytest.mark.parametrize("layout", TWINS)
def test_a_mirrored_stick_gives_a_mirrored_track(layout):
    def track(side):
        simulation = afloat(layout)
        sailed(simulation, stick(0.3, side * 0.9, side * -0.4), 6)
        run = sailed(simulation, stick(-0.5, side * -0.2), 6)
        return np.array([run.north_m, side * run.east_m, side * run.yaw_rate_deg_s])

    assert track(-1) == pytest.approx(track(1), abs=1e-6)  # only rounding differs


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_twist_turns_her_on_the_spot_and_the_new_heading_is_held(layout):
    simulation = afloat(layout, environment=BREEZE)
    turn = sailed(simulation, stick(turn=1), 12)
    assert heading_deg(turn)[-1] > 45
    sailed(simulation, CENTRED, 8)
    held = sailed(simulation, CENTRED, 10)
    assert np.ptp(heading_deg(held)) < 2
    assert math.hypot(held.north_m[-1], held.east_m[-1]) < 1.5


def test_full_stick_gives_the_docking_speed_over_the_ground_in_a_current():
    simulation = afloat(environment={"current": {"speed_kn": 0.7, "toward_deg": 200}})
    run = sailed(simulation, stick(1), 20)
    assert run.ground_speed_m_s[-1] == pytest.approx(2.5 * KNOT_M_S, rel=0.03)
    assert abs(run.east_m[-1] - run.east_m[-250]) < 0.1


def test_a_gale_on_the_beam_sets_her_down_but_she_keeps_her_heading_and_goes_ahead():
    gale = {"wind": {"speed_kn": 28, "from_deg": 90}}
    run = sailed(afloat("outboards", environment=gale), stick(1), 15)
    assert run.east_m[-1] < -2
    assert run.north_m[-1] > 8
    assert np.abs(heading_deg(run)).max() < 3


def test_taken_at_speed_it_waits_in_neutral_until_she_has_slowed():
    run = sailed(afloat(speed_kn=20), stick(-1), 30)
    assert not run.throttle[run.surge_m_s > 5.1 * KNOT_M_S].any()
    assert run.surge_m_s[-1] < 0


def test_thrust_waits_for_the_legs():
    slow_legs = {"based_on": "joystick", "rate_deg_s": 5}
    simulation = afloat("sterndrives, bow thruster", steering=slow_legs)
    sailed(simulation, Command(1.0, 0.0), 7)
    run = sailed(simulation, stick(1), 8)
    assert not run.throttle[run.rudder_deg > 21].any()
    assert run.rudder_deg[0] > 29
    assert run.throttle[-1] > 0


@pytest.mark.parametrize("layout", [TWINS[1], TWINS[2]])
def test_waves_do_not_make_the_gears_chatter(layout):
    sea = BREEZE | {"waves": {"height_m": 0.3, "period_s": 3, "from_deg": 100}}
    run = sailed(afloat(layout, environment=sea), CENTRED, 45)
    assert gear_changes(run) <= 10  # following each of the 15 waves would take 30
    assert math.hypot(run.north_m[-1], run.east_m[-1]) < 1


def test_in_a_calm_the_engines_rest_in_neutral_but_for_a_nudge_to_hold_the_heading():
    simulation = afloat()
    sailed(simulation, stick(0.5, 0.5, 0.5), 5)
    sailed(simulation, CENTRED, 15)
    run = sailed(simulation, CENTRED, 30)
    assert np.any([run.throttle, run.split], axis=0).mean() < 0.2


@pytest.mark.parametrize("layout", TWINS)
def test_on_one_engine_she_still_goes_ahead_on_her_heading(layout):
    fault = {"what": "engine", "side": "port", "at_s": 3}
    run = sailed(afloat(layout, faults=[fault]), stick(1), 16)
    assert run.surge_m_s[-1] == pytest.approx(2.5 * KNOT_M_S, rel=0.05)
    assert run.throttle[-1] + run.split[-1] == 0  # the port lever
    assert np.abs(heading_deg(run)).max() < 3


@pytest.mark.parametrize(
    ("layout", "can"), [(TWINS[0], True), (TWINS[1], False), (TWINS[2], False)]
)
def test_on_one_engine_she_goes_sideways_if_she_can_and_else_stays(layout, can):
    fault = {"what": "engine", "side": "starboard", "at_s": 0}
    run = sailed(afloat(layout, faults=[fault]), stick(starboard=-1), 12)
    assert (run.east_m[-1] < -3) == can
    assert abs(run.north_m[-1]) < 0.5
    assert np.abs(heading_deg(run)).max() < 3


def test_a_recording_verifies_and_shows_both_the_stick_and_the_orders(tmp_path):
    def pilot(sample):
        by_hand = 4 < sample.t_s < 5
        return Command(0.3, 0.2) if by_hand else stick(0.2, math.sin(sample.t_s), -1 / 3)

    plan = afloat("outboards", environment=BREEZE, duration_s=9).scenario
    folder = helmsway.run(plan, pilot=pilot, out=tmp_path / "run")["run_dir"]
    assert helmsway.verify_recording(folder)["mismatch"] is None
    samples = open_recording(folder).samples
    assert set(samples["joystick"]) == {0, 1}
    assert all(samples[name].any() for name in ("stick_turn", "split", "rudder_split"))


def test_a_copy_goes_on_alike_and_apart():
    simulation = afloat("outboards")
    sailed(simulation, stick(0.2, 1, 0.3), 3.03)
    twin, other = simulation.copy(), simulation.copy()
    sailed(other, stick(-1, -1, -1), 3)
    assert np.array_equal(sailed(twin, CENTRED, 4), sailed(simulation, CENTRED, 4))


def test_the_stick_overrides_the_levers_and_leaves_the_horn():
    plain = afloat().step(stick(starboard=1))
    assert afloat().step(Command(1, 1, -1, horn=1, stick_starboard=1)) == plain._replace(horn=1)


def test_a_pilot_who_only_steers_finds_the_engines_in_neutral():
    simulation = afloat()
    assert sailed(simulation, stick(1), 2).throttle[-1] > 0
    assert simulation.step().throttle == 0


def test_with_other_steering_the_stick_does_nothing():
    asked = Command(0.2, 0.01, joystick=1, stick_starboard=1)
    run = sailed(afloat(steering="by-wire"), asked, 3)
    plain = sailed(afloat(steering="by-wire"), Command(0.2, 0.01), 3)
    assert not run.joystick.any()
    assert np.array_equal(run._replace(stick_starboard=plain.stick_starboard), plain)


def test_the_wheel_is_that_of_by_wire_in_a_run_and_in_an_analysis():
    runs = [
        afloat(speed_kn=12, steering=name, environment=BREEZE) for name in ("joystick", "by-wire")
    ]
    assert np.array_equal(*(sailed(each, None, 5) for each in runs))
    ours, theirs = (
        helmsway.analyse_stability(plant="twin-cruiser", steering=name)
        for name in ("joystick", "by-wire")
    )
    assert ours | {"steering": "by-wire"} == theirs


@pytest.mark.parametrize(
    ("vessel", "advice"),
    [
        ("runabout", "a `thruster` and a `stern_thruster`"),
        ("yacht", "a `thruster` and a `stern_thruster`"),
        ("cruiser", "Give her a `stern_thruster`"),
        ("catamaran", "a `thruster` at the bow"),
        # Its rank is 3, but a leg that stops at 30° cannot push abeam.
        ({"based_on": "runabout", "thruster": {"force_n": 300}}, "Give her a `stern_thruster`"),
        ({"based_on": "cruiser", "stern_thruster": {"force_n": 1}}, "too weak"),
    ],
)
def test_a_boat_that_cannot_move_sideways_is_refused_and_told_what_to_fit(vessel, advice):
    with pytest.raises(InputError, match=f"steering.*move sideways.*{advice}"):
        scenario(vessel=vessel, steering="joystick")


@pytest.mark.parametrize("layout", TWINS[1:3])
def test_ahead_with_a_twist_she_goes_round_a_curve_bow_first(layout):
    run = sailed(afloat(layout), stick(1, 0, 0.5), 20)
    assert heading_deg(run)[-1] > 55
    assert run.surge_m_s[-1] > 0.7
    assert abs(run.sway_m_s[-1]) < 0.25 * run.surge_m_s[-1]


def test_pressing_her_on_a_quay_winds_nothing_up():
    quay = {"kind": "quay", "outline_m": [[-30, 2.5], [30, 2.5], [30, 9], [-30, 9]]}
    simulation = afloat(land=[quay])
    assert sailed(simulation, stick(starboard=0.3), 25).east_m[-1] < 1
    assert sailed(simulation, CENTRED, 3).thruster[-1] == pytest.approx(0, abs=0.1)
    assert sailed(simulation, stick(starboard=-1), 5).east_m[-1] < -0.3


def test_a_pilot_who_needs_the_joystick_is_warned_of_other_steering():
    with pytest.warns(helmsway.ScenarioWarning, match="has no joystick"):
        helmsway.load_scenario("joystick-docking", steering="by-wire")
