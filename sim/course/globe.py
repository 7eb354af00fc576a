"""Between the flat chart and latitudes and longitudes on WGS84.

The chart is azimuthal equidistant: a place's distance and bearing from the origin are true. Arcs
are taken on the circle that fits the ellipsoid in their direction. That has a closed form both
ways, so a whole coastline or recording is converted at once, where geographiclib iterates point by
point. Out to `CHART_REACH_M` the two agree within a metre.
"""

import math

import numpy as np
from geographiclib.geodesic import Geodesic
from numpy.typing import ArrayLike, NDArray

from sim.course.spec import GeographySpec

Floats = NDArray[np.float64]

CHART_REACH_M = 250_000.0  # there, lengths across the line of sight are 0.03 % too long
NAUTICAL_MILE_M = 1852.0
# Where a scenario with no `geography` is taken to be: open water in Sagami Bay.
DEFAULT_GEOGRAPHY = GeographySpec(latitude_deg=35.15, longitude_deg=139.4)

_EQUATOR_M: float = Geodesic.WGS84.a
_ECCENTRICITY_2: float = Geodesic.WGS84.f * (2.0 - Geodesic.WGS84.f)
_SEMI_AXES_M = _EQUATOR_M * np.array([1.0, 1.0, 1.0 - Geodesic.WGS84.f])
_CHORD_IS_ARC_M = 1000.0  # to a part in 10⁹


def _axes(places_deg: Floats) -> tuple[Floats, Floats, Floats]:
    """North, east and up at each place, in Earth-centred axes."""
    latitude, longitude = np.radians(places_deg[..., 0]), np.radians(places_deg[..., 1])
    sin, cos = np.sin(latitude), np.cos(latitude)
    x, y = np.cos(longitude), np.sin(longitude)
    return (
        np.stack([-sin * x, -sin * y, cos], axis=-1),
        np.stack([-y, x, np.zeros_like(x)], axis=-1),
        np.stack([cos * x, cos * y, sin], axis=-1),
    )


def _earth_centred_m(places_deg: Floats) -> Floats:
    _, _, up = _axes(places_deg)
    stretched = up * _SEMI_AXES_M
    return np.asarray(stretched * _SEMI_AXES_M / np.linalg.norm(stretched, axis=-1, keepdims=True))


class Projection:
    """Converts places between the globe and the flat chart about one origin.

    Places are [latitude, longitude] in degrees or [north, east] in metres: one, or an array.
    """

    def __init__(self, origin: GeographySpec) -> None:
        origin_deg = np.array([origin.latitude_deg, origin.longitude_deg])
        self._origin_m = _earth_centred_m(origin_deg)
        self._frame = np.stack(_axes(origin_deg))
        squash = 1.0 - _ECCENTRICITY_2 * math.sin(math.radians(origin.latitude_deg)) ** 2
        self._east_radius_m = _EQUATOR_M / math.sqrt(squash)
        self._north_radius_m = self._east_radius_m * (1.0 - _ECCENTRICITY_2) / squash

    def _towards(self, offsets_m: Floats) -> tuple[Floats, Floats, Floats]:
        """Each offset's length, its unit vector, and Euler's radius of curvature that way."""
        north_m, east_m = offsets_m[..., :1], offsets_m[..., 1:2]
        bearing = np.arctan2(east_m, north_m)
        north, east = np.cos(bearing), np.sin(bearing)
        radius_m = 1.0 / (north**2 / self._north_radius_m + east**2 / self._east_radius_m)
        return np.hypot(north_m, east_m), np.concatenate([north, east], axis=-1), radius_m

    def to_chart(self, places_deg: ArrayLike) -> Floats:
        local_m = (_earth_centred_m(np.asarray(places_deg, float)) - self._origin_m) @ self._frame.T
        level_m, direction, radius_m = self._towards(local_m)
        return np.asarray(direction * radius_m * np.arctan2(level_m, radius_m + local_m[..., 2:]))

    def to_globe(self, places_m: ArrayLike) -> Floats:
        arc_m, direction, radius_m = self._towards(np.asarray(places_m, float))
        angle = arc_m / radius_m
        # A ray from the circle's centre, in axes that make the ellipsoid a unit sphere.
        ray = np.concatenate([direction * np.sin(angle), np.cos(angle)], axis=-1) @ self._frame
        ray, centre = (
            ray / _SEMI_AXES_M,
            (self._origin_m - radius_m * self._frame[2]) / _SEMI_AXES_M,
        )
        a, b, c = (np.sum(v, -1, keepdims=True) for v in (ray**2, ray * centre, centre**2))
        surface = centre + ray * (np.sqrt(b * b + a * (1.0 - c)) - b) / a
        x, y, z = np.moveaxis(surface / _SEMI_AXES_M, -1, 0)
        places_rad: Floats = np.stack([np.arctan2(z, np.hypot(x, y)), np.arctan2(y, x)], axis=-1)
        return np.degrees(places_rad)

    def convergence_deg(self, places_deg: ArrayLike) -> Floats:
        """What to add to a direction on the chart to make it a true bearing at each place."""
        north, _, _ = _axes(np.asarray(places_deg, float))
        true_north = north @ self._frame.T
        return np.asarray(-np.degrees(np.arctan2(true_north[..., 1], true_north[..., 0])))


def leg_lengths_m(places_deg: ArrayLike) -> Floats:
    """The length of the geodesic from each place to the next."""
    places = np.asarray(places_deg, float)
    lengths_m: Floats = np.linalg.norm(np.diff(_earth_centred_m(places), axis=0), axis=-1)
    for leg in np.flatnonzero(lengths_m > _CHORD_IS_ARC_M):
        ends = places[leg : leg + 2].ravel().tolist()
        lengths_m[leg] = Geodesic.WGS84.Inverse(*ends, Geodesic.DISTANCE)["s12"]
    return lengths_m


def along_rhumb_line(start_deg: ArrayLike, end_deg: ArrayLike, pieces: int) -> Floats:
    """The places that cut the line of constant bearing into this many pieces, ends left out."""
    (from_north, from_east), (to_north, to_east) = np.asarray([start_deg, end_deg], float)
    latitudes_deg = np.linspace(from_north, to_north, pieces + 1)
    shares = np.linspace(0.0, 1.0, pieces + 1)
    if abs(to_north - from_north) > 1e-6:  # the line is straight on Mercator's chart
        latitudes, eccentricity = np.radians(latitudes_deg), math.sqrt(_ECCENTRICITY_2)
        heights = np.arcsinh(np.tan(latitudes))
        heights -= eccentricity * np.arctanh(eccentricity * np.sin(latitudes))
        shares = (heights - heights[0]) / (heights[-1] - heights[0])
    longitudes_deg = from_east + shares * math.remainder(to_east - from_east, 360.0)
    return np.stack([latitudes_deg, longitudes_deg], axis=-1)[1:-1]
