"""The load from a passing ship, against worked cases and symmetry."""

import cmath
import math
import random
from dataclasses import astuple

import numpy as np
import pytest

from sim.plant.displacement import Displacement
from sim.plant.passing import PassingHull, midship_section_m2, passing_load

SHIP = Displacement(70.0, 13.0, 4.0, 2800.0, 1025.0)  # a section of 52 m²


def passing(place_m, heading=1 + 0j, speed_m_s=4.0, yaw_rate_rad_s=0.0):
    return PassingHull(70.0, 52.0, 3.0, place_m, heading, speed_m_s * heading, yaw_rate_rad_s)


def test_wangs_worked_case():
    # In feet and slugs, from the digitalmodel package. Our sum of bottom images is good to 3.5 %.
    moored = Displacement(950.0, 3192.0, 1.0, 950.0 * 3192.0, 1.9905)
    other = PassingHull(475.0, 6413.0, 0.0, 190j, 1 + 0j, 11.2 + 0j, 0.0)
    assert passing_load(moored, 0.0, [other], 95.0).starboard_n == pytest.approx(76_440, rel=0.035)


def test_a_moored_ship_is_repelled_then_attracted_then_repelled():
    # From a separate program, to the nearest kilonewton.
    before, abeam, after = (passing_load(SHIP, 0, [passing(x + 30j)], 8.0) for x in (-70, 0, 70))
    assert (before.starboard_n, abeam.starboard_n) == pytest.approx((-22e3, 67e3), abs=500)
    assert astuple(after) == pytest.approx((-before.ahead_n, before.starboard_n, -before.yaw_n_m))
    assert (abeam.ahead_n, abeam.yaw_n_m) == pytest.approx((0, 0), abs=1e-6)


def test_far_off_in_deep_water_it_is_the_force_of_a_dipole():
    # A volume V at speed U, with its image in the surface, has the potential −UVx/(2πr³). Abeam, at
    # a distance y, the water accelerates toward it at 3U²V/(2πy⁴). Twelve strips are good to 1 %.
    volume_m3, away_m = 2 / 3 * 70 * 52, 2000.0
    expected_n = 2 * 1025 * volume_m3 * 3 * 4.0**2 * volume_m3 / (math.tau * away_m**4)
    load = passing_load(SHIP, 0.0, [passing(away_m * 1j)], math.inf)
    assert load.starboard_n == pytest.approx(expected_n, rel=0.01)


def test_ships_side_by_side_at_one_speed_attract_each_other():
    assert passing_load(SHIP, 4.0, [passing(30j)], 8.0).starboard_n > 0


def test_any_pose_gives_a_finite_load_that_mirrors_and_adds():
    dice, most_n = random.Random(4), 0.0
    for index in range(2000):
        place_m = complex(dice.uniform(-90, 90), dice.uniform(-30, 30)) * (index > 0)
        heading, turn = cmath.rect(1, dice.uniform(0, 7) * (index > 0)), dice.uniform(-0.02, 0.02)
        other, surge_m_s = passing(place_m, heading, 4.0, turn), dice.uniform(-2, 4)
        image = passing(place_m.conjugate(), heading.conjugate(), 4.0, -turn)
        x, y, n = astuple(passing_load(SHIP, surge_m_s, [other], 8.0))
        most_n = np.max([most_n, abs(x), abs(y), abs(n) / 70])
        if index < 100:
            assert astuple(passing_load(SHIP, surge_m_s, [image], 8.0)) == pytest.approx(
                (x, -y, -n), abs=1e-6
            )
            both = passing_load(SHIP, surge_m_s, [other, image], 8.0)
            assert astuple(both) == pytest.approx((2 * x, 0, 0), abs=1e-6)
    assert most_n < 0.5 * 1025 * 8.0**2 * 70 * 4  # stagnation pressure over the whole of her side


def test_a_fine_hull_is_given_no_more_volume_than_it_has():
    catamaran = Displacement(12.0, 6.8, 0.6, 10.7, 1025.0)
    assert 2 / 3 * 12.0 * midship_section_m2(catamaran) == pytest.approx(10.7)
