"""Twin screws, legs, thrusters and engines, against closed forms and independent calculations."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq
from support.fleet import Sailing, altered, vessel

from sim.plant.drive import drive_load
from sim.plant.engine import lever_of, steady_shaft
from sim.plant.hull import flow_past, slow_load
from sim.plant.thruster import tunnel_force_n
from sim.vessel.build import build_vessel
from sim.vessel.physics import Surroundings

AT_REST = flow_past(0.0, 0.0, 0.0)


def load_of(plant, drive, rev_s, flow=AT_REST, rudder_rad=0.0):
    shaft = steady_shaft(plant.engine, rev_s, 0.0)
    return drive_load(drive, plant.engine, shaft, flow, plant.hull.length_m, rudder_rad)


def pushing(plant, drive, ahead_n, rudder_rad=0.0):
    """The drive's load at rest, at the shaft speed where its screw gives this much."""

    def load(rev_s):
        return load_of(plant, drive, rev_s, rudder_rad=rudder_rad)

    return load(brentq(lambda rev_s: load(rev_s).screw_ahead_n - ahead_n, -99, 99, xtol=1e-13))


@pytest.mark.parametrize(
    ("hand", "moment_n_m", "turn_deg_s"), [("right", 4800, 10.7), ("left", 2400, 7.5)]
)
def test_outward_turning_screws_twist_her_twice_as_hard(hand, moment_n_m, turn_deg_s):
    # By hand: 2 kN each way at ±0.9 m is 3,600 N·m, and 200 N of walk at 6 m is 1,200 N·m.
    screws = {"hand": hand, "offset_m": 0.9, "thrust_deduction": 0}
    plant = build_vessel(altered("cruiser", screws=2, propeller=screws, water_density_kg_m3=1025))
    port, starboard = plant.drives
    twist_n_m = pushing(plant, port, 2000).yaw_n_m + pushing(plant, starboard, -2000).yaw_n_m
    assert twist_n_m == pytest.approx(moment_n_m)
    # Pivoting about midship, r = √(32N/(pLC_D))/L, which is given to three digits.
    turn_m_s = brentq(lambda turn: slow_load(plant.hull, 0, 0, turn).yaw_n_m + twist_n_m, 0, 9)
    assert math.degrees(turn_m_s / 12.5) == pytest.approx(turn_deg_s, abs=0.05)


def test_a_leg_meets_the_water_along_its_own_axis():
    standard = {"diameter_m": 0.35, "k0": 0.502, "k1": -0.338, "k2": -0.136}
    plant = build_vessel(altered("runabout", propeller=standard, engine={"max_rpm": 2900}))
    load = load_of(plant, plant.drives[0], 20.0, flow_past(3.0, 0.0, 0.0), math.radians(-60))
    thrust_n = 0.95 * 2631  # an independent program's, to four digits, less the deduction
    assert (load.screw_ahead_n, load.screw_starboard_n) == pytest.approx(
        (thrust_n * 0.5, thrust_n * math.sqrt(0.75)), rel=3e-4
    )


def test_two_legs_whose_lines_cross_at_midship_push_her_straight_sideways():
    screws = {"offset_m": 0.3, "hand": "none"}
    plant = build_vessel(altered("runabout", screws=2, propeller=screws))
    toe_rad, thrust_n = math.atan(0.1), 1000.0  # the legs are 3 m aft
    loads = [
        pushing(plant, drive, drive.side * thrust_n * math.cos(toe_rad), -drive.side * toe_rad)
        for drive in plant.drives
    ]
    assert sum(load.screw_starboard_n for load in loads) == pytest.approx(199.0, abs=0.01)
    assert sum(load.yaw_n_m for load in loads) == pytest.approx(0.0, abs=1e-6)


def test_a_tunnel_thruster_meets_momentum_theory():
    assert tunnel_force_n(5000.0, 0.185, 1025.0) == pytest.approx(823.0, abs=0.5)
    boat = altered("yacht", stern_thruster={"power_kw": 5, "tunnel_m": 0.185})
    assert boat.stern_thruster.force_n == pytest.approx(823.0, abs=0.5)


def test_the_stern_thruster_moves_the_stern_and_both_move_her_sideways():
    stern = Sailing("twin-cruiser").hold(4, stern_thruster=1.0)
    assert stern.heading_rad < 0.0 < stern.east_m
    both = Sailing("twin-cruiser").hold(4, thruster=1.0, stern_thruster=0.87)
    assert both.east_m > 1.5 * stern.east_m
    assert abs(both.heading_rad) < 0.1 * abs(stern.heading_rad)
    assert Sailing("cruiser").hold(4, stern_thruster=1.0).east_m == 0.0


@pytest.mark.parametrize("name", ["twin-cruiser", "catamaran"])
def test_screws_of_opposite_hands_back_her_straight(name):
    assert Sailing(name).hold(15, throttle=-0.3).heading_rad == pytest.approx(0.0, abs=1e-12)
    alike = altered(name, propeller={"same_hand": True})
    assert Sailing(alike).hold(15, throttle=-0.3).heading_rad > 0.005


@pytest.mark.parametrize("name", ["twin-cruiser", "catamaran"])
def test_on_one_screw_she_sheers_toward_the_dead_side(name):
    port_dead = Sailing(name, (2, 0, 0), 0.5)
    port_dead.hold(10, throttle=0.5, around=Surroundings(port_engine_running=False))
    assert port_dead.motion.heading_rad < -0.05
    # It is the same as leaving that lever in neutral, but for the fuel that it burns ticking over.
    neutral = Sailing(name, (2, 0, 0), 0.5)
    assert neutral.hold(10, throttle=0.25, split=-0.25) == port_dead.motion
    saved_l = neutral.states[-1].fuel_l - port_dead.states[-1].fuel_l
    assert saved_l == pytest.approx(vessel(name).engine.idle_fuel_l_h * 10 / 3600, rel=0.01)


def test_each_lever_is_held_to_its_travel_and_a_single_screw_has_no_split():
    assert [lever_of(side, 0.5, 0.75) for side in (1.0, -1.0, 0.0)] == [1.0, -0.25, 0.5]
    assert lever_of(-1.0, 0.1 + 0.2, 0.3) == 0.0  # rounding must not put her in gear
    assert Sailing("cruiser").hold(5, 0.5, 0.5, split=0.5) == Sailing("cruiser").hold(5, 0.5, 0.5)


def test_only_two_legs_can_be_steered_apart():
    def split_deg(spec):
        sailing = Sailing(spec)
        sailing.hold(2, rudder_split=-0.5)
        return math.degrees(sailing.states[-1].propulsion.rudder_split_rad)

    twin_legs = altered("runabout", screws=2, propeller={"offset_m": 0.3})
    assert split_deg(twin_legs) == pytest.approx(-17.5)
    assert split_deg("twin-cruiser") == split_deg("runabout") == 0.0


def test_a_free_screw_drags_far_less_than_a_locked_one():
    free = build_vessel(vessel("yacht"))
    (drive,) = free.drives
    locked = replace(drive, propeller=replace(drive.propeller, freewheels=False))
    for surge_m_s in (2.0, -1.0):
        flow = flow_past(surge_m_s, 0.0, 0.0)
        free_n, locked_n = (load_of(free, d, 0.0, flow).screw_ahead_n for d in (drive, locked))
        assert free_n * surge_m_s < 0.0
        assert abs(free_n) < 0.5 * abs(locked_n)


@pytest.mark.parametrize("name", ["runabout", "twin-cruiser", "yacht", "catamaran"])
def test_the_screws_never_do_more_work_than_the_engines_can(name):
    sailing, spec = Sailing(name), vessel(name)
    sailing.hold(25, throttle=1.0)
    gained_j = 0.5 * sailing.physics.vessel.inertia.surge_kg * np.square(sailing.motions[:, 3])
    assert np.diff(gained_j).max() / sailing.physics.step_s < 1000.0 * spec.power_kw
    # A screw that cannot move yet loads the engine, and holds it below its top speed.
    early = sailing.states[round(2.0 / sailing.physics.step_s)].propulsion.shafts[0]
    assert 60.0 * early.rev_s < 0.95 * spec.engine.max_rpm
