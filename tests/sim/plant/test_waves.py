import math
from dataclasses import astuple, replace

import numpy as np
import pytest
from scipy.integrate import quad
from support.fleet import Sailing, vessel

from sim.plant.trim import steady_throttle
from sim.plant.waves import Wave, irregular_sea, jonswap_m2_s, wave_load
from sim.vessel.build import build_vessel
from sim.weather.weather import calm

HULL = build_vessel(vessel("cruiser")).seakeeping


def swell(period_s, toward_rad, amplitude_m=1e-4):
    frequency = math.tau / period_s
    number = frequency**2 / 9.81
    north, east = number * math.cos(toward_rad), number * math.sin(toward_rad)
    return Wave(amplitude_m, frequency, north, east, 0.4, amplitude_m)


def test_the_spectrum_holds_its_height_and_peaks_at_its_period():
    variance_m2 = quad(jonswap_m2_s, 0.2, 30.0, (2.0, 8.0), points=[math.tau / 8])[0]
    assert 4.0 * math.sqrt(variance_m2) == pytest.approx(2.0, rel=0.005)
    frequencies = np.linspace(0.4, 1.5, 1101)
    peak = frequencies[np.argmax([jonswap_m2_s(each, 2.0, 8.0) for each in frequencies])]
    assert peak == pytest.approx(math.tau / 8.0, abs=0.002)


def test_a_seeded_sea_has_its_height_period_and_direction():
    sea = irregular_sea(1.5, 6.0, math.radians(270), 7, 0.6)
    assert sea == irregular_sea(1.5, 6.0, math.radians(270), 7, 0.6)
    assert sea != irregular_sea(1.5, 6.0, math.radians(270), 8, 0.6)
    surface_m = [wave_load(HULL, sea, 0.0, 0.0, 0.0, 0.7 * i)[1] for i in range(3000)]
    assert 4.0 * np.std(surface_m) == pytest.approx(1.5, rel=0.03)
    # The sea is a few separate waves, so its highest is only near the spectrum's peak.
    assert max(sea, key=lambda wave: wave.amplitude_m).frequency_rad_s == pytest.approx(
        math.tau / 6, rel=0.1
    )
    assert all(wave.east_rad_m > 2.0 * abs(wave.north_rad_m) for wave in sea)
    assert irregular_sea(0.0, 6.0, 0.0, 7, 0.6) == []
    assert all(wave.amplitude_m < 1e-299 for wave in irregular_sea(1e-300, 6.0, 0.0, 7, 0.6))


@pytest.mark.parametrize("toward_deg", [0, 60, 90, 180])
def test_she_meets_a_wave_at_its_encounter_frequency(toward_deg):
    wave = swell(4.0, math.radians(toward_deg))
    throttle = steady_throttle(build_vessel(vessel("cruiser")), 5.0)
    sailing = Sailing("cruiser", (5, 0, 0), throttle, weather=replace(calm(), waves=[wave]))
    sailing.hold(20, 0.0, throttle)
    omega = wave.frequency_rad_s
    met = omega - omega**2 * 5.0 * math.cos(math.radians(toward_deg)) / 9.81
    expected = np.cos(met * 0.02 * np.arange(len(sailing.states)) - wave.phase_rad)
    # Straight lines between sums 0.08 s apart miss a sine by up to (0.08·ω)²/8: 0.6 % here.
    assert [state.weather.wave_m / 1e-4 for state in sailing.states] == pytest.approx(
        expected, abs=0.01
    )


def test_the_load_is_the_surfaces_slope_summed_along_the_hull():
    wave, heading_rad, length_m = swell(3.0, 0.9, 0.3), 0.2, HULL.length_m
    cos, sin = math.cos(heading_rad), math.sin(heading_rad)

    def downhill(ahead_m, north, east, power):
        def surface_m(shift_m):
            north_m, east_m = 5 + ahead_m * cos + shift_m * north, ahead_m * sin + shift_m * east
            return wave_load(HULL, [wave], north_m, east_m, 0.0, 1.3)[1]

        return (surface_m(-1e-4) - surface_m(1e-4)) / 2e-4 * ahead_m**power

    expected = [
        0.5 * HULL.weight_n / length_m * quad(downhill, -length_m / 2, length_m / 2, way)[0]
        for way in ((cos, sin, 0), (-sin, cos, 0), (-sin, cos, 1))
    ]
    assert astuple(wave_load(HULL, [wave], 5.0, 0.0, heading_rad, 1.3)[0]) == pytest.approx(
        expected, rel=1e-5
    )


def test_a_quartering_sea_yaws_her_more_than_one_on_the_bow():
    def yawing_deg(from_deg):
        throttle = steady_throttle(build_vessel(vessel("cruiser")), 5.0)
        waves = {"height_m": 0.6, "period_s": 4.5, "from_deg": from_deg}
        sailing = Sailing("cruiser", (5, 0, 0), throttle, waves=waves)
        sailing.hold(30, 0.0, throttle)
        return np.degrees(sailing.motions[:, 5]).std()

    assert yawing_deg(150) > 2.0 * yawing_deg(30) > 0.0
