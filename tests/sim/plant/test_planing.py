"""Planing, heel and the keel, against published figures and closed forms."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from support.fleet import Sailing, altered, entered, vessel

from sim.base.maths import KNOT_M_S
from sim.plant.heel import LEVEL, Stability, advance_attitude, steady_heel_rad
from sim.plant.keel import Keel, keel_load
from sim.plant.planing import PlaningHull, savitsky
from sim.plant.running import running_at
from sim.plant.trim import resistance_n, steady_throttle
from sim.vessel.build import build_vessel

FOOT_M, POUND_KG, POUND_N = 0.3048, 0.45359237, 4.4482216


def test_savitskys_own_example():
    hull = PlaningHull(60_000 * POUND_KG, 14 * FOOT_M, 29 * FOOT_M, 10.0, 1000.0)
    drag_n, trim_deg = savitsky(hull, 67.5 * FOOT_M, viscosity_m2_s=9.3e-7)
    # He read his figures from charts. An independent program of these equations gives the second.
    assert (drag_n / POUND_N, trim_deg) == pytest.approx((9095, 2.3), rel=0.025)
    assert (drag_n / POUND_N, trim_deg) == pytest.approx((8928, 2.27), rel=0.003)


def test_shoemakers_towed_plate():
    # NACA TN 509. The method is a fit to many such tests, and is good to under a tenth.
    hull = PlaningHull(80 * POUND_KG, 16 * 0.0254, 18.5 * 0.0254, 20.0, 1000.0)
    drag_n, trim_deg = savitsky(hull, 18.01 * KNOT_M_S, viscosity_m2_s=1e-6, roughness=0.0)
    assert (drag_n / POUND_N, trim_deg) == pytest.approx((15.2, 4.0), rel=0.08)
    assert (drag_n / POUND_N, trim_deg) == pytest.approx((15.04, 4.26), rel=0.015)


def test_the_table_gives_an_independent_programs_drag_and_trim():
    bottom = {"chine_beam_m": 2.0, "gravity_from_transom_m": 1.9}
    plant = build_vessel(altered("runabout", mass_kg=1420, planing=bottom))
    speed_m_s = 17.1 * KNOT_M_S
    air_n = 0.5 * 1.224 * 2.6 * 0.55 * speed_m_s**2
    assert resistance_n(plant, speed_m_s) - air_n == pytest.approx(2074, rel=0.004)
    trim_deg = math.degrees(running_at(plant.running, speed_m_s).trim_rad)
    assert trim_deg == pytest.approx(5.57, abs=0.02)


@pytest.mark.parametrize("name", ["runabout", "twin-cruiser"])
def test_the_bow_rises_over_the_hump_and_falls_on_the_plane(name):
    sailing = Sailing(name)
    sailing.hold(30, throttle=1.0)
    trims_deg = np.degrees([state.attitude.trim_rad for state in sailing.states])
    assert trims_deg[0] == 0.0
    assert 4.0 < trims_deg.max() < 9.0
    assert 2.0 < trims_deg[-1] < trims_deg.max() - 1.0


def test_a_mile_costs_more_fuel_on_the_hump_than_before_it_or_on_the_plane():
    def litres_a_mile(speed_kn):
        throttle = steady_throttle(build_vessel(vessel("runabout")), speed_kn * KNOT_M_S)
        sailing = Sailing("runabout", (speed_kn * KNOT_M_S, 0, 0), throttle)
        return 1852.0 / sailing.hold(4, throttle=throttle).north_m * sailing.states[-1].fuel_l

    assert litres_a_mile(9) > 1.15 * max(litres_a_mile(4), litres_a_mile(20))


def test_on_the_plane_she_banks_like_a_bicycle():
    stability = build_vessel(vessel("runabout")).stability
    heel_rad = steady_heel_rad(stability, (20 * KNOT_M_S) ** 2 / 30.0, planing=1.0)
    assert math.degrees(heel_rad) == pytest.approx(19.8, abs=0.05)


def test_a_container_ship_rolls_slowly_and_heels_outward():
    # KCS: a beam of 32.2 m, GM 0.6, KG 14.35 and a draught of 10.8, at 11.2 kn and 1.165°/s.
    size = {"length_m": 230, "beam_m": 32.2, "draught_m": 10.8, "type": "ship"}
    heel = {"metacentric_height_m": 0.6, "lever_m": 14.35 - 5.4}
    stability = build_vessel(entered(**size, heel=heel)).stability
    assert math.tau / stability.frequency_rad_s == pytest.approx(33.4, abs=0.05)
    heel_rad = steady_heel_rad(stability, 11.2 * KNOT_M_S * math.radians(1.165), planing=0.0)
    assert math.degrees(heel_rad) == pytest.approx(-10.2, abs=0.05)


def test_her_roll_follows_another_integrator():
    stability, attitude, heels_rad = Stability(2.0, 0.5), LEVEL, []
    for _ in range(250):
        attitude = advance_attitude(stability, attitude, 0.981, 0.0, 0.0, 0.02)
        heels_rad.append(attitude.heel_rad)
    exact = solve_ivp(
        lambda _, y: [y[1], 4.0 * (-0.05 - y[0]) - 0.4 * y[1]],
        (0, 5),
        [0, 0],
        t_eval=0.02 * np.arange(1, 251),
        rtol=1e-9,
        atol=1e-12,
    )
    # The rule's phase error is (ωΔt)²/12 of the 10 rad that she swings through.
    assert heels_rad == pytest.approx(exact.y[0], abs=0.05 * 0.0014)


@pytest.mark.parametrize(
    ("name", "speed_kn", "inward"),
    [("runabout", 25, True), ("runabout", 6, False), ("cruiser", 15, False), ("yacht", 6, False)],
)
def test_in_a_turn_she_leans_in_only_on_the_plane(name, speed_kn, inward):
    throttle = steady_throttle(build_vessel(vessel(name)), speed_kn * KNOT_M_S)
    sailing = Sailing(name, (speed_kn * KNOT_M_S, 0, 0), throttle)
    sailing.hold(20, 1.0, throttle)
    heel_deg = math.degrees(sailing.states[-1].attitude.heel_rad)
    assert heel_deg > 10.0 if inward else -10.0 < heel_deg < -0.3


def test_a_keel_lifts_as_a_wing_does_until_it_stalls():
    keel = Keel(scale_kg_m=1000.0, aspect_ratio=2.0, ahead_m=0.0)

    def side_force(drift_deg):
        u, v = math.cos(math.radians(drift_deg)), -math.sin(math.radians(drift_deg))
        return keel_load(keel, u, v, 0.0).starboard_n / 1000.0

    assert side_force(1) == pytest.approx(math.pi * math.radians(1), rel=1e-3)  # 2πΛ/(Λ + 2)
    assert side_force(28) < side_force(16)
    assert side_force(90) == pytest.approx(1.2)


def test_a_keel_only_takes_energy():
    keel, draw = Keel(1000.0, 3.0, 0.4), np.random.default_rng(1)
    for u, v, r in draw.normal(size=(500, 3)).tolist():
        load = keel_load(keel, u, v, r)
        assert load.ahead_n * u + load.starboard_n * v + load.yaw_n_m * r < 0.0
