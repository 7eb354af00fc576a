import math

import control
import numpy as np
import pytest
from support.fleet import Sailing, vessel

from helmsway import InputError, analyse_phase_margin
from sim.plant.trim import steady_throttle

KEYS = ("phase_margin_deg", "best_margin_deg", "best_margin_gain_db", "reachable_margin_deg")


# From an independent calculation of the paper's equations, to two decimals.
@pytest.mark.parametrize(
    ("inverse_t1", "l_over_u", "figures", "helmsman", "pilot"),
    [
        (-0.1, 10, (-8.91, -8.07, 5.16, -8.07), True, False),
        (-0.25, 10, (-20.59, -15.40, 9.91, -15.40), True, False),
        (-0.5, 10, (-38.83, -24.57, 13.88, -24.85), False, False),
        (-0.25, 3, (-40.97, -40.89, 1.49, -40.89), False, False),
        (-0.25, 30, (-13.85, -1.37, 15.61, -2.18), True, True),
        (-1, 30, (-60.97, -17.92, 22.55, -28.96), False, False),
    ],
)
def test_the_margins_of_nomotos_family(inverse_t1, l_over_u, figures, helmsman, pilot):
    result = analyse_phase_margin(inverse_t1=inverse_t1, l_over_u=l_over_u)
    assert [result[key] for key in KEYS] == pytest.approx(figures, abs=0.01)
    assert (result["helmsman_can_steer"], result["pilot_can_steer"]) == (helmsman, pilot)


def test_margins_agree_with_python_control_on_random_ships():
    random, s = np.random.default_rng(7), control.tf("s")
    for inverse_t1, l_over_u in [(0.0, 20.0), *random.uniform([-1, 2], [1, 60], (12, 2))]:
        loop = (
            0.5 * (1 + 0.6 * s) / (s * (inverse_t1 + s) * (1 + 0.35 * s) * (1 + 2.5 / l_over_u * s))
        )
        theirs = [control.margin(10 ** (db / 20) * loop)[1] for db in np.linspace(0, 12, 13)]
        result = analyse_phase_margin(inverse_t1=inverse_t1, l_over_u=l_over_u)
        assert result["phase_margin_deg"] == pytest.approx(theirs[0], abs=0.005)
        assert result["reachable_margin_deg"] == pytest.approx(
            max(theirs), abs=0.03
        )  # theirs is by 1 dB


def test_a_phase_that_only_falls_has_no_best_margin():
    result = analyse_phase_margin(inverse_t1=1, l_over_u=10)
    assert (result["best_margin_deg"], result["best_margin_gain_db"]) == (None, None)


def test_the_familys_spiral_has_the_closed_forms_loop():
    result = analyse_phase_margin(inverse_t1=-0.5, l_over_u=10, alpha=-16)
    assert math.radians(result["loop_width_deg"]) == pytest.approx(1.540 * 0.5 / 4, rel=1e-3)
    assert result["loop_height"] == pytest.approx(2 / 4)
    rudders, turns = (np.array(column) for column in result["spiral"].values())
    assert np.ptp(rudders[rudders * turns < 0]) == pytest.approx(result["loop_width_deg"], rel=1e-3)


def test_a_vessels_margin_is_that_of_her_nomoto_constants():
    result, s = analyse_phase_margin(vessel="coaster"), control.tf("s")
    k, t1, t2, t3, gear = (result[key] for key in ("k_per_s", "t1_s", "t2_s", "t3_s", "gear_s"))
    loop = k * (1 + t3 * s) / (s * (1 + t1 * s) * (1 + t2 * s) * (1 + gear * s))
    assert result["phase_margin_deg"] == pytest.approx(control.margin(loop)[1], abs=0.005)
    assert result["inverse_t1"] < 0 < result["loop_width_deg"]


def test_a_vessels_spiral_passes_through_the_turn_that_she_settles_in():
    spiral, plant = (
        analyse_phase_margin(vessel="cruiser")["spiral"],
        Sailing("cruiser").physics.vessel,
    )
    speed_m_s = plant.service_speed_m_s
    throttle = steady_throttle(plant, speed_m_s)
    *_, u, v, r = Sailing("cruiser", (speed_m_s, 0, 0), throttle).hold(90, 15 / 35, throttle)
    turn = r * vessel("cruiser").length_m / math.hypot(u, v)
    assert np.interp(15, spiral["rudder_deg"], spiral["turn_rate"]) == pytest.approx(turn, rel=1e-3)


@pytest.mark.parametrize(
    ("asked", "named"),
    [
        ({}, "give --inverse-t1"),
        ({"inverse_t1": -0.2}, "--l-over-u .*is required"),
        ({"inverse_t1": -0.2, "l_over_u": 0}, "--l-over-u .*more than 0"),
        ({"vessel": "cruiser", "speed_m_s": 0}, "--speed-m-s"),
        ({"vessel": "cruiser", "alpha": -20}, "--alpha: cannot be used with --vessel"),
        ({"map": True, "alpha": 0}, "--alpha"),
    ],
)
def test_bad_input_is_refused_by_name(asked, named):
    with pytest.raises(InputError, match=named):
        analyse_phase_margin(**asked)


def test_a_vessel_given_with_the_map_takes_the_fleets_place():
    (placed,) = analyse_phase_margin(vessel="coaster", speed_m_s=4, map=True)["fleet"]
    assert (placed["vessel"], placed["speed_m_s"]) == ("coaster", 4)
