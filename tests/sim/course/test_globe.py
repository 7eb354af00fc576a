import math
from itertools import pairwise

import numpy as np
import pytest
from geographiclib.geodesic import Geodesic

from sim.course.globe import CHART_REACH_M, Projection, along_rhumb_line, leg_lengths_m
from sim.course.spec import GeographySpec

WGS84 = Geodesic.WGS84
ORIGINS = [(0, 0), (35.45, 139.65), (-17, 179.99), (70, -20), (-45, -180), (89.5, 10)]


def chart_at(latitude_deg, longitude_deg):
    return Projection(GeographySpec(latitude_deg=latitude_deg, longitude_deg=longitude_deg))


@pytest.mark.parametrize("origin", ORIGINS)
@pytest.mark.parametrize(("range_m", "within_m"), [(0, 1e-6), (10e3, 0.001), (CHART_REACH_M, 1)])
def test_range_and_bearing_from_the_origin_are_the_geodesics(origin, range_m, within_m):
    chart = chart_at(*origin)
    for bearing_deg in range(0, 360, 25):
        there = WGS84.Direct(*origin, bearing_deg, range_m)
        place_deg, bearing = (there["lat2"], there["lon2"]), math.radians(bearing_deg)
        expected_m = (range_m * math.cos(bearing), range_m * math.sin(bearing))
        assert math.dist(chart.to_chart(place_deg), expected_m) < within_m
        back = chart.to_globe(chart.to_chart(place_deg))
        assert WGS84.Inverse(*back, *place_deg)["s12"] < 1e-6


@pytest.mark.parametrize("origin", ORIGINS[:-1])
def test_convergence_turns_a_chart_direction_into_a_true_bearing(origin):
    chart = chart_at(*origin)
    here, north_of_it = chart.to_globe([[-20e3, 60e3], [-20e3 + 1, 60e3]])
    assert chart.convergence_deg(here) == pytest.approx(
        WGS84.Inverse(*here, *north_of_it)["azi1"], abs=0.01
    )


def test_lengths_are_geodesics_whether_short_or_long():
    places = [(10, 179.999), (10.001, -179.999), (10.001, -179.999), (10.02, -179.9), (-10, 0.1)]
    expected_m = [WGS84.Inverse(*a, *b)["s12"] for a, b in pairwise(places)]
    assert leg_lengths_m(places) == pytest.approx(expected_m, rel=1e-8)


@pytest.mark.parametrize("ends", [((60, 179), (61, -178)), ((70, 10), (70, 5))])
def test_a_rhumb_line_keeps_one_bearing(ends):
    places = [ends[0], *along_rhumb_line(*ends, 50), ends[1]]
    legs = [WGS84.Inverse(*a, *b) for a, b in pairwise(places)]
    assert np.ptp([leg["azi1"] + leg["azi2"] for leg in legs]) / 2 < 1e-4
