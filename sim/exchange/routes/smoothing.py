"""Reduces a noisy GPS track to a few waypoints whose corners a vessel can take."""

import math

import numpy as np
import shapely

from sim.course.globe import Floats
from sim.course.layout import Point, distinct, room_for_turns

_LEAST_TOLERANCE_M, _MOST_TOLERANCE_M = 5.0, 25.0
_ENOUGH_FIXES = 50
_CLUSTER_TOLERANCES = 4.0
_GLITCH_STEPS = 5.0
_LONGEST_GLITCH = 3


def noise_m(fixes_m: Floats) -> float:
    """The scatter of the fixes, held to what a satellite receiver may have."""
    if len(fixes_m) < _ENOUGH_FIXES:
        return _LEAST_TOLERANCE_M
    bends_m = np.linalg.norm(np.diff(fixes_m, n=2, axis=0), axis=1)
    # With white noise σ on each axis, their lengths are Rayleigh with scale √6·σ.
    sigma_m = float(np.median(bends_m)) / math.sqrt(6.0 * math.log(4.0))
    return min(max(sigma_m, _LEAST_TOLERANCE_M), _MOST_TOLERANCE_M)


def smoothed(fixes_m: Floats, tolerance_m: float, radius_m: float) -> list[Point]:
    """Waypoints from the first fix to the last, with room to turn at `radius_m` at every one."""
    fixes = _without_glitches([(north, east) for north, east in fixes_m.tolist()], tolerance_m)
    means = _cluster_means(fixes, _CLUSTER_TOLERANCES * tolerance_m)
    line = shapely.LineString([fixes[0], *means, fixes[-1]])
    simple = line.simplify(tolerance_m, preserve_topology=False)
    corners = [(north, east) for north, east, *_ in simple.coords]
    return _with_room_to_turn(distinct([fixes[0], *corners, fixes[-1]]), radius_m)


def _without_glitches(fixes: list[Point], tolerance_m: float) -> list[Point]:
    """Drop fixes that jump many usual steps away, when the track returns within a few fixes."""
    usual_m = float(np.median(np.linalg.norm(np.diff(fixes, axis=0), axis=1)))
    leap_m = _GLITCH_STEPS * max(usual_m, tolerance_m)
    kept, index = fixes[:1], 1
    while index < len(fixes):
        if (away_m := math.dist(kept[-1], fixes[index])) > leap_m:
            later = range(index + 1, min(index + 1 + _LONGEST_GLITCH, len(fixes)))
            near_m = min(0.5 * away_m, leap_m)
            index = next((at for at in later if math.dist(kept[-1], fixes[at]) < near_m), index)
        kept.append(fixes[index])
        index += 1
    return kept


def _cluster_means(fixes: list[Point], within_m: float) -> list[Point]:
    """Averaging by distance, not by time, also makes one point of an hour at anchor."""
    means, count = fixes[:1], 1
    for north_m, east_m in fixes[1:]:
        mean = means[-1]
        if math.dist(mean, (north_m, east_m)) > within_m:
            means.append((north_m, east_m))
            count = 1
        else:
            count += 1
            means[-1] = mean[0] + (north_m - mean[0]) / count, mean[1] + (east_m - mean[1]) / count
    return means


def _with_room_to_turn(points: list[Point], radius_m: float) -> list[Point]:
    """Where a leg is too short for its turns, drop the end whose loss shortens the way least."""

    def detour_m(at: int) -> float:
        before, here, after = points[at - 1 : at + 2]
        return math.dist(before, here) + math.dist(here, after) - math.dist(before, after)

    while len(points) > 2:
        rooms = room_for_turns(points, [radius_m] * len(points))
        dropped: set[int] = set()
        for _, leg in sorted((room, leg) for leg, room in enumerate(rooms) if room < 1.0):
            if dropped.isdisjoint(range(leg - 1, leg + 3)):  # or its room has changed already
                ends = [at for at in (leg, leg + 1) if 0 < at < len(points) - 1]
                dropped.add(min(ends, key=detour_m))
        if not dropped:
            break
        points = distinct([point for at, point in enumerate(points) if at not in dropped])
    return points
