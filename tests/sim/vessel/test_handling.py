"""What every boat handler will check. Times are in `ticks`, which grow with the vessel."""

import math

import numpy as np
import pytest
from support.fleet import SHAFT_DRIVEN, VESSELS, Sailing, altered, vessel

from sim.base.maths import KNOT_M_S
from sim.plant.dynamics import accelerations
from sim.plant.frames import NO_LOAD
from sim.plant.trim import steady_throttle, top_speed_m_s
from sim.vessel.build import build_vessel


def ticks(name, count):
    """About a second for the cruiser, and half a minute for the tanker."""
    return count * vessel(name).length_m / 12.5


def under_way(name, speed_m_s=None, **sea):
    plant = build_vessel(vessel(name))
    speed_m_s = speed_m_s or plant.service_speed_m_s
    throttle = steady_throttle(plant, speed_m_s)
    return Sailing(name, (speed_m_s, 0, 0), throttle, **sea), throttle


def stern_m_s(sailing):
    """To starboard."""
    return sailing.motion.sway_m_s - 0.5 * sailing.spec.length_m * sailing.motion.yaw_rate_rad_s


@pytest.mark.parametrize("name", [n for n in VESSELS if vessel(n).propeller.drive != "saildrive"])
def test_a_burst_ahead_kicks_the_stern_before_the_vessel_gains_speed(name):
    sailing = Sailing(name)
    while sailing.motion.surge_m_s < 0.25:
        motion = sailing.hold(0, helm=1.0, throttle=0.6)
    assert motion.north_m < 0.1 * vessel(name).length_m
    assert motion.yaw_rate_rad_s > 0.0
    assert stern_m_s(sailing) < -0.5 * motion.surge_m_s


@pytest.mark.parametrize("name", SHAFT_DRIVEN)
def test_astern_the_rudder_works_only_once_the_vessel_moves_astern(name):
    plant = build_vessel(vessel(name))

    def rudders_turn(surge_m_s, shaft_share):
        shaft_rev_s = shaft_share * plant.engine.max_rev_s
        over, midships = (
            accelerations(plant, surge_m_s, 0, 0, shaft_rev_s, rudder_rad, NO_LOAD, 0).yaw_rad_s2
            for rudder_rad in (0.6, 0.0)
        )
        return over - midships

    assert rudders_turn(0.0, 0.5) > 0.0
    assert rudders_turn(0.0, -0.5) == 0.0
    # With starboard rudder her stern goes to starboard, as the square of her sternway.
    assert rudders_turn(-1.0, -0.5) < 0.0
    assert rudders_turn(-2.0, -0.5) == pytest.approx(4.0 * rudders_turn(-1.0, -0.5))


@pytest.mark.parametrize("name", SHAFT_DRIVEN)
def test_a_right_handed_screw_going_astern_walks_the_stern_to_port(name):
    sailing = Sailing(name, throttle=-0.5)
    motion = sailing.hold(ticks(name, 0.1), throttle=-0.5)
    assert stern_m_s(sailing) < 0.0 < motion.yaw_rate_rad_s
    inertia = sailing.physics.vessel.inertia
    side_n_s = inertia.sway_kg * motion.sway_m_s + inertia.coupling_kg_m * motion.yaw_rate_rad_s
    assert 0.05 < side_n_s / (inertia.surge_kg * motion.surge_m_s) < 0.2


def test_a_left_handed_screw_walks_the_other_way():
    left = Sailing(altered("cruiser", propeller={"hand": "left"})).hold(5, throttle=-0.5)
    right = Sailing("cruiser").hold(5, throttle=-0.5)
    assert left.heading_rad == pytest.approx(-right.heading_rad)


def test_an_outboard_steers_astern_from_rest():
    for helm in (1.0, -1.0):
        sailing = Sailing("runabout")
        motion = sailing.hold(4, helm, throttle=-0.4)
        assert helm * stern_m_s(sailing) > 0.2
        assert helm * math.degrees(motion.heading_rad) < -15.0


def test_backing_steadily_an_outboard_still_turns_tightly():
    sailing = Sailing("runabout", (-1, 0, 0), -0.2)
    u, v, r = sailing.hold(40, 1.0, -0.2)[3:]
    assert 0.0 < math.hypot(u, v) / -r < 4.0 * 6.0


def test_an_outboard_hardly_steers_in_neutral():
    in_gear, throttle = under_way("runabout", 1.5)
    coasting = Sailing("runabout", (1.5, 0, 0))
    assert 0.0 < coasting.hold(5, 1.0).heading_rad < in_gear.hold(5, 1.0, throttle).heading_rad / 3


@pytest.mark.parametrize("name", VESSELS)
def test_stopped_the_bow_blows_off(name):
    sailing = Sailing(name, wind={"speed_kn": 25, "from_deg": 15})
    motion = sailing.hold(ticks(name, 90 if name == "kvlcc2" else 25))
    assert math.degrees(motion.heading_rad) < -25.0
    assert motion.north_m < 0.0


@pytest.mark.parametrize("name", VESSELS)
def test_in_a_turn_the_stern_swings_out_and_she_slows(name):
    sailing, throttle = under_way(name)
    length_m, speed_m_s = vessel(name).length_m, sailing.motion.surge_m_s
    motion = sailing.hold(6 * length_m / speed_m_s, 1.0, throttle)
    _, east_m, heading_rad = sailing.motions.T[:3]
    assert (east_m - 0.5 * length_m * np.sin(heading_rad)).min() < -0.03 * length_m
    assert stern_m_s(sailing) < 0.0
    assert motion.surge_m_s < 0.85 * speed_m_s
    pivot_l = -motion.sway_m_s / motion.yaw_rate_rad_s / length_m
    # Going ahead, she pivots about a point near her bow, or about the front of her keel.
    assert 0.05 < pivot_l < 0.25 if vessel(name).keel else 0.2 < pivot_l < 0.55


def test_a_held_rudder_turns_the_cruiser_in_a_circle_and_slows_her():
    sailing, throttle = under_way("cruiser")
    motion = sailing.hold(90, 20 / 35, throttle)
    north_m, east_m, heading_rad = sailing.motions[-2000:].T[:3]
    assert np.ptp(heading_rad) > math.tau
    radius_m = math.hypot(motion.surge_m_s, motion.sway_m_s) / motion.yaw_rate_rad_s
    assert (np.ptp(north_m), np.ptp(east_m)) == pytest.approx(
        (2 * radius_m, 2 * radius_m), rel=1e-3
    )
    assert motion.surge_m_s < 0.9 * 7.8


@pytest.mark.parametrize("name", VESSELS)
def test_the_starting_throttle_holds_her_speed(name):
    sailing, throttle = under_way(name)
    motion = sailing.hold(ticks(name, 5), 0.0, throttle)
    assert motion.surge_m_s == pytest.approx(vessel(name).service_speed_kn * KNOT_M_S, rel=1e-9)


@pytest.mark.parametrize("throttle", [1.0, -1.0])
def test_she_reaches_her_top_speed(throttle):
    spec = altered("runabout", propeller={"walk": 0})
    motion = Sailing(spec).hold(25, throttle=throttle)
    assert motion.surge_m_s == pytest.approx(
        top_speed_m_s(build_vessel(spec), throttle > 0), rel=1e-3
    )


def test_the_gear_goes_through_neutral_and_takes_its_time():
    sailing, _ = under_way("cruiser")
    engine = sailing.physics.vessel.engine
    sailing.hold(8, throttle=-1.0)
    gears = [state.propulsion.shafts[0].gear for state in sailing.states]
    engaged = gears.index(-1.0)
    assert set(gears[1:engaged]) == {0.0}
    # The shaft runs down as exp(−t/lag), and the gear waits until it is under 15 %.
    run_down_s = engine.lag_s * math.log(
        sailing.states[0].propulsion.shafts[0].rev_s / engine.max_rev_s / 0.15
    )
    assert engaged * 0.02 == pytest.approx(run_down_s, abs=0.05)
    assert sailing.states[-1].propulsion.shafts[0].rev_s == pytest.approx(
        -0.7 * engine.max_rev_s, rel=1e-3
    )


def test_from_neutral_the_shaft_waits_for_the_gear_and_then_lags():
    sailing = Sailing("cruiser")
    sailing.hold(0.56, throttle=1.0)
    assert sailing.states[-1].propulsion.shafts[0].rev_s == 0.0
    sailing.hold(0.04 + 0.8, throttle=1.0)
    assert 60 * sailing.states[-1].propulsion.shafts[0].rev_s == pytest.approx(
        950 * (1 - 1 / math.e), rel=0.03
    )


def test_a_thruster_moves_the_bow_only_where_fitted_and_fades_with_speed():
    stopped = Sailing("cruiser").hold(3, thruster=1.0).yaw_rate_rad_s
    sailing, throttle = under_way("cruiser", 4.0)
    assert 0.0 < sailing.hold(3, 0.0, throttle, 1.0).yaw_rate_rad_s < 0.2 * stopped
    assert Sailing("runabout").hold(3, thruster=1.0).heading_rad == 0.0


def test_fuel_goes_as_the_cube_of_speed_above_idling():
    def burn_l_h(speed_m_s):
        sailing, throttle = under_way("cruiser", speed_m_s)
        sailing.hold(1, 0.0, throttle)
        return (sailing.states[-1].fuel_l - sailing.states[-2].fuel_l) / 0.02 * 3600

    idle = Sailing("cruiser")
    idle.hold(1)
    assert idle.states[-1].fuel_l * 3600 == pytest.approx(1.7)
    assert burn_l_h(8.0) - 1.7 == pytest.approx(8.0 * (burn_l_h(4.0) - 1.7))
    # No engine can give the hull's 9.8 kN at 8 m/s on less than this, at 0.25 litres a kWh.
    assert 9.8 * 8.0 * 0.25 < burn_l_h(8.0) < 3.0 * 9.8 * 8.0 * 0.25


# A keel keeps the hull itself far from the bottom.
@pytest.mark.parametrize("name", [name for name in VESSELS if not vessel(name).keel])
def test_shallow_water_widens_her_turn_and_lessens_her_drift(name):
    def turn(**sea):
        sailing, throttle = under_way(name, **sea)
        u, v, r = sailing.hold(10 * vessel(name).length_m / sailing.motion.surge_m_s, 1, throttle)[
            3:
        ]
        return math.hypot(u, v) / r, -v / u

    deep, shallow = turn(), turn(depth_m=1.3 * vessel(name).draught_m)
    assert shallow[0] > 1.1 * deep[0]
    assert shallow[1] < 0.7 * deep[1]
