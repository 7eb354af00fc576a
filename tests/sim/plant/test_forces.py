import math
from dataclasses import astuple, replace

import numpy as np
import pytest
from scipy.integrate import quad
from support.fleet import VESSELS, altered, rates_of, vessel

from sim.plant.dynamics import accelerations
from sim.plant.frames import NO_LOAD
from sim.plant.hull import cross_flow_integrals
from sim.plant.propeller import thrust_n
from sim.plant.shallows import depth_factors
from sim.plant.trim import steady_rev_s
from sim.plant.wind import wind_load
from sim.vessel.build import build_vessel


def test_the_seven_metre_tanker_meets_an_independent_point_check():
    model = altered(
        "kvlcc2",
        length_m=7.0,
        beam_m=1.27,
        draught_m=0.46,
        mass_kg=1025 * 3.27,
        centre_of_gravity_m=0.25,
        service_speed_kn=2,
        hull={"resistance": 0.022},
        propeller={"diameter_m": 0.216},
        rudder={"height_m": 0.345, "area_m2": 0.0539},
        engine={"max_rpm": 5000},
        windage={"front_area_m2": 0.5, "side_area_m2": 1.7},
    )
    response = accelerations(
        build_vessel(model), 1.0, -0.15, 0.04, 11.85, math.radians(20), NO_LOAD, 0.0
    )
    # The figures are given to six digits.
    rates = [response.surge_m_s2, response.sway_m_s2, response.yaw_rad_s2]
    assert response.rudder_force_n == pytest.approx(22.4862, rel=5e-6)
    assert rates == pytest.approx([-0.00743187, -0.00668739, 0.00698079], rel=5e-6)


def test_the_tanker_needs_the_independent_shaft_speed_where_there_is_no_air():
    tanker = build_vessel(vessel("kvlcc2"))
    airless = replace(tanker, windage=replace(tanker.windage, front_area_m2=0.0))
    assert steady_rev_s(airless, tanker.service_speed_m_s) == pytest.approx(1.5979, abs=1e-4)


def test_wind_on_the_tankers_bow_meets_an_independent_calculation():
    part_m_s = -20.0 / math.sqrt(2.0)
    load = wind_load(build_vessel(vessel("kvlcc2")).windage, part_m_s, part_m_s)
    assert astuple(load) == pytest.approx((-211.07e3, -492.50e3, -22.628e6), rel=5e-5)


def test_wind_from_the_other_side_gives_the_mirrored_load():
    windage = build_vessel(vessel("coaster")).windage
    x, y, n = astuple(wind_load(windage, 3.0, 7.0))
    assert astuple(wind_load(windage, 3.0, -7.0)) == (x, -y, -n)
    assert wind_load(windage, 0.0, 0.0) == NO_LOAD


def test_shallow_water_meets_an_independent_calculation_and_vanishes_in_deep():
    dimensions = (320.0, 58.0, 20.8, 0.81)
    factors = depth_factors(*dimensions, 1.5 * 20.8)
    assert factors == pytest.approx((2.70, 1.47, 2.13, 1.57, 1.74, 1.61), abs=0.006)
    assert depth_factors(*dimensions, math.inf) == (1.0,) * 6


@pytest.mark.parametrize("sway", [-1.3, -0.2, 0.0, 0.35, 2.0])
@pytest.mark.parametrize("turn", [-3.0, 0.0, 0.7])
def test_cross_flow_drag_equals_its_quadrature(sway, turn):
    def drag(xi, power):
        return (sway + turn * xi) * abs(sway + turn * xi) * xi**power

    expected = [quad(drag, -0.5, 0.5, (power,))[0] for power in (0, 1)]
    assert cross_flow_integrals(sway, turn) == pytest.approx(expected, abs=1e-7)


@pytest.mark.parametrize(
    ("advance_deg", "coefficient"), [(0, 0.237), (90, -0.772), (180, -0.179), (270, 0.695)]
)
def test_thrust_follows_the_wageningen_screw_in_each_quadrant(advance_deg, coefficient):
    screw, angle = build_vessel(vessel("cruiser")).drives[0].propeller, math.radians(advance_deg)
    shaft_rev_s = math.cos(angle) / (0.7 * math.pi * screw.diameter_m)
    bollard_n = 1000.0 * 0.502 * screw.diameter_m**2 / (0.7 * math.pi) ** 2
    assert thrust_n(screw, math.sin(angle), shaft_rev_s) == pytest.approx(
        bollard_n * coefficient / 0.237
    )


@pytest.mark.parametrize("name", VESSELS)
def test_thrust_never_jumps_all_the_way_round_the_quadrants(name):
    screw = build_vessel(vessel(name)).drives[0].propeller
    rim = 0.7 * math.pi * screw.diameter_m
    angles = np.radians(np.arange(0.0, 360.3, 0.25)).tolist()
    thrusts = np.array([thrust_n(screw, math.sin(a), math.cos(a) / rim) for a in angles])
    # The table's steepest part moves 0.8 % of its peak in a quarter of a degree.
    assert np.abs(np.diff(thrusts)).max() < 0.015 * np.abs(thrusts).max()


@pytest.mark.parametrize("name", VESSELS[:-1])
def test_a_symmetrical_boat_going_ahead_mirrors_her_accelerations(name):
    plant, r = build_vessel(vessel(name)), 0.8 / vessel(name).length_m
    du, dv, dr = rates_of(plant, 2.0, -0.9, r, 2.0, 0.3, NO_LOAD, 0.0)
    assert rates_of(plant, 2.0, 0.9, -r, 2.0, -0.3, NO_LOAD, 0.0) == pytest.approx((du, -dv, -dr))
