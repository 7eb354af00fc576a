"""Makes a scenario's `course`, in metres, from waypoints in latitude and longitude."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from sim.course.globe import Floats, Projection, along_rhumb_line, leg_lengths_m
from sim.exchange.routes.choosing import places_deg
from sim.exchange.routes.route import Waypoint
from sim.exchange.routes.smoothing import smoothed

_RHUMB_TOLERANCE_M = 25.0
_SHORTEST_BENT_LEG_M = 2000.0
_SAME_PLACE_M = 0.05
_TRACK_RADIUS_LENGTHS = 4.0  # tight enough to stay where the boat really went


def planned_course(
    waypoints: Sequence[Waypoint], chart: Projection, default_radius_m: float
) -> dict[str, Any]:
    """A scenario's `course` from a planned route, keeping each waypoint, name and turn radius."""
    places_m = chart.to_chart(places_deg(waypoints)).tolist()
    kept = [(places_m[0], waypoints[0])]
    for (last, last_m), (waypoint, place_m) in pairwise(zip(waypoints, places_m, strict=True)):
        if math.dist(kept[-1][0], place_m) < _SAME_PLACE_M:
            kept[-1] = kept[-1][0], kept[-1][1]._replace(name=kept[-1][1].name or waypoint.name)
            continue
        if not waypoint.great_circle and math.dist(last_m, place_m) > _SHORTEST_BENT_LEG_M:
            bends_m = _rhumb_line_m(last, waypoint, chart).tolist()
            kept += [(bend_m, Waypoint(0.0, 0.0)) for bend_m in bends_m]
        kept.append((place_m, waypoint))

    course: dict[str, Any] = {"waypoints_m": _rounded([place_m for place_m, _ in kept])}
    if any(waypoint.name for _, waypoint in kept):
        course["names"] = [waypoint.name for _, waypoint in kept]
    if any(waypoint.turn_radius_m for _, waypoint in kept):
        radii_m = [round(waypoint.turn_radius_m or default_radius_m, 2) for _, waypoint in kept]
        course["turn_radius_m"] = radii_m if len(set(radii_m)) > 1 else radii_m[0]
    return course


def smoothed_course(fixes_m: Floats, tolerance_m: float, vessel_length_m: float) -> dict[str, Any]:
    """A scenario's `course` of a few waypoints, from the many fixes of a logged track."""
    radius_m = _TRACK_RADIUS_LENGTHS * vessel_length_m
    waypoints_m = smoothed(fixes_m, tolerance_m, radius_m)
    return {"waypoints_m": _rounded(waypoints_m), "turn_radius_m": radius_m}


def planned_speed_kn(waypoints: Sequence[Waypoint]) -> float | None:
    """The one speed that takes as long as the plan, over the legs that have one."""
    legs = zip(leg_lengths_m(places_deg(waypoints)).tolist(), waypoints[1:], strict=True)
    planned = [(leg_m, to.speed_kn) for leg_m, to in legs if to.speed_kn and leg_m]
    if not planned:
        return None
    return round(sum(leg_m for leg_m, _ in planned) / sum(leg_m / kn for leg_m, kn in planned), 2)


def _rounded(places_m: Any) -> list[list[float]]:
    return [[round(north, 2) + 0.0, round(east, 2) + 0.0] for north, east in places_m]


def _rhumb_line_m(start: Waypoint, end: Waypoint, chart: Projection) -> Floats:
    """Points that keep a long leg near its line of constant bearing, which curves on the chart."""
    ends_m = chart.to_chart([start.place_deg, end.place_deg])
    north_m, east_m = (
        chart.to_chart(along_rhumb_line(start.place_deg, end.place_deg, 2)[0]) - ends_m[0]
    )
    chord_m = ends_m[1] - ends_m[0]
    bulge_m = abs(north_m * chord_m[1] - east_m * chord_m[0]) / float(np.linalg.norm(chord_m))
    pieces = max(math.ceil(math.sqrt(bulge_m / _RHUMB_TOLERANCE_M)), 1)
    return chart.to_chart(along_rhumb_line(start.place_deg, end.place_deg, pieces))
