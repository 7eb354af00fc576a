"""What a handler expects of small boats. None of these figures is measured."""

import json
import lzma
import math
from pathlib import Path

import numpy as np
import pytest
from support.fleet import Sailing, altered, entered, scenario, vessel

from sim.base.maths import KNOT_M_S
from sim.plant.trim import steady_throttle, top_speed_m_s
from sim.trials.sea_trial import TrialConditions
from sim.trials.turning import turning_circle
from sim.vessel.build import build_vessel

CLICK = 0.001  # the least that a lever can be moved


def top_m_s(name):
    return top_speed_m_s(build_vessel(vessel(name)))


def test_the_runabouts_least_throttle_gives_two_to_three_and_a_half_knots():
    assert 2.0 < Sailing("runabout").hold(60, throttle=CLICK).surge_m_s / KNOT_M_S < 3.5


def test_a_click_gives_tick_over_within_a_second_and_only_further_travel_gives_more():
    def rpm(seconds, throttle):
        sailing = Sailing("runabout")
        sailing.hold(seconds, throttle=throttle)
        return 60.0 * sailing.states[-1].propulsion.shafts[0].rev_s

    assert rpm(0.7, CLICK) == pytest.approx(360, rel=0.03)
    assert rpm(0.7, -CLICK) == pytest.approx(-360, rel=0.03)
    assert [rpm(8, lever) for lever in (0.1, 0.3)] == pytest.approx([360, 0.3 * 2700], rel=1e-3)


def test_the_runabout_takes_six_to_twelve_seconds_to_near_her_top_speed_over_a_hump():
    sailing = Sailing("runabout")
    sailing.hold(15, throttle=1.0)
    near = np.argmax(sailing.motions[:, 3] > 0.9 * top_m_s("runabout"))
    assert 6.0 < 0.02 * near < 12.0
    trims_rad = [state.attitude.trim_rad for state in sailing.states[:near]]
    assert trims_rad[0] < trims_rad[-1] < 0.7 * max(trims_rad)


def test_the_runabout_turns_half_as_wide_again_on_the_plane():
    slow, fast = (
        turning_circle(TrialConditions(vessel("runabout"), 45.0, kn * KNOT_M_S), 35.0).figures
        for kn in (3, 25)
    )
    for key in ("tactical_diameter_m", "steady_radius_m"):
        assert fast[key] > 1.5 * slow[key]
    # Lewandowski's fit, which is for boats with rudders, gives 9.9 lengths.
    assert 2.0 * fast["steady_radius_l"] == pytest.approx(9.9, rel=0.35)


def test_hard_over_at_any_speed_the_runabout_pulls_under_seven_tenths_of_a_g():
    for speed_m_s in (25 * KNOT_M_S, top_m_s("runabout")):
        throttle = steady_throttle(build_vessel(vessel("runabout")), speed_m_s)
        sailing = Sailing("runabout", (speed_m_s, 0, 0), throttle)
        sailing.hold(10, 1.0, throttle)
        sideways_m_s2 = np.hypot(*np.diff(sailing.motions[:, :2], 2, axis=0).T) / 0.02**2
        assert 0.3 < sideways_m_s2.max() / 9.81 < 0.7


def test_full_astern_the_runabout_stays_under_six_knots():
    sailing = Sailing("runabout")
    sailing.hold(40, throttle=-1.0)
    assert 3.0 < np.hypot(*sailing.motions[:, 3:5].T).max() / KNOT_M_S < 6.0


def test_the_least_astern_stops_the_cruiser_from_two_knots_in_one_or_two_lengths():
    sailing = Sailing("cruiser", (2 * KNOT_M_S, 0, 0))
    sailing.hold(60, throttle=-CLICK)
    assert 1.0 < sailing.motions[:, 0].max() / 12.5 < 2.0


def test_hard_over_in_neutral_the_yacht_turns_35_degrees_in_ten_seconds():
    assert math.degrees(Sailing("yacht", (3 * KNOT_M_S, 0, 0)).hold(10, 1.0).heading_rad) > 35.0


@pytest.mark.parametrize("split", [CLICK, 0.5, -1.0])
@pytest.mark.parametrize("name", ["twin-cruiser", "catamaran"])
def test_one_ahead_and_one_astern_turn_her_round_within_a_length_and_a_half(name, split):
    sailing = Sailing(name, step_s=0.1)
    while abs(sailing.motion.heading_rad) < math.tau and len(sailing.states) < 3000:
        sailing.hold(1, split=split)
    assert sailing.motion.heading_rad * math.copysign(1.0, split) >= math.tau
    assert np.ptp(sailing.motions[:, :2], axis=0).max() < 1.5 * vessel(name).length_m


def test_a_saildrive_kicks_later_and_walks_less_than_a_shaft():
    size = {"type": "keel-yacht", "length_m": 11, "beam_m": 3.7, "draught_m": 1.9, "power_kw": 22}
    boats = [entered(**size, propeller={"drive": drive}) for drive in ("saildrive", "shaft")]
    for helm, throttle, seconds in ((1.0, 0.6, 1.5), (0.0, -0.6, 5)):
        saildrive, shaft = (Sailing(b).hold(seconds, helm, throttle).heading_rad for b in boats)
        assert 0.0 < saildrive < 0.6 * shaft


def test_backing_the_yachts_stern_walks_to_port_until_the_rudder_bites():
    sailing = Sailing("yacht")
    assert sailing.hold(2, 0.5, -0.6).yaw_rate_rad_s > 0.0  # against her helm
    assert sailing.hold(20, 0.5, -0.6).yaw_rate_rad_s < 0.0  # by about 2 kn astern


def test_the_yacht_slides_sideways_when_slow_and_grips_under_way():
    def leeway_m_s(speed_kn):
        throttle = steady_throttle(build_vessel(vessel("yacht")), speed_kn * KNOT_M_S)
        wind = {"speed_kn": 20, "from_deg": 270}
        sailing = Sailing("yacht", (speed_kn * KNOT_M_S, 0, 0), throttle, wind=wind)
        return sailing.hold(4, 0.0, throttle).sway_m_s

    assert leeway_m_s(0) > 2.0 * abs(leeway_m_s(5))


def test_above_tick_over_going_ahead_the_cruiser_is_the_first_releases():
    net = Path(__file__).parents[2] / "promises" / "physics-1" / "net.json.xz"
    first = json.loads(lzma.decompress(net.read_bytes()))["scenarios"]["lane-change"]["resolved"]
    assert first["vessel"]["name"] == "cruiser"
    boats = Sailing(scenario(vessel=first["vessel"]).vessel), Sailing("cruiser")
    for sailing in boats:
        for helm, throttle in ((0.0, 1.0), (1.0, 0.13), (-0.4, 0.7), (-1.0, 0.2)):
            sailing.hold(8, helm, throttle, thruster=helm)
    assert (boats[0].motions == boats[1].motions).all()
    assert boats[0].states[-1].fuel_l == boats[1].states[-1].fuel_l


def test_a_file_based_on_the_first_releases_runabout_still_reaches_its_speed():
    faster = altered("runabout", service_speed_kn=40, engine={"max_rpm": None})
    assert top_speed_m_s(build_vessel(faster)) > 40 * KNOT_M_S
    geared_down = altered("runabout", service_speed_kn=4, engine={"max_rpm": 750})
    assert top_speed_m_s(build_vessel(geared_down)) > 4 * KNOT_M_S
